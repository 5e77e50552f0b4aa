// SPDX-License-Identifier: GPL-2.0-only
/* Lays text out on digits */

#include <linux/limits.h>

#include "line.h"

#define NO_FIT		UINT_MAX
#define DEGREE_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define DEGREE_SEG14	(DEGREE_SEG7 | BIT(BIT_SEG14_G2))

static u32 point_bit(const struct vinka_surface *surface)
{
	return BIT(surface->num_segments);
}

/* Gives @c a digit of its own */
static void draw_char(const struct vinka_layout *layout, const struct vinka_picture *picture,
		      unsigned int digit, int c, u32 bits)
{
	vinka_picture_light(picture, digit, bits,
			    vinka_digit_blinks(layout, digit) || (c == ':' && layout->blink_colon));
}

/* Lights the LEDs that stand for the point or colon @c after @digit */
static void draw_mark(const struct vinka_layout *layout, const struct vinka_picture *picture,
		      unsigned int digit, int c, u32 bits)
{
	vinka_picture_light(picture, digit, bits,
			    c == ':' ? layout->blink_colon : vinka_digit_blinks(layout, digit));
}

/* In a user's map, the bit after the segments lights the point */
static u32 glyph(const struct vinka_layout *layout, int c)
{
	bool seven = layout->surface->num_segments == 7;

	if (c == VINKA_DEGREE)
		return seven ? DEGREE_SEG7 : DEGREE_SEG14;

	if (c > VINKA_LAST_ASCII)
		c = vinka_base_letter(c);

	if (seven)
		return layout->map.seg7.table[c];

	return be16_to_cpu(layout->map.seg14.table[c]) & ~VINKA_COLON;
}

/*
 * Puts the text on the digits from @start on, and in @picture unless that is
 * NULL. Returns how badly its points and colons missed their LEDs, or NO_FIT.
 */
static unsigned int place(const struct vinka_layout *layout, unsigned int start,
			  const struct vinka_picture *picture)
{
	const struct vinka_surface *surface = layout->surface;
	bool tight = layout->squeeze == VINKA_TIGHT;
	struct vinka_text text = layout->text;
	unsigned int end = start, misses = 0;
	bool lone_point = true, lone_colon = true;	/* one here is leading or repeated */
	u32 mark, bits, unlit = 0;
	int c;

	while ((c = vinka_text_next(&text)) != VINKA_END) {
		mark = vinka_is_point(c) ? point_bit(surface) : c == ':' ? VINKA_COLON : 0;

		if (mark & unlit) {
			if (picture)
				draw_mark(layout, picture, end - 1, c, mark);
		} else if (tight && c == ':' && !lone_colon) {
			bits = surface->marks[end - 1] & point_bit(surface);
			misses += bits ? 1 : 2;
			if (picture)
				draw_mark(layout, picture, end - 1, c, bits);
		} else if (tight && c == ' ' && (unlit & VINKA_COLON)) {
			/* It is a colon that is off, and no point reaches back across it */
			unlit = 0;
			lone_point = true;
			lone_colon = true;
		} else if (end < surface->num_cells) {
			unlit = surface->marks[end++];
			bits = vinka_is_point(c) && lone_point ? mark & unlit : 0;
			misses += mark && !bits;
			if (picture)
				draw_char(layout, picture, end - 1, c, bits ?: glyph(layout, c));
			lone_point = false;
			lone_colon = false;
		} else {
			return NO_FIT;
		}

		unlit &= ~mark;
		lone_point |= vinka_is_point(c);
		lone_colon |= c == ':';
	}

	return misses;
}

/* The digits left over by the characters that always take one; negative if they are too few */
static int spare_digits(const struct vinka_layout *layout)
{
	struct vinka_text text = layout->text;
	int c, spare = layout->surface->num_cells;

	while (spare >= 0 && (c = vinka_text_next(&text)) != VINKA_END)
		spare -= !vinka_is_point(c) && c != ':' &&
			 !(c == ' ' && layout->squeeze == VINKA_TIGHT);

	return spare;
}

/* Fewest misses first; among those, the nearest to the aligned edge */
static bool fit(struct vinka_layout *layout, enum vinka_squeeze squeeze)
{
	unsigned int start, misses, fewest = NO_FIT;
	int i, spare;

	layout->squeeze = squeeze;
	layout->start = 0;
	if (!layout->align_right && !place(layout, 0, NULL))
		return true;

	spare = spare_digits(layout);
	for (i = 0; i <= spare && fewest; i++) {
		start = layout->align_right ? spare - i : i;
		misses = place(layout, start, NULL);
		if (misses < fewest) {
			fewest = misses;
			layout->start = start;
		}
	}

	return fewest != NO_FIT;
}

bool vinka_digits_fit(struct vinka_layout *layout)
{
	return fit(layout, VINKA_ROOMY) || fit(layout, VINKA_TIGHT);
}

/* The point bit if every digit has one, else 0 */
static u32 travelling_point(const struct vinka_surface *surface)
{
	u32 point = point_bit(surface);
	unsigned int i;

	for (i = 0; i < surface->num_cells; i++)
		point &= surface->marks[i];

	return point;
}

/* Returns the next character of a text that scrolls, and its cell in @bits */
static int next_cell(const struct vinka_layout *layout, struct vinka_cursor *window, u32 point,
		     u32 *bits)
{
	int c = vinka_cursor_next(layout, window);
	struct vinka_text ahead = window->rest;

	if (point && vinka_is_point(c)) {
		*bits = point;
	} else if (point && vinka_is_point(vinka_text_next(&ahead))) {
		*bits = glyph(layout, c) | point;
		window->rest = ahead;
	} else {
		*bits = glyph(layout, c);
	}

	return c;
}

static void draw_moving(const struct vinka_layout *layout, const struct vinka_picture *picture)
{
	u32 bits, point = travelling_point(layout->surface);
	struct vinka_cursor window = layout->window;
	int i, c;

	for (i = 0; i < layout->surface->num_cells; i++) {
		c = next_cell(layout, &window, point, &bits);
		draw_char(layout, picture, i, c, bits);
	}
}

void vinka_digits_draw(const struct vinka_layout *layout, const struct vinka_picture *picture)
{
	if (layout->scrolls)
		draw_moving(layout, picture);
	else
		place(layout, layout->start, picture);
}

void vinka_digits_step(struct vinka_layout *layout)
{
	u32 bits;

	next_cell(layout, &layout->window, travelling_point(layout->surface), &bits);
}
