// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lays text out on digits or on a matrix
 *
 * A scroll step reads no further than the surface is wide, so it costs the same
 * for a text of any length.
 */

#include <linux/string.h>

#include "../compat.h"
#include "layout.h"

/* Decides whether the text scrolls, or where it stands. Any change but a step needs this. */
void vinka_layout_fit(struct vinka_layout *layout)
{
	if (layout->surface->num_segments)
		layout->scrolls = !vinka_digits_fit(layout);
	else
		layout->scrolls = !vinka_matrix_fit(layout);
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_fit);

/* Fills all of the @picture's cells */
void vinka_layout_draw(const struct vinka_layout *layout, const struct vinka_picture *picture)
{
	memset32(picture->steady, 0, layout->surface->num_cells);
	memset32(picture->blinking, 0, layout->surface->num_cells);

	if (layout->surface->num_segments)
		vinka_digits_draw(layout, picture);
	else
		vinka_matrix_draw(layout, picture);
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_draw);

/* Puts a text at its start. A new text needs this. */
void vinka_layout_rewind(struct vinka_layout *layout)
{
	layout->window = (struct vinka_cursor){ .rest = layout->text };
	layout->column = 0;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_rewind);

/* Moves a text that scrolls on by one cell or column. Returns whether it is back at its start. */
bool vinka_layout_step(struct vinka_layout *layout)
{
	struct vinka_text rest;

	if (layout->surface->num_segments)
		vinka_digits_step(layout);
	else
		vinka_matrix_step(layout);

	rest = layout->window.rest;
	if (layout->window.spaces < layout->gap || vinka_text_next(&rest) != VINKA_END)
		return false;

	vinka_layout_rewind(layout);

	return true;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_step);

void vinka_layout_init(struct vinka_layout *layout, const struct vinka_surface *surface)
{
	*layout = (struct vinka_layout){ .surface = surface };
	vinka_map_load(&layout->map, surface->num_segments, VINKA_FONT_CLEAR);
}
EXPORT_SYMBOL_FOR_TESTS(vinka_layout_init);
