// SPDX-License-Identifier: GPL-2.0-only
/* Offers the files for text in linedisp.N, where the kernel's linedisp has them */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/slab.h>

#include "panel.h"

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

int vinka_linedisp_add(struct vinka_panel *panel)
{
	struct device *dev;
	int ret;

	if (!panel->message)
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
	dev_set_drvdata(dev, panel->folder);
	dev->id = ret;
	dev->parent = panel->folder->parent;
	dev->groups = linedisp_groups;
	dev->release = linedisp_release;

	ret = dev_set_name(dev, "linedisp.%u", dev->id) ?: device_add(dev);
	if (ret) {
		put_device(dev);
		return dev_err_probe(panel->folder->parent, ret, "cannot add the line display\n");
	}

	panel->linedisp = dev;

	return 0;
}

/* The panel's folder has the same files itself */
int vinka_linedisp_link(struct vinka_panel *panel)
{
	return 0;
}

void vinka_linedisp_remove(struct vinka_panel *panel)
{
	if (panel->linedisp)
		device_unregister(panel->linedisp);
	panel->linedisp = NULL;
}
