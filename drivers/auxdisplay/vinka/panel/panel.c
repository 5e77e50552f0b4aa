// SPDX-License-Identifier: GPL-2.0-only
/* A panel's life, and what it offers to user space */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "panel.h"

/* Each shows only where the folder has a chip, or a panel */
const struct attribute_group *vinka_folder_groups[] = {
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
	/* A matrix may be turned later */
	unsigned int cells = digits ?: max(panel->grid.x * shape->width,
					   panel->grid.y * shape->height);

	panel->picture.steady = kvcalloc(2 * cells + digits, sizeof(u32), GFP_KERNEL);
	if (!panel->picture.steady)
		return -ENOMEM;

	panel->picture.blinking = panel->picture.steady + cells;
	panel->surface.marks = panel->picture.blinking + cells;
	panel->surface.num_cells = cells;
	panel->surface.num_segments = shape->num_segments;

	return 0;
}

/* Any of its chips may go, so a panel with a name has a device of its own for a parent */
static int init_own_folder(struct vinka_panel *panel, struct device *dev, const char *name)
{
	struct vinka_folder *folder = &panel->own_folder;
	struct device *parent;
	char *parent_name;

	panel->name = kstrdup(name, GFP_KERNEL);
	if (!panel->name)
		return -ENOMEM;

	if (device_property_match_string(dev, "label", name) == 0 ||
	    vinka_folder_claim(folder, panel->name))
		return vinka_refuse_tile(dev, -EEXIST, name, "a display has that name\n");

	parent_name = kasprintf(GFP_KERNEL, "vinka-panel.%s", name);
	if (!parent_name)
		return -ENOMEM;

	parent = root_device_register(parent_name);
	kfree(parent_name);
	if (IS_ERR(parent))
		return PTR_ERR(parent);

	folder->parent = parent;
	dev_set_drvdata(parent, folder);

	return sysfs_create_group(&parent->kobj, &vinka_label_group);
}

static void exit_own_folder(struct vinka_panel *panel)
{
	struct vinka_folder *folder = &panel->own_folder;

	if (folder->parent)
		root_device_unregister(folder->parent);
	if (folder->name)
		vinka_folder_release(folder);
	kfree(panel->name);
}

/* Makes a panel that has no tile yet, and that user space cannot see */
struct vinka_panel *vinka_panel_create(struct vinka_device *first, const struct vinka_mount *mount)
{
	unsigned int i, count = mount->grid.x * mount->grid.y;
	struct vinka_panel *panel;
	int ret = 0;

	panel = kzalloc(struct_size(panel, tiles, count), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	kref_init(&panel->ref);
	mutex_init(&panel->tiles_lock);
	mutex_init(&panel->lock);
	panel->folder = mount->name ? &panel->own_folder : &first->folder;
	panel->folder->panel = panel;
	panel->grid = mount->grid;
	panel->shape = mount->shape;
	panel->turn = mount->panel_turn;
	panel->text_planes = BIT(0);
	panel->num_tiles = count;
	for (i = 0; i < count; i++)
		panel->tiles[i].panel = panel;

	if (mount->name)
		ret = init_own_folder(panel, first->dev, mount->name);
	vinka_light_init(panel, first);

	ret = ret ?: init_surface(panel) ?: vinka_message_init(panel);
	if (ret) {
		vinka_panel_destroy(panel);
		return ERR_PTR(ret);
	}

	return panel;
}

void vinka_panel_destroy(struct vinka_panel *panel)
{
	/* A scroll step may start the blinker */
	vinka_message_exit(panel);
	vinka_ticker_exit(&panel->blinker);
	kvfree(panel->picture.steady);
	exit_own_folder(panel);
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
	ret = vinka_folder_add(panel->folder, vinka_folder_groups);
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
