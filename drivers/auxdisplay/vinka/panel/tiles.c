// SPDX-License-Identifier: GPL-2.0-only
/* Chips join panels and leave them */

#include <linux/property.h>

#include "panel.h"
#include "tiles.h"

static void leave(void *data)
{
	struct vinka_tile *tile = data;

	vinka_panel_destroy(tile->panel);
}

/* Gives @device its place, and with it the panel's picture and brightness */
struct vinka_tile *vinka_tile_join(struct vinka_device *device)
{
	const struct vinka_wiring *wiring = &device->wiring;
	const struct vinka_shape shape = {
		.num_digits = wiring->num_digits,
		.num_segments = wiring->num_segments,
		.width = wiring->width,
		.height = wiring->height,
		.has_fb = wiring->width &&
			  !device_property_present(device->dev, "vinka,no-framebuffer"),
	};
	struct vinka_panel *panel;
	int ret;

	panel = vinka_panel_create(device, &shape);
	if (IS_ERR(panel))
		return ERR_CAST(panel);

	mutex_lock(&panel->lock);
	panel->tiles[0].device = device;
	vinka_survey(panel);
	vinka_light_update(panel);
	mutex_unlock(&panel->lock);

	ret = devm_add_action_or_reset(device->dev, leave, panel->tiles);

	return ret ? ERR_PTR(ret) : panel->tiles;
}

static void withdraw(void *data)
{
	struct vinka_tile *tile = data;

	vinka_panel_withdraw(tile->panel);
}

/* Offers a tile whose chip answers to user space */
int vinka_tile_publish(struct vinka_tile *tile)
{
	return devm_add_action_or_reset(tile->device->dev, withdraw, tile) ?:
	       vinka_panel_publish(tile->panel);
}
