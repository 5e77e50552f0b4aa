// SPDX-License-Identifier: GPL-2.0-only
/* A panel's life, and what it offers to user space */

#include <linux/overflow.h>
#include <linux/slab.h>

#include "panel.h"

/* Each shows only where the folder has a chip, or a panel */
static const struct attribute_group *folder_groups[] = {
	&vinka_device_group,
	&vinka_panel_group,
	&vinka_message_group,
	&vinka_text_group,
	NULL
};

static int init_surface(struct vinka_panel *panel)
{
	const struct vinka_shape *shape = &panel->shape;
	unsigned int digits = panel->num_tiles * shape->num_digits;
	unsigned int cells = digits ?: shape->width;

	panel->cells = kvcalloc(cells + digits, sizeof(*panel->cells), GFP_KERNEL);
	if (!panel->cells)
		return -ENOMEM;

	panel->surface.marks = panel->cells + cells;
	panel->surface.num_cells = cells;
	panel->surface.num_segments = shape->num_segments;

	return 0;
}

/* Makes a panel that has no tile yet, and that user space cannot see */
struct vinka_panel *vinka_panel_create(struct vinka_device *first, const struct vinka_shape *shape)
{
	struct vinka_panel *panel;
	int ret;

	panel = kzalloc(struct_size(panel, tiles, 1), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	kref_init(&panel->ref);
	mutex_init(&panel->lock);
	vinka_light_init(panel);
	panel->shape = *shape;
	panel->num_tiles = 1;
	panel->tiles[0].panel = panel;
	panel->chip_blinks = first->ops->can_blink;
	panel->max_brightness = first->max_brightness;
	panel->brightness = first->default_brightness;
	panel->folder = &first->folder;
	panel->folder->panel = panel;

	ret = init_surface(panel) ?: vinka_message_init(panel);
	if (ret) {
		vinka_panel_destroy(panel);
		return ERR_PTR(ret);
	}

	return panel;
}

void vinka_panel_destroy(struct vinka_panel *panel)
{
	vinka_ticker_exit(&panel->blinker);
	vinka_message_exit(panel);
	kvfree(panel->cells);
	vinka_panel_put(panel);
}

/* After a failure, vinka_panel_withdraw() takes away the part that was added */
int vinka_panel_publish(struct vinka_panel *panel)
{
	int ret;

	ret = vinka_backlight_add(panel);
	if (ret)
		return ret;

	ret = vinka_fb_add(panel);
	if (ret)
		return ret;

	ret = vinka_linedisp_add(panel);
	if (ret)
		return ret;

	/* Last, so that a script that waits for the folder finds the rest */
	ret = vinka_folder_add(panel->folder, folder_groups);
	if (ret)
		return ret;

	return vinka_linedisp_link(panel);
}

void vinka_panel_withdraw(struct vinka_panel *panel)
{
	vinka_folder_remove(panel->folder);
	vinka_linedisp_remove(panel);
	vinka_fb_remove(panel);
	vinka_backlight_remove(panel);
}
