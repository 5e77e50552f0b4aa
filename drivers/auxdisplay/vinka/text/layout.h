/* SPDX-License-Identifier: GPL-2.0-only */
/* Text as a picture */

#ifndef _VINKA_LAYOUT_H
#define _VINKA_LAYOUT_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "charset.h"
#include "surface.h"

/**
 * struct vinka_layout - a text on a surface
 * @surface: where it is
 * @text: all of the text
 * @window: the part of @text from the left edge on
 * @start: the first cell of a text that stands still
 * @column: on a matrix, the columns of @window's first character that are gone
 * @scrolls: the text is too long to stand still
 * @align_right: a text that fits ends at the right edge
 * @map: the font for digits
 * @map.seg7: for 7 segments
 * @map.seg14: for 14
 */
struct vinka_layout {
	const struct vinka_surface *surface;
	struct vinka_text text;
	struct vinka_text window;
	u16 start;
	u8 column;
	bool scrolls;
	bool align_right;
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} map;
};

void vinka_layout_init(struct vinka_layout *layout, const struct vinka_surface *surface);
void vinka_layout_set(struct vinka_layout *layout, const struct vinka_text *text);
void vinka_layout_fit(struct vinka_layout *layout);
void vinka_layout_draw(const struct vinka_layout *layout, u32 *cells);
void vinka_layout_step(struct vinka_layout *layout);

#endif /* _VINKA_LAYOUT_H */
