// SPDX-License-Identifier: GPL-2.0-only
/* Lays text out on a matrix */

#include "font.h"
#include "line.h"

static bool is_numeral(int c)
{
	return c >= '0' && c <= '9';
}

static void draw_glyph(const struct vinka_layout *layout, const struct vinka_picture *picture,
		       struct vinka_glyph glyph, int x, bool blinks)
{
	unsigned int i;

	for (i = 0; i < glyph.width; i++, x++)
		if (x >= 0 && x < layout->surface->num_cells)
			vinka_picture_light(picture, x, glyph.columns[i], blinks);
}

/*
 * Puts the text on the columns from @x on, and in @picture unless that is NULL.
 * Returns how many columns are left; negative if they are too few. Its "digits"
 * are the characters other than points and colons.
 */
static int place(const struct vinka_layout *layout, int x, const struct vinka_picture *picture)
{
	int c, last = VINKA_END, digit = -1, end = x;
	struct vinka_text ahead, text = layout->text;
	struct vinka_glyph glyph;
	bool blinks;

	for (; end <= layout->surface->num_cells; last = c) {
		c = vinka_text_next(&text);
		if (c == VINKA_END)
			break;

		ahead = text;
		glyph = vinka_font_separator(c);
		if (layout->squeeze == VINKA_TIGHT && glyph.width && is_numeral(last) &&
		    is_numeral(vinka_text_next(&ahead))) {
			x = end + glyph.width;
			end = x;
		} else {
			glyph = vinka_font_glyph(c, layout->squeeze != VINKA_ROOMY);
			end = x + glyph.width;
			x = end + 1;
		}

		digit += c != ':' && !vinka_is_point(c);
		if (picture) {
			blinks = c == ':' ? layout->blink_colon :
					    digit >= 0 && vinka_digit_blinks(layout, digit);
			draw_glyph(layout, picture, glyph, end - glyph.width, blinks);
		}
	}

	return layout->surface->num_cells - end;
}

static bool fit(struct vinka_layout *layout, enum vinka_squeeze squeeze)
{
	int spare;

	layout->squeeze = squeeze;
	spare = place(layout, 0, NULL);
	layout->start = layout->align_right && spare > 0 ? spare : 0;

	return spare >= 0;
}

bool vinka_matrix_fit(struct vinka_layout *layout)
{
	return fit(layout, VINKA_ROOMY) || fit(layout, VINKA_NARROW) || fit(layout, VINKA_TIGHT);
}

static void draw_moving(const struct vinka_layout *layout, const struct vinka_picture *picture)
{
	struct vinka_cursor window = layout->window;
	struct vinka_glyph glyph;
	int c, x;

	for (x = -layout->column; x < layout->surface->num_cells; x += glyph.width + 1) {
		c = vinka_cursor_next(layout, &window);
		glyph = vinka_font_glyph(c, false);
		draw_glyph(layout, picture, glyph, x, c == ':' && layout->blink_colon);
	}
}

void vinka_matrix_draw(const struct vinka_layout *layout, const struct vinka_picture *picture)
{
	if (layout->scrolls)
		draw_moving(layout, picture);
	else
		place(layout, layout->start, picture);
}

void vinka_matrix_step(struct vinka_layout *layout)
{
	struct vinka_cursor window = layout->window;

	if (++layout->column > vinka_font_glyph(vinka_cursor_next(layout, &window), false).width) {
		layout->column = 0;
		layout->window = window;
	}
}
