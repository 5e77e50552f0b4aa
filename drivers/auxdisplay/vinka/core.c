// SPDX-License-Identifier: GPL-2.0-only
/* Core of the drivers for Vinka's LED controllers: makes each chip a tile of a panel */

#include <linux/device.h>
#include <linux/module.h>

#include "device/device.h"
#include "folder.h"
#include "panel/tiles.h"
#include "work.h"

/**
 * vinka_probe() - start a chip, and offer it and its panel to user space
 * @dev: the chip's device, whose driver data the core takes over
 * @chip: the chip's facts; copied
 * @ops: its protocol
 * @context: the first argument to @ops
 * @irq: its INT pin's interrupt, or 0
 *
 * Everything is undone when @dev is unbound.
 *
 * Return: 0, or a negative error code with the cause in the log.
 */
int vinka_probe(struct device *dev, const struct vinka_chip *chip,
		const struct vinka_ops *ops, void *context, int irq)
{
	struct vinka_device *device;
	struct vinka_tile *tile;
	int ret;

	device = devm_kzalloc(dev, sizeof(*device), GFP_KERNEL);
	if (!device)
		return -ENOMEM;

	device->dev = dev;
	device->chip = *chip;
	device->ops = ops;
	device->context = context;

	ret = vinka_device_init(device, irq);
	if (ret)
		return ret;

	/* Before the chip starts, so that its first picture and brightness are the panel's */
	tile = vinka_tile_join(device);
	if (IS_ERR(tile))
		return PTR_ERR(tile);

	ret = vinka_device_start(device, irq);
	if (ret)
		return ret;

	return vinka_tile_publish(tile);
}
EXPORT_SYMBOL_GPL(vinka_probe);

static int __init vinka_init(void)
{
	int ret;

	ret = vinka_work_init();
	if (ret)
		return ret;

	ret = class_register(&vinka_class);
	if (ret)
		vinka_work_exit();

	return ret;
}
subsys_initcall(vinka_init);

static void __exit vinka_exit(void)
{
	class_unregister(&vinka_class);
	vinka_work_exit();
}
module_exit(vinka_exit);

MODULE_DESCRIPTION("Core for Vinka LED controllers");
MODULE_LICENSE("GPL");
