/* SPDX-License-Identifier: GPL-2.0-only */
/* A line of text on its surface: what digits and matrices have in common */

#ifndef _VINKA_LINE_H
#define _VINKA_LINE_H

#include <linux/bitops.h>

#include "charset.h"
#include "segments.h"
#include "surface.h"

/**
 * struct vinka_cursor - a place in a text that goes round
 * @rest: what is left of the text
 * @spaces: how many of the gap after it are gone
 */
struct vinka_cursor {
	struct vinka_text rest;
	u16 spaces;
};

/* What a text gives up in order to stand still */
enum vinka_squeeze {
	VINKA_ROOMY,
	VINKA_NARROW,	/* on a matrix, numerals are narrow */
	VINKA_TIGHT,	/* separators also take as little room as they can */
};

/**
 * struct vinka_layout - a text on a surface
 * @surface: where it is
 * @text: all of the text; its bytes are the user's
 * @align_right: a text that fits ends at the right edge
 * @gap: spaces between the end of a text that scrolls and its start
 * @blink_colon: colons are drawn apart, in whatever form they take
 * @blink_digits: a bit for each digit that is drawn apart; NULL for none
 * @map: the font for digits
 * @scrolls: the text is too long to stand still
 * @squeeze: how it stands still
 * @start: the first cell of a text that does
 * @window: where in @text the left edge is
 * @column: on a matrix, the columns of @window's first character that are gone
 */
struct vinka_layout {
	const struct vinka_surface *surface;
	struct vinka_text text;
	bool align_right;
	u16 gap;
	bool blink_colon;
	unsigned long *blink_digits;
	union vinka_segment_map map;
	bool scrolls;
	enum vinka_squeeze squeeze;
	u16 start;
	struct vinka_cursor window;
	u8 column;
};

static inline bool vinka_is_point(int c)
{
	return c == '.' || c == ',';
}

static inline bool vinka_digit_blinks(const struct vinka_layout *layout, unsigned int digit)
{
	return layout->blink_digits && test_bit(digit, layout->blink_digits);
}

static inline void vinka_picture_light(const struct vinka_picture *picture, unsigned int cell,
				       u32 bits, bool blinks)
{
	(blinks ? picture->blinking : picture->steady)[cell] |= bits;
}

/* The text, the spaces of the gap, the text again, and so on */
static inline int vinka_cursor_next(const struct vinka_layout *layout, struct vinka_cursor *cursor)
{
	int c = vinka_text_next(&cursor->rest);

	if (c == VINKA_END && cursor->spaces++ >= layout->gap) {
		*cursor = (struct vinka_cursor){ .rest = layout->text };
		c = vinka_text_next(&cursor->rest);
	}

	return c == VINKA_END ? ' ' : c;
}

/* digits.c and matrix.c. To fit returns whether the text stands still, and sets how and where. */
bool vinka_digits_fit(struct vinka_layout *layout);
void vinka_digits_draw(const struct vinka_layout *layout, const struct vinka_picture *picture);
void vinka_digits_step(struct vinka_layout *layout);

bool vinka_matrix_fit(struct vinka_layout *layout);
void vinka_matrix_draw(const struct vinka_layout *layout, const struct vinka_picture *picture);
void vinka_matrix_step(struct vinka_layout *layout);

#endif /* _VINKA_LINE_H */
