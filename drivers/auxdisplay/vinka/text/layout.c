// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lays text out on digits or on a matrix
 *
 * A scroll step reads no further than the surface is wide, so it costs the same
 * for a text of any length.
 */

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

static u32 point_bit(const struct vinka_surface *surface)
{
	return BIT(surface->num_segments);
}

/* In a user's map, the bit after the segments lights the point */
static u32 glyph(const struct vinka_layout *layout, int c)
{
	if (layout->surface->num_segments == 7)
		return c == VINKA_DEGREE ? DEGREE_SEG7 : layout->map.seg7.table[c];

	if (c == VINKA_DEGREE)
		return DEGREE_SEG14;

	return be16_to_cpu(layout->map.seg14.table[c]) & ~VINKA_COLON;
}

#define NO_FIT	UINT_MAX

/*
 * Puts the text on the digits from @start on, and in @cells unless that is NULL.
 * Returns how many points and colons found no LED of their own, or NO_FIT.
 */
static unsigned int place(const struct vinka_layout *layout, unsigned int start, u32 *cells)
{
	const struct vinka_surface *surface = layout->surface;
	struct vinka_text text = layout->text;
	unsigned int end = start, misses = 0;
	bool lone_point = true;	/* a point here is leading or repeated */
	u32 mark, cell, unlit = 0;
	int c;

	while ((c = vinka_text_next(&text)) != VINKA_END) {
		mark = is_point(c) ? point_bit(surface) : c == ':' ? VINKA_COLON : 0;
		cell = mark;
		if (!(mark & unlit)) {
			if (end == surface->num_cells)
				return NO_FIT;

			unlit = surface->marks[end++];
			if (!(is_point(c) && lone_point && (mark & unlit))) {
				cell = glyph(layout, c);
				misses += !!mark;
			}
			lone_point = false;
		}
		if (cells)
			cells[end - 1] |= cell;
		unlit &= ~mark;
		lone_point |= is_point(c);
	}

	return misses;
}

/* The digits that the characters other than points and colons leave over; negative if none */
static int spare_digits(const struct vinka_layout *layout)
{
	struct vinka_text text = layout->text;
	int c, spare = layout->surface->num_cells;

	while (spare >= 0 && (c = vinka_text_next(&text)) != VINKA_END)
		spare -= !is_point(c) && c != ':';

	return spare;
}

/* Fewest misses first; among those, the nearest to the aligned edge */
static bool fit_digits(struct vinka_layout *layout)
{
	unsigned int start, misses, fewest = NO_FIT;
	int i, spare;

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
static u32 travelling_point(const struct vinka_surface *surface)
{
	u32 point = point_bit(surface);
	unsigned int i;

	for (i = 0; i < surface->num_cells; i++)
		point &= surface->marks[i];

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

static void draw_moving_digits(const struct vinka_layout *layout, u32 *cells)
{
	u32 point = travelling_point(layout->surface);
	struct vinka_text window = layout->window;
	unsigned int i;

	for (i = 0; i < layout->surface->num_cells; i++)
		cells[i] = next_cell(layout, &window, point);
}

/* Draws @c from column @x on, and returns where the next character begins */
static int draw_char(const struct vinka_surface *surface, int c, int x, u32 *cells)
{
	unsigned int i, width;
	const u8 *columns = vinka_font_glyph(c, &width);

	for (i = 0; i < width; i++, x++)
		if (x >= 0 && x < surface->num_cells)
			cells[x] = columns[i];

	return x + 1;
}

static bool fit_matrix(struct vinka_layout *layout)
{
	struct vinka_text text = layout->text;
	int c, spare = layout->surface->num_cells + 1;
	unsigned int width;

	while ((c = vinka_text_next(&text)) != VINKA_END) {
		vinka_font_glyph(c, &width);
		spare -= width + 1;
		if (spare < 0)
			return false;
	}
	layout->start = layout->align_right ? spare : 0;

	return true;
}

static void draw_still_matrix(const struct vinka_layout *layout, u32 *cells)
{
	struct vinka_text text = layout->text;
	int c, x = layout->start;

	while ((c = vinka_text_next(&text)) != VINKA_END)
		x = draw_char(layout->surface, c, x, cells);
}

static void draw_moving_matrix(const struct vinka_layout *layout, u32 *cells)
{
	struct vinka_text window = layout->window;
	int x = -layout->column;

	while (x < layout->surface->num_cells)
		x = draw_char(layout->surface, next_wrapped(layout, &window), x, cells);
}

/* Decides whether the text scrolls, or where it stands. Any change but a step needs this. */
void vinka_layout_fit(struct vinka_layout *layout)
{
	layout->scrolls = layout->surface->num_segments ? !fit_digits(layout) : !fit_matrix(layout);
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_fit);

/* Fills all of the surface's @cells */
void vinka_layout_draw(const struct vinka_layout *layout, u32 *cells)
{
	bool digits = layout->surface->num_segments;

	memset32(cells, 0, layout->surface->num_cells);

	if (digits && layout->scrolls)
		draw_moving_digits(layout, cells);
	else if (digits)
		place(layout, layout->start, cells);
	else if (layout->scrolls)
		draw_moving_matrix(layout, cells);
	else
		draw_still_matrix(layout, cells);
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_draw);

/* Moves a text that scrolls on by one cell, or by one column */
void vinka_layout_step(struct vinka_layout *layout)
{
	struct vinka_text window = layout->window;
	unsigned int width;

	if (layout->surface->num_segments) {
		next_cell(layout, &layout->window, travelling_point(layout->surface));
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

void vinka_layout_init(struct vinka_layout *layout, const struct vinka_surface *surface)
{
	*layout = (struct vinka_layout){ .surface = surface };

	if (surface->num_segments == 7)
		layout->map.seg7 = default_seg7;
	else
		layout->map.seg14 = default_seg14;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_init);
