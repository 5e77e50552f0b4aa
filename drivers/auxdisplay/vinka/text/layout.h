/* SPDX-License-Identifier: GPL-2.0-only */
/* Text as a picture */

#ifndef _VINKA_LAYOUT_H
#define _VINKA_LAYOUT_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "../device/wiring.h"
#include "charset.h"

/**
 * struct vinka_layout - a text on a panel: on its digits, or else on its matrix
 * @wiring: the panel
 * @text: all of the text
 * @window: the part of @text from the panel's left edge on
 * @column: on a matrix, the columns of @window's first character that are gone
 * @align_right: a text that fits ends at the right edge
 * @map: the font for digits
 * @map.seg7: for 7 segments
 * @map.seg14: for 14
 */
struct vinka_layout {
	const struct vinka_wiring *wiring;
	struct vinka_text text;
	struct vinka_text window;
	u8 column;
	bool align_right;
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} map;
};

void vinka_layout_init(struct vinka_layout *layout, const struct vinka_wiring *wiring);
void vinka_layout_set(struct vinka_layout *layout, const struct vinka_text *text);
bool vinka_layout_draw(const struct vinka_layout *layout, struct vinka_frame *frame);
void vinka_layout_step(struct vinka_layout *layout);
void vinka_draw_digit(const struct vinka_digit *digit, unsigned long cell,
		      struct vinka_frame *frame);

#endif /* _VINKA_LAYOUT_H */
