/* SPDX-License-Identifier: GPL-2.0-only */
/* The fonts for digits */

#ifndef _VINKA_SEGMENTS_H
#define _VINKA_SEGMENTS_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

enum vinka_font {
	VINKA_FONT_CLEAR,
	VINKA_FONT_KERNEL,
	VINKA_FONT_CUSTOM,
};

/**
 * union vinka_segment_map - a glyph for each ASCII character
 * @seg7: for 7 segments
 * @seg14: for 14
 */
union vinka_segment_map {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
};

void vinka_map_load(union vinka_segment_map *map, unsigned int segments, enum vinka_font font);

#endif /* _VINKA_SEGMENTS_H */
