// SPDX-License-Identifier: GPL-2.0-only
/* A chip's icons as LED class devices */

#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/sysfs.h>
#include <uapi/linux/uleds.h>

#include "device.h"

/**
 * struct vinka_icon - one LED with a class device of its own
 * @cdev: the class device
 * @device: the chip that lights it
 * @led: where it is
 */
struct vinka_icon {
	struct led_classdev cdev;
	struct vinka_device *device;
	struct vinka_led led;
};

static void set_icon(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct vinka_icon *icon = container_of(cdev, struct vinka_icon, cdev);

	vinka_set_led(icon->device, icon->led, brightness);
}

/* The LED core would accept a new trigger while it unregisters, and never drop it */
static void refuse_writes(void *data)
{
	struct led_classdev *cdev = data;

	mutex_lock(&cdev->led_access);
	led_sysfs_disable(cdev);
	mutex_unlock(&cdev->led_access);
}

/* The LED core sets its device's node too late to get a reference, but puts one at the end */
static void balance_software_node(struct device *dev)
{
	struct kernfs_node *link;

	if (!is_software_node(dev_fwnode(dev)))
		return;

	link = sysfs_get_dirent(dev->kobj.sd, "software_node");
	if (!link)
		fwnode_handle_get(dev_fwnode(dev));
	sysfs_put(link);
}

static int add_icon(struct fwnode_handle *node, void *data)
{
	struct vinka_device *device = data;
	char fallback[sizeof(":led-15-15")];
	struct led_init_data init_data = {
		.fwnode = node,
		.devicename = device->folder.name,
		.devname_mandatory = true,
		.default_label = fallback,
	};
	struct vinka_icon *icon;
	u32 reg[2];
	int ret;

	ret = fwnode_property_read_u32_array(node, "reg", reg, ARRAY_SIZE(reg));
	if (ret)
		return ret;

	icon = devm_kzalloc(device->dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	icon->device = device;
	icon->led = (struct vinka_led){ .grid = reg[0], .segment = reg[1] };
	icon->cdev.max_brightness = 1;
	icon->cdev.brightness_set = set_icon;
	icon->cdev.brightness = fwnode_property_match_string(node, "default-state", "on") >= 0;
	if (device->retain)
		icon->cdev.flags |= LED_RETAIN_AT_SHUTDOWN;
	snprintf(fallback, sizeof(fallback), ":led-%u-%u", icon->led.grid, icon->led.segment);

	/* A probe writes all of RAM, and most of the chips cannot be read */
	if (fwnode_property_match_string(node, "default-state", "keep") >= 0)
		dev_warn(device->dev, "%pfwP: default-state \"keep\" is not supported, starting off\n",
			 node);

	set_icon(&icon->cdev, icon->cdev.brightness);

	ret = devm_led_classdev_register_ext(device->dev, &icon->cdev, &init_data);
	if (ret) {
		/* dev_err_probe() is silent on the -ENOMEM of names that are cut alike */
		dev_err(device->dev, "%pfwP: cannot add the LED (%d); is its name over %d bytes?\n",
			node, ret, LED_MAX_NAME_SIZE - 1);
		return ret;
	}

	balance_software_node(icon->cdev.dev);

	return devm_add_action_or_reset(device->dev, refuse_writes, &icon->cdev);
}

int vinka_leds_init(struct vinka_device *device)
{
	return vinka_walk_nodes(device->dev, "leds", add_icon, device);
}
