// SPDX-License-Identifier: GPL-2.0-only
/* Offers the files for text in linedisp.N, where the kernel's linedisp has them */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/slab.h>

#include "../device/device.h"

static DEFINE_IDA(linedisp_ids);

static const struct attribute_group *linedisp_groups[] = {
	&vinka_message_group,
	NULL
};

static void linedisp_release(struct device *dev)
{
	ida_free(&linedisp_ids, dev->id);
	kfree(dev);
}

static void remove_linedisp(void *dev)
{
	device_unregister(dev);
}

int vinka_linedisp_init(struct vinka_display *display)
{
	struct device *dev;
	int ret;

	if (!display->message)
		return 0;

	dev = kzalloc(sizeof(*dev), GFP_KERNEL);
	if (!dev)
		return -ENOMEM;

	ret = ida_alloc(&linedisp_ids, GFP_KERNEL);
	if (ret < 0) {
		kfree(dev);
		return ret;
	}

	device_initialize(dev);
	device_set_pm_not_required(dev);
	dev_set_drvdata(dev, display);
	dev->id = ret;
	dev->parent = display->dev;
	dev->groups = linedisp_groups;
	dev->release = linedisp_release;

	ret = dev_set_name(dev, "linedisp.%u", dev->id) ?: device_add(dev);
	if (ret) {
		put_device(dev);
		return dev_err_probe(display->dev, ret, "cannot add the line display\n");
	}

	return devm_add_action_or_reset(display->dev, remove_linedisp, dev);
}
