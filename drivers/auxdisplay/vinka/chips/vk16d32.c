// SPDX-License-Identifier: GPL-2.0-only
/* Vinka VK16D32 and VK16D33: 8x12 or 8x16 LEDs at a constant current, on I2C */

#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "../compat.h"
#include "vinka-i2c.h"

/* Datasheet Rev 1.3, 8. Nothing says that the address steps on between these. */
#define VK16D32_CURRENT		0x10
#define VK16D32_GRIDS		0x11
#define VK16D32_STATE		0x12
#define VK16D32_RUN		BIT(0)
#define VK16D32_DISPLAY_ON	BIT(1)

#define VK16D32_STEP_UA		4375
#define VK16D32_MAX_STEPS	16
/* Rev 1.2 ends here, and Rev 1.3 goes on to 70 mA */
#define VK16D32_SAFE_UA		35000

#define VK16D32_COMMON			\
	.segments = 0x00ff,		\
	.min_grids = 1,			\
	.grid_bytes = 1,		\
	.default_brightness = 4

static const struct vinka_chip vk16d32_chip = {
	.name = "vk16d32", .max_grids = 12, .ram_size = 12, VK16D32_COMMON
};

static const struct vinka_chip vk16d33_chip = {
	.name = "vk16d33", .max_grids = 16, .ram_size = 16, VK16D32_COMMON
};

/*
 * This darkens a working chip until the end of the rewrite. The chip cannot be
 * read, and if it has lost power, the only other way out of shutdown lights
 * random RAM at the highest current.
 */
static int vk16d32_start(void *client, const struct vinka_control *control)
{
	return i2c_smbus_write_byte_data(client, VK16D32_STATE, VK16D32_RUN);
}

static int vk16d32_control(void *client, const struct vinka_control *old,
			   const struct vinka_control *new)
{
	int ret;

	if (!old || old->level != new->level) {
		ret = i2c_smbus_write_byte_data(client, VK16D32_CURRENT, new->level);
		if (ret)
			return ret;
	}

	if (!old) {
		ret = i2c_smbus_write_byte_data(client, VK16D32_GRIDS, new->grids - 1);
		if (ret)
			return ret;
	}

	if (new->on == (old && old->on))
		return 0;

	return i2c_smbus_write_byte_data(client, VK16D32_STATE,
					 VK16D32_RUN | (new->on ? VK16D32_DISPLAY_ON : 0));
}

static int vk16d32_stop(void *client, bool wake)
{
	return i2c_smbus_write_byte_data(client, VK16D32_STATE, 0);
}

static const struct vinka_ops vk16d32_ops = {
	.start = vk16d32_start,
	.write = vinka_i2c_write,
	.control = vk16d32_control,
	.stop = vk16d32_stop,
	.cost = VINKA_I2C_COST,
};

static int vk16d32_probe(struct i2c_client *client)
{
	const struct vinka_chip *match = i2c_get_match_data(client);
	struct device *dev = &client->dev;
	u32 microamp = VK16D32_SAFE_UA;
	struct vinka_chip chip;
	int ret;

	if (!match)
		return -ENODEV;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot write bytes\n");

	ret = vinka_read_u32(dev, "led-max-microamp", VK16D32_STEP_UA, U32_MAX, &microamp);
	if (ret)
		return ret;

	chip = *match;
	chip.max_brightness = min_t(u32, microamp / VK16D32_STEP_UA, VK16D32_MAX_STEPS);

	return vinka_probe(dev, &chip, &vk16d32_ops, client, 0);
}

static const struct of_device_id vk16d32_of_match[] = {
	{ .compatible = "vinka,vk16d32", .data = &vk16d32_chip },
	{ .compatible = "vinka,vk16d33", .data = &vk16d33_chip },
	{ }
};
MODULE_DEVICE_TABLE(of, vk16d32_of_match);

static const struct i2c_device_id vk16d32_ids[] = {
	{ .name = "vk16d32", .driver_data = (kernel_ulong_t)&vk16d32_chip },
	{ .name = "vk16d33", .driver_data = (kernel_ulong_t)&vk16d33_chip },
	{ }
};
MODULE_DEVICE_TABLE(i2c, vk16d32_ids);

static struct i2c_driver vk16d32_driver = {
	.driver = {
		.name = "vk16d32",
		.of_match_table = vk16d32_of_match,
		.pm = pm_sleep_ptr(&vinka_pm_ops),
	},
	.VINKA_I2C_PROBE = vk16d32_probe,
	.shutdown = vinka_i2c_shutdown,
	.id_table = vk16d32_ids,
};
module_i2c_driver(vk16d32_driver);

MODULE_DESCRIPTION("Vinka VK16D32 and VK16D33 LED controllers");
MODULE_LICENSE("GPL");
