// SPDX-License-Identifier: GPL-2.0-only
/* Reads how a board is mounted from its firmware node, and refuses the impossible */

#include <linux/device.h>
#include <linux/limits.h>
#include <linux/property.h>
#include <linux/string.h>

#include "mount.h"

#define MAX_NAME	63

#define refuse	vinka_refuse

int vinka_refuse_tile(struct device *dev, int error, const char *panel, const char *fmt, ...)
{
	va_list args;
	struct va_format cause = { fmt, &args };

	va_start(args, fmt);
	dev_err_probe(dev, error, "%pfwP: panel \"%s\": %pV", dev_fwnode(dev), panel, &cause);
	va_end(args);

	return error;
}

static int parse_turn(struct vinka_device *device, struct vinka_turn *turn)
{
	struct device *dev = device->dev;
	struct fwnode_handle *node = dev_fwnode(dev);
	u32 degrees = 0;
	int ret;

	ret = vinka_read_u32(dev, "rotation", 0, U32_MAX, &degrees);
	if (ret)
		return ret;

	if (!vinka_is_rotation(degrees))
		return refuse(dev, node, "rotation is %u, must be 0, 90, 180 or 270\n", degrees);

	turn->rotation = degrees;
	turn->mirror = device_property_present(dev, "vinka,mirror");
	if (device->wiring.num_digits && vinka_is_sideways(*turn))
		return refuse(dev, node, "rotation is %u, but digits take only 0 and 180\n",
			      degrees);

	return 0;
}

/* Leaves @pair alone if the property is absent */
static int read_pair(struct device *dev, const char *panel, const char *name, u32 *pair)
{
	struct fwnode_handle *node = dev_fwnode(dev);

	if (!device_property_present(dev, name))
		return 0;

	if (!panel)
		return refuse(dev, node, "%s needs vinka,panel\n", name);

	if (device_property_count_u32(dev, name) != 2 ||
	    device_property_read_u32_array(dev, name, pair, 2))
		return refuse(dev, node, "%s must be two cells\n", name);

	return 0;
}

static int parse_place(struct device *dev, struct vinka_mount *mount)
{
	struct fwnode_handle *node = dev_fwnode(dev);
	u32 grid[] = { 1, 1 }, place[] = { 0, 0 };
	int ret;

	if (device_property_present(dev, "vinka,panel") &&
	    (device_property_read_string(dev, "vinka,panel", &mount->name) ||
	     !vinka_is_file_name(mount->name, MAX_NAME)))
		return refuse(dev, node, "vinka,panel must be a file name: 1 to %d bytes, no '/'\n",
			      MAX_NAME);

	ret = read_pair(dev, mount->name, "vinka,panel-size", grid) ?:
	      read_pair(dev, mount->name, "vinka,panel-position", place);
	if (ret)
		return ret;

	if (!grid[0] || !grid[1] || grid[1] > VINKA_MAX_TILES / grid[0])
		return vinka_refuse_tile(dev, -EINVAL, mount->name,
					 "its size is %u by %u, must be 1 to %d tiles\n",
					 grid[0], grid[1], VINKA_MAX_TILES);

	if (place[0] >= grid[0] || place[1] >= grid[1])
		return vinka_refuse_tile(dev, -EINVAL, mount->name,
					 "column %u, row %u is outside its size, %u by %u; both count from 0\n",
					 place[0], place[1], grid[0], grid[1]);

	mount->grid = (struct vinka_xy){ grid[0], grid[1] };
	mount->place = (struct vinka_xy){ place[0], place[1] };

	return 0;
}

static int parse_message(struct device *dev, struct vinka_text *text)
{
	const char *name = "vinka,default-message", *string;
	struct fwnode_handle *node = dev_fwnode(dev);

	if (!device_property_present(dev, name))
		return 0;

	if (device_property_string_array_count(dev, name) != 1 ||
	    device_property_read_string(dev, name, &string))
		return refuse(dev, node, "%s must be one string\n", name);

	*text = (struct vinka_text){ .bytes = (const u8 *)string, .len = strlen(string) };
	if (vinka_text_trim(text) || text->len > VINKA_MAX_TEXT)
		return refuse(dev, node, "%s must be UTF-8, and at most %d bytes\n",
			      name, VINKA_MAX_TEXT);

	return 0;
}

/* Fills the zeroed @mount, or logs one line on what is wrong */
int vinka_mount_parse(struct vinka_device *device, struct vinka_mount *mount)
{
	const struct vinka_wiring *wiring = &device->wiring;
	struct vinka_xy size = { wiring->width, wiring->height };
	struct vinka_shape *shape = &mount->shape;
	int ret;

	ret = parse_place(device->dev, mount) ?:
	      parse_turn(device, mount->name ? &mount->tile_turn : &mount->panel_turn) ?:
	      parse_message(device->dev, &mount->message);
	if (ret)
		return ret;

	size = vinka_turn_size(mount->tile_turn, size);
	shape->num_digits = wiring->num_digits;
	shape->num_segments = wiring->num_segments;
	shape->width = size.x;
	shape->height = size.y;
	shape->num_planes = wiring->num_planes;
	memcpy(shape->colors, wiring->colors, sizeof(shape->colors));
	shape->has_fb = size.x && !device_property_present(device->dev, "vinka,no-framebuffer");

	return 0;
}
