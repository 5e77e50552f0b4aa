// SPDX-License-Identifier: GPL-2.0-only
/* A panel's brightness as a backlight device */

#include <linux/backlight.h>
#include <linux/device.h>

#include "panel.h"

/* Not backlight_get_brightness(), which goes dark when any monitor is blanked */
static int get_brightness(struct backlight_device *backlight)
{
	return backlight->props.power ? 0 : backlight->props.brightness;
}

static int update_status(struct backlight_device *backlight)
{
	struct vinka_panel *panel = bl_get_data(backlight);

	mutex_lock(&panel->lock);
	panel->brightness = get_brightness(backlight);
	panel->brightness_chosen = true;
	vinka_light_update(panel);
	mutex_unlock(&panel->lock);

	return 0;
}

static const struct backlight_ops backlight_ops = {
	.update_status = update_status,
	.get_brightness = get_brightness,
};

int vinka_backlight_add(struct vinka_panel *panel)
{
	const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.brightness = panel->brightness,
		.max_brightness = panel->max_brightness,
	};
	struct device *dev = panel->folder->parent;
	struct backlight_device *backlight;

	backlight = backlight_device_register(panel->folder->name, dev, panel, &backlight_ops,
					      &props);
	if (IS_ERR(backlight))
		return dev_err_probe(dev, PTR_ERR(backlight), "cannot add the backlight\n");

	panel->backlight = backlight;

	return 0;
}

/* For a new tile's default. The backlight core would take this for a user's choice. */
void vinka_backlight_dim(struct vinka_panel *panel, u8 step)
{
	struct backlight_device *backlight = panel->backlight;

	if (!backlight) {
		vinka_light_dim(panel, step);
		return;
	}

	mutex_lock(&backlight->ops_lock);
	if (vinka_light_dim(panel, step))
		backlight->props.brightness = step;
	mutex_unlock(&backlight->ops_lock);
}

void vinka_backlight_remove(struct vinka_panel *panel)
{
	backlight_device_unregister(panel->backlight);
	panel->backlight = NULL;
}
