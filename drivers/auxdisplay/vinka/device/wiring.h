/* SPDX-License-Identifier: GPL-2.0-only */
/* Which LED and which key sits on which pins */

#ifndef _VINKA_WIRING_H
#define _VINKA_WIRING_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "../text/surface.h"
#include "../vinka.h"

#define VINKA_MAX_LEDS		(VINKA_MAX_RAM * BITS_PER_BYTE)
#define VINKA_MAX_DIGITS	(VINKA_MAX_LEDS / 7)
#define VINKA_FRAME_BITS	(VINKA_MAX_GRIDS * BITS_PER_TYPE(u16))
#define VINKA_MAX_SCAN_CODES	64
#define VINKA_MAX_PLANES	3

/* Colours mix as these bits do */
#define VINKA_RED		BIT(0)
#define VINKA_GREEN		BIT(1)
#define VINKA_BLUE		BIT(2)

struct fwnode_handle;

/**
 * struct vinka_frame - a picture
 * @grid: for each grid, a bit a segment
 * @bits: the same, for work on whole frames
 */
struct vinka_frame {
	union {
		u16 grid[VINKA_MAX_GRIDS];
		DECLARE_BITMAP(bits, VINKA_FRAME_BITS);
	};
};

/**
 * struct vinka_led - one LED's coordinate
 * @grid: its grid, from 0
 * @segment: its bit in that grid's word
 */
struct vinka_led {
	u8 grid:4;
	u8 segment:4;
};

/**
 * struct vinka_digit - one digit of a board
 * @present: a bit for each entry of @leds that is wired
 * @leds: one for each bit of a cell
 */
struct vinka_digit {
	u32 present;
	struct vinka_led leds[VINKA_CELL_BITS];
};

/**
 * struct vinka_wiring - a board, checked against its chip
 * @digits: from the left
 * @pixels: the matrix, plane by plane and row by row from the top left
 * @keymap: key codes by scan code
 * @segments: the bits of a grid's word that can light
 * @num_grids: grids to scan
 * @num_digits: entries in @digits
 * @num_segments: 7 or 14; 0 without digits
 * @width: of the matrix; 0 without one
 * @height: of one plane
 * @num_planes: 0 without a matrix
 * @colors: of each plane; all 0 if they are not named
 * @has_keymap: whether the board has a keypad
 */
struct vinka_wiring {
	struct vinka_digit digits[VINKA_MAX_DIGITS];
	struct vinka_led pixels[VINKA_MAX_LEDS];
	u16 keymap[VINKA_MAX_SCAN_CODES];
	u16 segments;
	u8 num_grids;
	u8 num_digits;
	u8 num_segments;
	u8 width;
	u8 height;
	u8 num_planes;
	u8 colors[VINKA_MAX_PLANES];
	bool has_keymap;
};

#define vinka_refuse(dev, node, fmt, ...) \
	dev_err_probe(dev, -EINVAL, "%pfwP: " fmt, node, ##__VA_ARGS__)

typedef int vinka_node_fn(struct fwnode_handle *node, void *data);

static inline void vinka_frame_light(struct vinka_frame *frame, struct vinka_led led)
{
	frame->grid[led.grid] |= BIT(led.segment);
}

int vinka_wiring_parse(struct device *dev, const struct vinka_chip *chip, bool has_int,
		       struct vinka_wiring *wiring);
int vinka_walk_nodes(struct device *dev, const char *group, vinka_node_fn *fn, void *data);

#endif /* _VINKA_WIRING_H */
