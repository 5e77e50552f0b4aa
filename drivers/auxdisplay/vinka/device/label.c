// SPDX-License-Identifier: GPL-2.0-only
/* Gives each display a name that no other has */

#include <linux/device.h>
#include <linux/limits.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "device.h"

static LIST_HEAD(labels);
static DEFINE_MUTEX(labels_lock); /* guards labels */

static bool is_file_name(const char *label)
{
	return *label && strlen(label) <= NAME_MAX && !strchr(label, '/') &&
	       strcmp(label, ".") && strcmp(label, "..");
}

static bool is_taken(const char *label)
{
	struct vinka_display *other;

	lockdep_assert_held(&labels_lock);

	list_for_each_entry(other, &labels, label_node)
		if (!strcmp(other->label, label))
			return true;

	return vinka_backlight_exists(label);
}

static bool claim_label(struct vinka_display *display, const char *label)
{
	bool taken;

	mutex_lock(&labels_lock);
	taken = is_taken(label);
	if (!taken) {
		display->label = label;
		list_add(&display->label_node, &labels);
	}
	mutex_unlock(&labels_lock);

	return !taken;
}

static void release_label(void *data)
{
	struct vinka_display *display = data;

	mutex_lock(&labels_lock);
	list_del(&display->label_node);
	mutex_unlock(&labels_lock);
}

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", display->label);
}
static DEVICE_ATTR_RO(label);

static struct attribute *label_attrs[] = {
	&dev_attr_label.attr,
	NULL
};

/* On the chip's device and before the front ends, so that udev finds it for each */
static const struct attribute_group label_group = {
	.attrs = label_attrs,
};

int vinka_label_init(struct vinka_display *display)
{
	struct device *dev = display->dev;
	const char *label = dev_name(dev);
	int ret;

	if (device_property_present(dev, "label") &&
	    (device_property_read_string(dev, "label", &label) || !is_file_name(label)))
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: label must be a file name: 1 to %d bytes, no '/'\n",
				     dev_fwnode(dev), NAME_MAX);

	if (!claim_label(display, label)) {
		if (!claim_label(display, dev_name(dev)))
			return dev_err_probe(dev, -EEXIST, "label \"%s\" is taken\n", label);

		dev_notice(dev, "label \"%s\" is taken, using \"%s\"\n", label, display->label);
	}

	ret = devm_add_action_or_reset(dev, release_label, display);
	if (ret)
		return ret;

	return devm_device_add_group(dev, &label_group);
}
