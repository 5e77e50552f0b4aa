// SPDX-License-Identifier: GPL-2.0-only
/* A framebuffer that can only be blanked, which the kernel then tells every backlight */

#include <linux/fb.h>
#include <linux/module.h>

#include "sim.h"

static int sim_monitor_blank(int blank, struct fb_info *info)
{
	return 0;
}

static const struct fb_ops sim_monitor_ops = {
	.owner = THIS_MODULE,
	.fb_blank = sim_monitor_blank,
};

static void sim_monitor_remove(void *info)
{
	unregister_framebuffer(info);
	framebuffer_release(info);
}

static int sim_monitor_probe(struct platform_device *pdev)
{
	struct fb_info *info;
	int ret;

	/* The framebuffer console would try to draw on it. */
	if (!IS_REACHABLE(CONFIG_FB) || IS_ENABLED(CONFIG_FRAMEBUFFER_CONSOLE))
		return -ENODEV;

	info = framebuffer_alloc(0, &pdev->dev);
	if (!info)
		return -ENOMEM;

	info->fbops = &sim_monitor_ops;
	ret = register_framebuffer(info);
	if (ret) {
		framebuffer_release(info);
		return ret;
	}

	return devm_add_action_or_reset(&pdev->dev, sim_monitor_remove, info);
}

static const struct of_device_id sim_monitor_of_match[] = {
	{ .compatible = "vinka-sim,monitor" },
	{ }
};

struct platform_driver sim_monitor_driver = {
	.driver = {
		.name = "vinka-sim-monitor",
		.of_match_table = sim_monitor_of_match,
	},
	.probe = sim_monitor_probe,
};
