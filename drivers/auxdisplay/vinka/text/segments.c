// SPDX-License-Identifier: GPL-2.0-only
/* The fonts for digits */

#include <linux/kernel.h>

#include "../compat.h"
#include "segments.h"

static const SEG7_DEFAULT_MAP(kernel_seg7);
static const SEG14_DEFAULT_MAP(kernel_seg14);

/* For those of the kernel's 7-segment glyphs that read as another character */
static const u8 clearer[][2] = {
	{ 'B', 0x7c }, { 'D', 0x5e }, { 'G', 0x3d }, { 'K', 0x75 }, { 'M', 0x55 },
	{ 'Q', 0x67 }, { 'R', 0x50 }, { 'V', 0x1c }, { 'Y', 0x6e },
	{ 'g', 0x3d }, { 'k', 0x75 }, { 'm', 0x55 },
	{ '.', 0x08 }, { ',', 0x08 }, { ':', 0x40 },
};

void vinka_map_load(union vinka_segment_map *map, unsigned int segments, enum vinka_font font)
{
	unsigned int i;

	if (segments != 7) {
		map->seg14 = kernel_seg14;
		return;
	}

	map->seg7 = kernel_seg7;
	for (i = 0; font == VINKA_FONT_CLEAR && i < ARRAY_SIZE(clearer); i++)
		map->seg7.table[clearer[i][0]] = clearer[i][1];
}
EXPORT_SYMBOL_FOR_TESTS(vinka_map_load);
