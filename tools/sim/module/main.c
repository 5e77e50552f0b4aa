// SPDX-License-Identifier: GPL-2.0-only
/* Simulated Vinka LED controllers, and the GPIO, I2C and SPI controllers that reach them */

#include <linux/debugfs.h>
#include <linux/module.h>

#include "sim.h"

struct dentry *sim_debugfs;

static struct platform_driver * const drivers[] = {
	&sim_gpio_driver,
	&sim_i2c_driver,
	&sim_spi_driver,
	&sim_monitor_driver,
};

static void sim_free(void)
{
	sim_board_clear();
	sim_banks_free();
	debugfs_remove_recursive(sim_debugfs);
}

static int __init sim_init(void)
{
	int ret;

	sim_debugfs = debugfs_create_dir("vinka-sim", NULL);
	debugfs_create_file("control", 0200, sim_debugfs, NULL, &sim_control_fops);
	debugfs_create_bool("exact_timing", 0644, sim_debugfs, &sim_exact_timing);

	ret = sim_board_scan() ?: platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (ret)
		sim_free();

	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_control_exit();
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	sim_free();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated Vinka LED controllers");
MODULE_LICENSE("GPL");
