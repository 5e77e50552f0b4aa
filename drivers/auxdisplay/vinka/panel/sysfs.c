// SPDX-License-Identifier: GPL-2.0-only
/* A panel's files in /sys/class/vinka, apart from those for text */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "panel.h"

static ssize_t blink_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(vinka_panel_of(dev)->blink_ms));
}

static ssize_t blink_ms_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct vinka_panel *panel = vinka_panel_of(dev);
	u32 ms;
	int ret;

	ret = kstrtou32(buf, 10, &ms);
	if (ret)
		return ret;

	if (ms != 0 && ms != 500 && ms != 1000 && ms != 2000)
		return -EINVAL;

	mutex_lock(&panel->lock);
	vinka_light_set_blink(panel, ms);
	mutex_unlock(&panel->lock);

	return count;
}
static DEVICE_ATTR_RW(blink_ms);

static struct attribute *panel_attrs[] = {
	&dev_attr_blink_ms.attr,
	NULL
};

static umode_t attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct vinka_panel *panel = vinka_panel_of(kobj_to_dev(kobj));

	return panel ? attr->mode : 0;
}

const struct attribute_group vinka_panel_group = {
	.attrs = panel_attrs,
	.is_visible = attr_is_visible,
};
