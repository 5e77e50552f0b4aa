/* SPDX-License-Identifier: GPL-2.0-only */
/* The font for matrices */

#ifndef _VINKA_FONT_H
#define _VINKA_FONT_H

#include <linux/types.h>

#define VINKA_FONT_MAX_WIDTH	5
#define VINKA_FONT_HEIGHT	8

const u8 *vinka_font_glyph(int c, unsigned int *width);

#endif /* _VINKA_FONT_H */
