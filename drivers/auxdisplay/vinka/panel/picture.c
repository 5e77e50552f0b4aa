// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns a panel's picture, and splits it among the tiles
 *
 * The picture takes the panel's turn, is cut into tiles, and each piece takes
 * its tile's turn. The code goes the other way: from each LED back to the part
 * of the picture that it shows. Digits are placed as one row of pixels a tile.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "../text/font.h"
#include "panel.h"

/* Returns where in the picture @at is, on a @tile whose wiring has @size */
static struct vinka_xy locate(const struct vinka_tile *tile, struct vinka_xy size,
			      struct vinka_xy at)
{
	const struct vinka_panel *panel = tile->panel;
	unsigned int index = tile - panel->tiles;

	at = vinka_turn_back(tile->turn, size, at);
	size = vinka_turn_size(tile->turn, size);
	at.x += index % panel->grid.x * size.x;
	at.y += index / panel->grid.x * size.y;
	size.x *= panel->grid.x;
	size.y *= panel->grid.y;

	return vinka_turn_back(panel->turn, size, at);
}

/* Whether the tile that shows the picture's digit @cell runs from right to left */
static bool is_reversed(const struct vinka_panel *panel, unsigned int cell)
{
	return panel->reversed & BIT_ULL(cell / panel->shape.num_digits);
}

/*
 * A point or colon is wired after its digit, so on a reversed tile it comes
 * before @cell in the picture. Returns the cell that it follows; -1 at the left
 * edge, and at a seam where that cell has its own.
 */
static int cell_before_marks(const struct vinka_panel *panel, unsigned int cell, bool reversed)
{
	if (!reversed)
		return cell;

	if (!(cell % (panel->grid.x * panel->shape.num_digits)) || !is_reversed(panel, cell - 1))
		return -1;

	return cell - 1;
}

static void survey_digits(struct vinka_panel *panel)
{
	const struct vinka_xy size = { panel->shape.num_digits, 1 };
	u32 point = BIT(panel->shape.num_segments), *marks = panel->surface.marks;
	struct vinka_tile *tile;
	struct vinka_xy at;
	int digit, cell;

	panel->reversed = 0;
	for (tile = panel->tiles; tile < vinka_tiles_end(panel); tile++) {
		at = locate(tile, size, (struct vinka_xy){ });
		tile->first_cell = at.y * panel->grid.x * size.x + at.x;
		if (vinka_is_reversed(tile->turn) != vinka_is_reversed(panel->turn))
			panel->reversed |= BIT_ULL(tile->first_cell / size.x);
	}

	memset32(marks, 0, panel->surface.num_cells);
	for (tile = panel->tiles; tile < vinka_tiles_end(panel); tile++) {
		bool reversed = is_reversed(panel, tile->first_cell);

		for (digit = 0; digit < size.x; digit++) {
			cell = tile->first_cell + (reversed ? -digit : digit);
			cell = cell_before_marks(panel, cell, reversed);
			if (cell >= 0)
				marks[cell] = (tile->points & BIT(digit) ? point : 0) |
					      (tile->colons & BIT(digit) ? VINKA_COLON : 0);
		}
	}
}

/* Finds what the panel has to draw on, after a tile has come or the turn has changed */
void vinka_survey(struct vinka_panel *panel)
{
	const struct vinka_xy size = {
		panel->grid.x * panel->shape.width, panel->grid.y * panel->shape.height
	};

	lockdep_assert_held(&panel->lock);

	panel->size = vinka_turn_size(panel->turn, size);
	if (panel->shape.num_digits)
		survey_digits(panel);
	else
		WRITE_ONCE(panel->surface.num_cells, panel->size.x);
}

static void draw_digits(const struct vinka_tile *tile, const u32 *cells, struct vinka_frame *frame)
{
	const struct vinka_wiring *wiring = &tile->device->wiring;
	const struct vinka_panel *panel = tile->panel;
	bool reversed = is_reversed(panel, tile->first_cell);
	bool upside_down = tile->turn.rotation != panel->turn.rotation;
	u32 segments = BIT(wiring->num_segments) - 1;
	int i, cell = tile->first_cell, before;
	unsigned long lit;

	for (i = 0; i < wiring->num_digits; i++, cell += reversed ? -1 : 1) {
		lit = cells[cell] & segments;
		if (reversed || upside_down)
			lit = vinka_flip_segments(lit, wiring->num_segments, reversed, upside_down);

		before = cell_before_marks(panel, cell, reversed);
		if (before >= 0)
			lit |= cells[before] & ~segments;

		for (lit &= wiring->digits[i].present; lit; lit &= lit - 1)
			vinka_frame_light(frame, wiring->digits[i].leds[__ffs(lit)]);
	}
}

/**
 * struct plane - a picture in one colour
 * @columns: as the cells of a text; NULL if @rows has it
 * @rows: as in a framebuffer, with the leftmost pixel in bit 0
 * @pitch: bytes in a row
 */
struct plane {
	const u32 *columns;
	const u8 *rows;
	unsigned int pitch;
};

static bool is_lit(const struct plane *plane, unsigned int x, unsigned int y)
{
	if (plane->columns)
		return y < VINKA_FONT_HEIGHT && (plane->columns[x] & BIT(y));

	return plane->rows[y * plane->pitch + x / BITS_PER_BYTE] & BIT(x % BITS_PER_BYTE);
}

static void draw_plane(const struct vinka_tile *tile, unsigned int index,
		       const struct plane *plane, struct vinka_frame *frame)
{
	const struct vinka_wiring *wiring = &tile->device->wiring;
	const struct vinka_xy size = { wiring->width, wiring->height };
	const struct vinka_led *pixel = &wiring->pixels[index * size.x * size.y];
	struct vinka_xy origin = locate(tile, size, (struct vinka_xy){ 0, 0 });
	struct vinka_xy right = locate(tile, size, (struct vinka_xy){ 1, 0 });
	struct vinka_xy down = locate(tile, size, (struct vinka_xy){ 0, 1 });
	int x, y;

	for (y = 0; y < size.y; y++)
		for (x = 0; x < size.x; x++, pixel++)
			if (is_lit(plane,
				   origin.x + x * (right.x - origin.x) + y * (down.x - origin.x),
				   origin.y + x * (right.y - origin.y) + y * (down.y - origin.y)))
				vinka_frame_light(frame, *pixel);
}

static void draw_cells(const struct vinka_tile *tile, const u32 *cells, struct vinka_frame *frame)
{
	const struct vinka_panel *panel = tile->panel;
	const struct plane plane = { .columns = cells };
	unsigned int i;

	if (panel->shape.num_digits)
		draw_digits(tile, cells, frame);
	else
		for (i = 0; i < panel->shape.num_planes; i++)
			if (panel->text_planes & BIT(i))
				draw_plane(tile, i, &plane, frame);
}

/* Shows the panel's picture of its text. Only a tile whose part has changed is written to. */
void vinka_show_text(struct vinka_panel *panel)
{
	struct vinka_tile *tile;

	lockdep_assert_held(&panel->lock);

	for (tile = panel->tiles; tile < vinka_tiles_end(panel); tile++) {
		struct vinka_frame steady = { }, blinking = { };

		if (!tile->device)
			continue;

		draw_cells(tile, panel->picture.steady, &steady);
		if (panel->blinks_part)
			draw_cells(tile, panel->picture.blinking, &blinking);
		vinka_set_text(tile->device, &steady, &blinking);
	}
}

/* @bitmap has plane under plane, at @pitch bytes a row. NULL is dark. */
void vinka_show_bitmap(struct vinka_panel *panel, const u8 *bitmap, unsigned int pitch)
{
	struct plane plane = { .pitch = pitch };
	struct vinka_tile *tile;
	unsigned int i;

	lockdep_assert_held(&panel->lock);

	for (tile = panel->tiles; tile < vinka_tiles_end(panel); tile++) {
		struct vinka_frame frame = { };

		if (!tile->device)
			continue;

		for (i = 0; bitmap && i < panel->shape.num_planes; i++) {
			plane.rows = bitmap + i * panel->size.y * pitch;
			draw_plane(tile, i, &plane, &frame);
		}

		vinka_set_layer(tile->device, VINKA_LAYER_FB, &frame);
	}
}

/* Waits until every chip has been sent its part. Returns -EIO if one cannot be reached. */
int vinka_wait_for_tiles(struct vinka_panel *panel)
{
	struct vinka_tile *tile;
	int ret = 0;

	mutex_lock(&panel->tiles_lock);
	for (tile = panel->tiles; tile < vinka_tiles_end(panel); tile++)
		if (tile->device)
			ret = vinka_bus_wait(tile->device) ?: ret;
	mutex_unlock(&panel->tiles_lock);

	return ret;
}
