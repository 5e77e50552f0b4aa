/* SPDX-License-Identifier: GPL-2.0-only */
/* How a board is mounted: in which panel, where, and which way up */

#ifndef _VINKA_MOUNT_H
#define _VINKA_MOUNT_H

#include <linux/property.h>

#include "../device/device.h"
#include "../text/charset.h"
#include "turn.h"

#define VINKA_MAX_TILES		64

/**
 * struct vinka_shape - what all the tiles of a panel have in common
 * @num_digits: 0 for none
 * @num_segments: 7 or 14; 0 without digits
 * @width: of the matrix, after the tile's own turn; 0 without one
 * @height: of one plane, likewise
 * @num_planes: 1 unless it has several colours
 * @colors: of each plane, as in the wiring
 * @has_fb: the matrix is to be a framebuffer
 */
struct vinka_shape {
	u8 num_digits;
	u8 num_segments;
	u8 width;
	u8 height;
	u8 num_planes;
	u8 colors[VINKA_MAX_PLANES];
	bool has_fb;
};

/**
 * struct vinka_mount - what a chip's node says of its panel
 * @name: the panel's; NULL for a lone display
 * @grid: its columns and rows of tiles
 * @place: this tile's column and row
 * @tile_turn: of this tile alone
 * @panel_turn: of the whole picture. A lone display's turn is this, so that it can be changed.
 * @shape: this tile's
 * @message: the text to start with; empty for none
 */
struct vinka_mount {
	const char *name;
	struct vinka_xy grid;
	struct vinka_xy place;
	struct vinka_turn tile_turn;
	struct vinka_turn panel_turn;
	struct vinka_shape shape;
	struct vinka_text message;
};

__printf(4, 5)
int vinka_refuse_tile(struct device *dev, int error, const char *panel, const char *fmt, ...);
int vinka_mount_parse(struct vinka_device *device, struct vinka_mount *mount);

#endif /* _VINKA_MOUNT_H */
