// SPDX-License-Identifier: GPL-2.0-only
/* The fonts for digits */

#include <linux/kernel.h>

#include "../compat.h"
#include "charset.h"
#include "segments.h"
#include "surface.h"

#define DEGREE_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define DEGREE_SEG14	(DEGREE_SEG7 | BIT(BIT_SEG14_G2))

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

/* @c is from vinka_text_next(). In a user's map, the bit after the segments lights the point. */
u32 vinka_map_glyph(const union vinka_segment_map *map, unsigned int segments, int c)
{
	if (c == VINKA_DEGREE)
		return segments == 7 ? DEGREE_SEG7 : DEGREE_SEG14;

	if (c > VINKA_LAST_ASCII)
		c = vinka_base_letter(c);

	return segments == 7 ? map->seg7.table[c] : be16_to_cpu(map->seg14.table[c]) & ~VINKA_COLON;
}
