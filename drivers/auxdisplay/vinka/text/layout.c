// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lays text out on digits or on a matrix
 *
 * A cell is what one digit shows: a bit for each entry of vinka_digit.leds.
 * Nothing here reads further than the panel is wide, so a step costs the same
 * for a text of any length.
 */

#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "../compat.h"
#include "font.h"
#include "layout.h"

#define DEGREE_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define DEGREE_SEG14	(DEGREE_SEG7 | BIT(BIT_SEG14_G2))

static const SEG7_DEFAULT_MAP(default_seg7);
static const SEG14_DEFAULT_MAP(default_seg14);

static bool is_point(int c)
{
	return c == '.' || c == ',';
}

static u32 point_bit(const struct vinka_wiring *wiring)
{
	return BIT(wiring->num_segments);
}

/* In a user's map, the bit after the segments lights the point */
static u32 glyph(const struct vinka_layout *layout, int c)
{
	if (layout->wiring->num_segments == 7)
		return c == VINKA_DEGREE ? DEGREE_SEG7 : layout->map.seg7.table[c];

	if (c == VINKA_DEGREE)
		return DEGREE_SEG14;

	return be16_to_cpu(layout->map.seg14.table[c]) & ~VINKA_COLON;
}

void vinka_draw_digit(const struct vinka_digit *digit, unsigned long cell,
		      struct vinka_frame *frame)
{
	unsigned int i;

	cell &= digit->present;
	for_each_set_bit(i, &cell, VINKA_DIGIT_LEDS)
		vinka_frame_light(frame, digit->leds[i]);
}

/**
 * struct placement - a text that stands still
 * @cells: for each digit of the panel
 * @end: the first digit after the text
 * @misses: the points and colons that found no LED of their own
 */
struct placement {
	u32 cells[VINKA_MAX_DIGITS];
	unsigned int end;
	unsigned int misses;
};

/* Puts the text on the digits from @start on, and returns whether it fits */
static bool place(const struct vinka_layout *layout, unsigned int start, struct placement *p)
{
	const struct vinka_wiring *wiring = layout->wiring;
	struct vinka_text text = layout->text;
	bool lone_point = true;	/* a point here is leading or repeated */
	u32 mark, unlit = 0;
	int c;

	*p = (struct placement){ .end = start };

	while ((c = vinka_text_next(&text)) != VINKA_END) {
		mark = is_point(c) ? point_bit(wiring) : c == ':' ? VINKA_COLON : 0;
		if (mark & unlit) {
			p->cells[p->end - 1] |= mark;
		} else {
			if (p->end == wiring->num_digits)
				return false;

			unlit = wiring->digits[p->end].present;
			if (is_point(c) && lone_point && (mark & unlit)) {
				p->cells[p->end++] = mark;
			} else {
				p->cells[p->end++] = glyph(layout, c);
				p->misses += !!mark;
			}
			lone_point = false;
		}
		unlit &= ~mark;
		lone_point |= is_point(c);
	}

	return true;
}

/* Fewest misses first; among those, the nearest to the aligned edge */
static bool draw_still_digits(const struct vinka_layout *layout, struct vinka_frame *frame)
{
	const struct vinka_wiring *wiring = layout->wiring;
	struct placement best = { .misses = UINT_MAX }, p;
	unsigned int i;

	for (i = 0; i < wiring->num_digits; i++)
		if (place(layout, i, &p) &&
		    (p.misses < best.misses || (p.misses == best.misses && layout->align_right)))
			best = p;

	for (i = 0; i < best.end; i++)
		vinka_draw_digit(&wiring->digits[i], best.cells[i], frame);

	return best.misses != UINT_MAX;
}

/* The next character of a text that scrolls, and so is not empty */
static int next_wrapped(const struct vinka_layout *layout, struct vinka_text *window)
{
	int c = vinka_text_next(window);

	if (c != VINKA_END)
		return c;

	*window = layout->text;
	c = vinka_text_next(window);

	return c == VINKA_END ? ' ' : c;
}

/* The point bit if every digit has one, else 0 */
static u32 travelling_point(const struct vinka_wiring *wiring)
{
	u32 point = point_bit(wiring);
	unsigned int i;

	for (i = 0; i < wiring->num_digits; i++)
		point &= wiring->digits[i].present;

	return point;
}

static u32 next_cell(const struct vinka_layout *layout, struct vinka_text *window, u32 point)
{
	int c = next_wrapped(layout, window);
	struct vinka_text ahead = *window;

	if (point && is_point(c))
		return point;

	if (!point || !is_point(vinka_text_next(&ahead)))
		return glyph(layout, c);

	*window = ahead;

	return glyph(layout, c) | point;
}

static void draw_moving_digits(const struct vinka_layout *layout, struct vinka_frame *frame)
{
	const struct vinka_wiring *wiring = layout->wiring;
	struct vinka_text window = layout->window;
	u32 point = travelling_point(wiring);
	unsigned int i;

	for (i = 0; i < wiring->num_digits; i++)
		vinka_draw_digit(&wiring->digits[i], next_cell(layout, &window, point), frame);
}

/* Draws @c from column @x on, and returns where the next character begins */
static int draw_char(const struct vinka_wiring *wiring, int c, int x, struct vinka_frame *frame)
{
	unsigned int i, y, width;
	const u8 *columns = vinka_font_glyph(c, &width);

	for (i = 0; i < width; i++, x++) {
		if (x < 0 || x >= wiring->width)
			continue;

		for (y = 0; y < wiring->height && y < VINKA_FONT_HEIGHT; y++)
			if (columns[i] & BIT(y))
				vinka_frame_light(frame, wiring->pixels[y * wiring->width + x]);
	}

	return x + 1;
}

static bool draw_still_matrix(const struct vinka_layout *layout, struct vinka_frame *frame)
{
	struct vinka_text text = layout->text;
	int c, x, spare = layout->wiring->width + 1;
	unsigned int width;

	while ((c = vinka_text_next(&text)) != VINKA_END) {
		vinka_font_glyph(c, &width);
		spare -= width + 1;
		if (spare < 0)
			return false;
	}

	text = layout->text;
	x = layout->align_right ? spare : 0;
	while ((c = vinka_text_next(&text)) != VINKA_END)
		x = draw_char(layout->wiring, c, x, frame);

	return true;
}

static void draw_moving_matrix(const struct vinka_layout *layout, struct vinka_frame *frame)
{
	struct vinka_text window = layout->window;
	int x = -layout->column;

	while (x < layout->wiring->width)
		x = draw_char(layout->wiring, next_wrapped(layout, &window), x, frame);
}

/* Fills @frame, and returns whether the text is too long and so scrolls */
bool vinka_layout_draw(const struct vinka_layout *layout, struct vinka_frame *frame)
{
	memset(frame, 0, sizeof(*frame));

	if (layout->wiring->num_digits) {
		if (draw_still_digits(layout, frame))
			return false;
		draw_moving_digits(layout, frame);
	} else {
		if (draw_still_matrix(layout, frame))
			return false;
		draw_moving_matrix(layout, frame);
	}

	return true;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_draw);

/* Moves a text that scrolls on by one cell, or by one column */
void vinka_layout_step(struct vinka_layout *layout)
{
	struct vinka_text window = layout->window;
	unsigned int width;

	if (layout->wiring->num_digits) {
		next_cell(layout, &layout->window, travelling_point(layout->wiring));
		return;
	}

	vinka_font_glyph(next_wrapped(layout, &window), &width);
	if (++layout->column > width) {
		layout->column = 0;
		layout->window = window;
	}
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_step);

/* The bytes of @text stay the caller's, and must outlive their use */
void vinka_layout_set(struct vinka_layout *layout, const struct vinka_text *text)
{
	layout->text = *text;
	layout->window = *text;
	layout->column = 0;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_set);

void vinka_layout_init(struct vinka_layout *layout, const struct vinka_wiring *wiring)
{
	*layout = (struct vinka_layout){ .wiring = wiring };

	if (wiring->num_segments == 7)
		layout->map.seg7 = default_seg7;
	else
		layout->map.seg14 = default_seg14;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_init);
