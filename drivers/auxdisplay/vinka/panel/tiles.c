// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chips join panels and leave them
 *
 * A chip joins before it is started, and is published once it has answered. A
 * panel lives while any chip has joined it, and user space sees it while any is
 * published.
 */

#include <linux/list.h>
#include <linux/string.h>

#include "panel.h"
#include "tiles.h"

/* Guards the list, and each panel's life and front ends. Comes before a panel's locks. */
static DEFINE_MUTEX(panels_lock);
static LIST_HEAD(panels);

static struct vinka_panel *find_panel(const char *name)
{
	struct vinka_panel *panel;

	lockdep_assert_held(&panels_lock);

	list_for_each_entry(panel, &panels, node)
		if (name && panel->name && !strcmp(panel->name, name))
			return panel;

	return NULL;
}

static struct vinka_tile *tile_at(struct vinka_panel *panel, struct vinka_xy place)
{
	return &panel->tiles[place.y * panel->grid.x + place.x];
}

static int check_fit(struct vinka_panel *panel, const struct vinka_mount *mount, struct device *dev)
{
	const struct vinka_shape *theirs = &panel->shape, *ours = &mount->shape;
	struct vinka_device *other;

	if (mount->grid.x != panel->grid.x || mount->grid.y != panel->grid.y)
		return vinka_refuse_tile(dev, -EINVAL, panel->name,
					 "its size is %d by %d here, but %d by %d on its other tiles\n",
					 mount->grid.x, mount->grid.y,
					 panel->grid.x, panel->grid.y);

	if (ours->num_digits != theirs->num_digits || ours->num_segments != theirs->num_segments)
		return vinka_refuse_tile(dev, -EINVAL, panel->name,
					 "this tile has %u digits of %u segments, but the others %u of %u\n",
					 ours->num_digits, ours->num_segments,
					 theirs->num_digits, theirs->num_segments);

	if (ours->width != theirs->width || ours->height != theirs->height)
		return vinka_refuse_tile(dev, -EINVAL, panel->name,
					 "this tile has %ux%u pixels after its rotation, but the others %ux%u\n",
					 ours->width, ours->height, theirs->width, theirs->height);

	if (memcmp(ours, theirs, sizeof(*ours)))
		return vinka_refuse_tile(dev, -EINVAL, panel->name,
					 "this tile differs from the others in %s\n",
					 ours->has_fb == theirs->has_fb ? "vinka,colors" :
					 "vinka,no-framebuffer");

	other = tile_at(panel, mount->place)->device;
	if (other)
		return vinka_refuse_tile(dev, -EBUSY, panel->name,
					 "column %d, row %d is taken by %s\n",
					 mount->place.x, mount->place.y, dev_name(other->dev));

	return 0;
}

/* What stays known of a tile while it is missing, so that the text does not shift */
static void describe(struct vinka_tile *tile, const struct vinka_wiring *wiring,
		     struct vinka_turn turn)
{
	unsigned int i;

	tile->turn = turn;
	tile->points = 0;
	tile->colons = 0;
	for (i = 0; i < wiring->num_digits; i++) {
		if (wiring->digits[i].present & BIT(wiring->num_segments))
			tile->points |= BIT(i);
		if (wiring->digits[i].present & VINKA_COLON)
			tile->colons |= BIT(i);
	}
}

static struct vinka_panel *get_panel(struct vinka_device *device, const struct vinka_mount *mount)
{
	struct vinka_panel *panel = find_panel(mount->name);
	struct vinka_tile *tile;
	int ret;

	if (panel) {
		ret = check_fit(panel, mount, device->dev);
		return ret ? ERR_PTR(ret) : panel;
	}

	panel = vinka_panel_create(device, mount);
	if (IS_ERR(panel))
		return panel;

	/* Until they come, the others are taken to be like this one */
	for (tile = panel->tiles; tile < vinka_tiles_end(panel); tile++)
		describe(tile, &device->wiring, mount->tile_turn);
	list_add(&panel->node, &panels);

	return panel;
}

static void enter(struct vinka_tile *tile, struct vinka_device *device, struct vinka_turn turn)
{
	struct vinka_panel *panel = tile->panel;

	panel->joined++;
	if (panel->name)
		device->panel_folder = panel->folder;
	vinka_backlight_dim(panel, vinka_light_default(panel, device));

	mutex_lock(&panel->tiles_lock);
	mutex_lock(&panel->lock);
	tile->device = device;
	describe(tile, &device->wiring, turn);
	vinka_survey(panel);
	vinka_message_update(panel);
	vinka_fb_update(panel);
	vinka_light_update(panel);
	mutex_unlock(&panel->lock);
	mutex_unlock(&panel->tiles_lock);
}

static void leave(void *data)
{
	struct vinka_tile *tile = data;
	struct vinka_panel *panel = tile->panel;

	mutex_lock(&panels_lock);
	mutex_lock(&panel->tiles_lock);
	mutex_lock(&panel->lock);
	tile->device = NULL;
	mutex_unlock(&panel->lock);
	mutex_unlock(&panel->tiles_lock);

	if (!--panel->joined) {
		list_del(&panel->node);
		vinka_panel_destroy(panel);
	}
	mutex_unlock(&panels_lock);
}

/* Gives @device its place, and with it the panel's picture and brightness */
struct vinka_tile *vinka_tile_join(struct vinka_device *device)
{
	struct vinka_mount mount = { };
	struct vinka_tile *tile = NULL;
	struct vinka_panel *panel;
	int ret;

	ret = vinka_mount_parse(device, &mount);
	if (ret)
		return ERR_PTR(ret);

	mutex_lock(&panels_lock);
	panel = get_panel(device, &mount);
	if (!IS_ERR(panel)) {
		tile = tile_at(panel, mount.place);
		enter(tile, device, mount.tile_turn);
	}
	mutex_unlock(&panels_lock);

	ret = PTR_ERR_OR_ZERO(panel) ?: devm_add_action_or_reset(device->dev, leave, tile);
	if (ret)
		return ERR_PTR(ret);

	if (mount.message.len && !panel->message)
		dev_warn(device->dev, "vinka,default-message is ignored: no text is laid out here\n");
	else if (mount.message.len)
		ret = vinka_message_greet(panel, &mount.message);

	return ret ? ERR_PTR(ret) : tile;
}

static void set_published(struct vinka_tile *tile, bool published)
{
	struct vinka_panel *panel = tile->panel;

	lockdep_assert_held(&panels_lock);

	mutex_lock(&panel->lock);
	tile->published = published;
	panel->published += published ? 1 : -1;
	mutex_unlock(&panel->lock);

	vinka_folder_notify(panel->folder, VINKA_POLLED_STATUS);
	vinka_folder_notify(panel->folder, VINKA_POLLED_TILES);
}

static void withdraw_locked(struct vinka_tile *tile)
{
	set_published(tile, false);
	if (!tile->panel->published)
		vinka_panel_withdraw(tile->panel);
	vinka_folder_remove(&tile->device->folder);
}

static void withdraw(void *tile)
{
	mutex_lock(&panels_lock);
	withdraw_locked(tile);
	mutex_unlock(&panels_lock);
}

/* Offers a tile whose chip answers to user space, and its panel if it is the first */
int vinka_tile_publish(struct vinka_tile *tile)
{
	struct vinka_panel *panel = tile->panel;
	int ret = 0;

	/* A lone display has one folder for the files of both */
	if (panel->name)
		ret = vinka_folder_add(&tile->device->folder, vinka_folder_groups);
	if (ret)
		return ret;

	mutex_lock(&panels_lock);
	set_published(tile, true);
	if (panel->published == 1)
		ret = vinka_panel_publish(panel);
	if (ret)
		withdraw_locked(tile);
	mutex_unlock(&panels_lock);

	return ret ?: devm_add_action_or_reset(tile->device->dev, withdraw, tile);
}
