// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel as its viewer sees it
 *
 * A display is turned so that it reads upright where it hangs. So the viewer's
 * coordinates are the picture's, and take the driver's way to an LED: turned by
 * the panel, cut into tiles, and turned by the tile.
 */

#include "lib/face.h"

struct point {
	int x, y;
};

enum { A, B, C, D, E, F, G1, G2, H, I, J, K, L, M };

static struct size turn_size(struct turn turn, struct size size)
{
	if (turn.rotation == 90 || turn.rotation == 270)
		return (struct size){ size.height, size.width };
	return size;
}

/* Where a point of a picture of @size lands */
static struct point turn_point(struct turn turn, struct size size, struct point at)
{
	if (turn.mirror)
		at.x = size.width - 1 - at.x;
	switch (turn.rotation) {
	case 90:
		return (struct point){ size.height - 1 - at.y, at.x };
	case 180:
		return (struct point){ size.width - 1 - at.x, size.height - 1 - at.y };
	case 270:
		return (struct point){ at.y, size.width - 1 - at.x };
	default:
		return at;
	}
}

/* The tile that stands for all; an unwired one while there is none */
static const struct face_tile *model(const struct face *face)
{
	static const struct wiring unwired = { .num_planes = 1, .color = { NO_COLOR } };
	static const struct face_tile none = { .wiring = &unwired };

	for (int place = 0; place < face->columns * face->rows; place++)
		if (face->tile[place].wiring)
			return &face->tile[place];
	return &none;
}

static const struct face_tile *tile_or_model(const struct face *face, int place)
{
	return face->tile[place].wiring ? &face->tile[place] : model(face);
}

static struct size tile_digits(const struct face_tile *tile)
{
	int count = tile->wiring->num_digits;

	return turn_size(tile->turn, (struct size){ count, count ? 1 : 0 });
}

static struct size tile_pixels(const struct face_tile *tile)
{
	const struct wiring *wiring = tile->wiring;

	return turn_size(tile->turn,
			 (struct size){ wiring->width, wiring->height / wiring->num_planes });
}

/* The size of the face, if each tile has @part */
static struct size join(const struct face *face, struct size part)
{
	return turn_size(face->turn,
			 (struct size){ face->columns * part.width, face->rows * part.height });
}

/* Returns the place that shows *@at, and moves that into the tile's own wiring. */
static int locate(const struct face *face, struct size part, struct point *at)
{
	struct point turned = turn_point(face->turn, join(face, part), *at);
	int place = turned.y / part.height * face->columns + turned.x / part.width;

	*at = turn_point(tile_or_model(face, place)->turn, part,
			 (struct point){ turned.x % part.width, turned.y % part.height });
	return place;
}

const struct wiring *face_shape(const struct face *face)
{
	return model(face)->wiring;
}

static bool same_size(struct size a, struct size b)
{
	return a.width == b.width && a.height == b.height;
}

/* True if @tile has the shape of those that are there, of which there must be one */
bool face_takes(const struct face *face, const struct face_tile *tile)
{
	const struct face_tile *other = model(face);

	return same_size(tile_digits(tile), tile_digits(other)) &&
	       same_size(tile_pixels(tile), tile_pixels(other)) &&
	       tile->wiring->num_segments == other->wiring->num_segments &&
	       !memcmp(tile->wiring->color, other->wiring->color, sizeof(tile->wiring->color));
}

struct size face_tiles(const struct face *face)
{
	return join(face, (struct size){ 1, 1 });
}

struct size face_digits(const struct face *face)
{
	return join(face, tile_digits(model(face)));
}

/* Of one plane */
struct size face_pixels(const struct face *face)
{
	return join(face, tile_pixels(model(face)));
}

int face_place(const struct face *face, int x, int y)
{
	return locate(face, (struct size){ 1, 1 }, &(struct point){ x, y });
}

static void swap_parts(struct face_digit *digit, int a, int b)
{
	int led = digit->led[a];

	digit->led[a] = digit->led[b];
	digit->led[b] = led;
}

static void swap_sides(struct face_digit *digit)
{
	swap_parts(digit, B, F);
	swap_parts(digit, C, E);
	swap_parts(digit, H, J);
	swap_parts(digit, K, M);
	if (digit->led[G2] != NO_LED)
		swap_parts(digit, G1, G2);
	digit->reversed = !digit->reversed;
}

static void swap_top_and_bottom(struct face_digit *digit)
{
	swap_parts(digit, A, D);
	swap_parts(digit, B, C);
	swap_parts(digit, F, E);
	swap_parts(digit, H, K);
	swap_parts(digit, I, L);
	swap_parts(digit, J, M);
	if (digit->led[PART_COLON2] != NO_LED)
		swap_parts(digit, PART_COLON, PART_COLON2);
	digit->upside_down = !digit->upside_down;
}

static void turn_digit(struct face_digit *digit, struct turn turn)
{
	if (turn.mirror)
		swap_sides(digit);
	if (turn.rotation == 180) {
		swap_sides(digit);
		swap_top_and_bottom(digit);
	}
}

struct face_digit face_digit(const struct face *face, int x, int y)
{
	struct point at = { x, y };
	struct face_digit digit = { .place = locate(face, tile_digits(model(face)), &at) };
	const struct face_tile *tile = tile_or_model(face, digit.place);

	memcpy(digit.led, tile->wiring->digit[at.x], sizeof(digit.led));
	turn_digit(&digit, tile->turn);
	turn_digit(&digit, face->turn);
	return digit;
}

struct face_pixel face_pixel(const struct face *face, int x, int y)
{
	struct point at = { x, y };
	struct face_pixel pixel = { .place = locate(face, tile_pixels(model(face)), &at) };
	const struct wiring *wiring = tile_or_model(face, pixel.place)->wiring;
	int rows = wiring->height / wiring->num_planes;

	for (int plane = 0; plane < wiring->num_planes; plane++)
		pixel.led[plane] = wiring->pixel[(plane * rows + at.y) * wiring->width + at.x];
	return pixel;
}
