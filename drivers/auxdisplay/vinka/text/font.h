/* SPDX-License-Identifier: GPL-2.0-only */
/* The font for matrices */

#ifndef _VINKA_FONT_H
#define _VINKA_FONT_H

#include <linux/types.h>

#define VINKA_FONT_MAX_WIDTH	5
#define VINKA_FONT_HEIGHT	8

/**
 * struct vinka_glyph - the picture of a character
 * @columns: a byte each from the left, with the top row in bit 0
 * @width: how many
 */
struct vinka_glyph {
	const u8 *columns;
	unsigned int width;
};

/* These take a character from vinka_text_next() */
struct vinka_glyph vinka_font_glyph(int c, bool narrow);
struct vinka_glyph vinka_font_separator(int c);

/* font-unicode.c */
const u8 *vinka_font_find(int c);

#endif /* _VINKA_FONT_H */
