// SPDX-License-Identifier: GPL-2.0-only
/* A display's brightness as a backlight device */

#include <linux/backlight.h>
#include <linux/device.h>

#include "../device/device.h"

/* Not backlight_get_brightness(), which goes dark when any monitor is blanked */
static int get_brightness(struct backlight_device *backlight)
{
	return backlight->props.power ? 0 : backlight->props.brightness;
}

static int update_status(struct backlight_device *backlight)
{
	vinka_set_brightness(bl_get_data(backlight), get_brightness(backlight));

	return 0;
}

static const struct backlight_ops backlight_ops = {
	.update_status = update_status,
	.get_brightness = get_brightness,
};

bool vinka_backlight_exists(const char *name)
{
	struct backlight_device *backlight = backlight_device_get_by_name(name);

	if (!backlight)
		return false;

	put_device(&backlight->dev);

	return true;
}

int vinka_backlight_init(struct vinka_display *display)
{
	const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.brightness = display->wanted.brightness,
		.max_brightness = display->max_brightness,
	};
	struct device *dev = display->dev;
	struct backlight_device *backlight;

	backlight = devm_backlight_device_register(dev, display->label, dev, display,
						   &backlight_ops, &props);
	if (IS_ERR(backlight))
		return dev_err_probe(dev, PTR_ERR(backlight), "cannot add the backlight\n");

	return 0;
}
