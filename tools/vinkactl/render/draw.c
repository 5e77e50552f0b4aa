// SPDX-License-Identifier: GPL-2.0-only
/* Draws panels as an eye would see them */

#include "lib/color.h"
#include "lib/utf8.h"
#include "render/draw.h"

#define INK_UNLIT	235
#define INK_EDGE	242
#define INK_TEXT	250

/* The columns that a panel's edges and margins take */
#define EDGES		4
/* Icons wrap under the digits, but not in less room than this. */
#define MIN_ICON_ROOM	24

/* A digit's picture. For each character in @glyphs, @parts has its segment, from 'a'. */
struct shape {
	int width, height;
	const char *parts[5];
	const char *glyphs[5];
	int colon_rows[2];
	char32_t dot;		/* a point, or half a colon */
};

static const struct shape seg7 = {
	5, 4,
	{ " aaa ", "f   b", "egggc", "edddc" },
	{ " ▄▄▄ ", "█   █", "▄▀▀▀▄", "▀▄▄▄▀" },
	{ 1, 2 }, U'▄',
};

static const struct shape seg14 = {
	7, 5,
	{ " aaaaa ", "f ijk b", " gg hh ", "e lmn c", " ddddd " },
	{ " ━━━━━ ",
	  "┃ ╲┃╱ ┃",
	  " ━━ ━━ ",
	  "┃ ╱┃╲ ┃",
	  " ━━━━━ " },
	{ 1, 3 }, U'•',
};

/* Of the terminal's cube of 6 by 6 by 6 colours, which starts at ink 16 */
static int mixed_ink(const struct glow *glow, int mix)
{
	int level = 3 + (glow->brightness > 20) + (glow->brightness > 50);

	return 16 + level * (36 * !!(mix & MIX_RED) + 6 * !!(mix & MIX_GREEN) +
			     !!(mix & MIX_BLUE));
}

static int icon_ink(const struct glow *glow, const struct icon *icon)
{
	/* By LED_COLOR_ID_* */
	static const __u8 inks[] = {
		231, 196, 46, 33, 214, 135, 226, 88, 231, 231, 129, 208, 212, 51, 118,
	};

	if (icon->color < 0 || icon->color >= ARRAY_SIZE(inks))
		return mixed_ink(glow, MIX_RED);
	return inks[icon->color];
}

/* NULL for a gap */
static const struct glow *glow_at(const struct sight *sight, int place)
{
	return sight->face->tile[place].wiring ? &sight->glow[place] : NULL;
}

/* Unlit segments are a faint shape in colour, and would only confuse without it. */
static void draw_segment(struct canvas *canvas, int x, int y, char32_t glyph,
			 const struct glow *glow, int led)
{
	if (!glow || led == NO_LED)
		canvas_put(canvas, x, y, ' ', INK_UNLIT);
	else if (frame_has(&glow->lit, led))
		canvas_put(canvas, x, y, glyph, mixed_ink(glow, MIX_RED));
	else
		canvas_put(canvas, x, y, terminal_has_color() ? glyph : ' ', INK_UNLIT);
}

static void draw_dot(struct canvas *canvas, int x, int y, bool lit, int ink)
{
	canvas_put(canvas, x, y, lit || terminal_has_color() ? U'●' : U'·',
		   lit ? ink : INK_UNLIT + 2);
}

/* Right of what @canvas has. A turned digit has its point and colon where they really are. */
static void draw_digit(struct canvas *canvas, const struct shape *shape,
		       const struct face_digit *digit, const struct glow *glow)
{
	const int *led = digit->led;
	int marks = led[PART_COLON] == NO_LED ? 1 : 3;
	int left = canvas->width + (digit->reversed ? marks : 0);
	int point = digit->reversed ? left - 1 : left + shape->width;
	int colon = digit->reversed ? point - 1 : point + 1;
	int point_row = digit->upside_down ? 0 : shape->height - 1;

	for (int y = 0; y < shape->height; y++) {
		const char *glyphs = shape->glyphs[y];

		for (int x = 0; x < shape->width; x++) {
			char part = shape->parts[y][x];

			draw_segment(canvas, left + x, y, utf8_next(&glyphs), glow,
				     part == ' ' ? NO_LED : led[part - 'a']);
		}
		draw_segment(canvas, point, y, shape->dot, glow,
			     y == point_row ? led[PART_POINT] : NO_LED);
	}
	if (led[PART_COLON] == NO_LED)
		return;
	draw_segment(canvas, colon, shape->colon_rows[0], shape->dot, glow, led[PART_COLON]);
	draw_segment(canvas, colon, shape->colon_rows[1], shape->dot, glow,
		     led[led[PART_COLON2] == NO_LED ? PART_COLON : PART_COLON2]);
	if (!digit->reversed)
		draw_segment(canvas, colon + 1, 0, ' ', glow, NO_LED);
}

/* A row that is too long for the terminal is folded between two tiles. */
static void draw_digit_row(struct canvas *canvas, const struct sight *sight, int y)
{
	const struct face *face = sight->face;
	const struct shape *shape = face_shape(face)->num_segments == 7 ? &seg7 : &seg14;
	int width = face_digits(face).width, per_tile = width / face_tiles(face).width;
	int left = 0, top = canvas->height;

	for (int first = 0; first < width; first += per_tile) {
		struct canvas tile = {};

		for (int x = first; x < first + per_tile; x++) {
			struct face_digit digit = face_digit(face, x, y);

			draw_digit(&tile, shape, &digit, glow_at(sight, digit.place));
		}
		if (left && left + tile.width + EDGES > terminal_width()) {
			left = 0;
			top = canvas->height;
		}
		canvas_paste(canvas, left, top, &tile);
		left += tile.width;
		canvas_free(&tile);
	}
}

/* Without colour, a pixel of several planes is the initial of its mix. */
static void draw_pixel(struct canvas *canvas, int x, int y, const struct sight *sight,
		       const struct face_pixel *pixel)
{
	const struct wiring *shape = face_shape(sight->face);
	const struct glow *glow = glow_at(sight, pixel->place);
	int mix = 0;

	if (!glow) {
		canvas_put(canvas, x, y, ' ', INK_UNLIT);
		return;
	}
	for (int plane = 0; plane < shape->num_planes; plane++)
		if (frame_has(&glow->lit, pixel->led[plane]))
			mix |= mix_of_color(shape->color[plane]) ?: MIX_RED;
	if (mix && shape->num_planes > 1 && !terminal_has_color())
		canvas_put(canvas, x, y, " RGYBMCW"[mix], INK_TEXT);
	else
		draw_dot(canvas, x, y, mix, mixed_ink(glow, mix));
}

/* Pixels look square with a space between them, which a wide panel has no room for. */
static void draw_matrix(struct canvas *canvas, const struct sight *sight)
{
	const struct face *face = sight->face;
	struct size size = face_pixels(face);
	bool tight = face_tiles(face).width > 1 && 2 * size.width - 1 + EDGES > terminal_width();
	int top = canvas->height;

	for (int y = size.height - 1; y >= 0; y--) {
		for (int x = size.width - 1; x >= 0; x--) {
			struct face_pixel pixel = face_pixel(face, x, y);

			draw_pixel(canvas, tight ? x : 2 * x, top + y, sight, &pixel);
		}
	}
}

/* Icons that differ only in their number are a row of dots with one name. */
static void draw_icons(struct canvas *canvas, const struct wiring *wiring, const struct glow *glow,
		       int room)
{
	const struct icon *icon = wiring->icon, *end = icon + wiring->num_icons;
	int x = 0, y = 0;

	while (icon < end) {
		struct icon first = *icon;
		int count = 1;
		char *name;

		while (first.enumerator >= 0 && icon + count < end &&
		       icon[count].color == first.color &&
		       streq(icon[count].function, first.function))
			count++;
		if (count > 1)
			first.enumerator = -1;
		name = icon_name(&first);

		if (x && x + 2 * count + (int)strlen(name) > room) {
			x = 0;
			y++;
		}
		for (; count--; icon++, x += 2)
			draw_dot(canvas, x, y, frame_has(&glow->lit, icon->led),
				 icon_ink(glow, icon));
		x = canvas_text(canvas, x, y, name, INK_TEXT) + 2;
		free(name);
	}
}

/* With no wiring: a row for each grid, a column for each segment */
static void draw_grid(struct canvas *canvas, const struct glow *glow)
{
	static const char hex[] = "0123456789abcdef";

	for (int led = 0; led < MAX_LEDS; led++) {
		int x = 2 + 2 * LED_SEG(led), y = 1 + LED_GRID(led);

		if (!frame_has(&glow->mask, led))
			continue;
		canvas_put(canvas, x, 0, hex[LED_SEG(led)], INK_EDGE);
		canvas_put(canvas, 0, y, hex[LED_GRID(led)], INK_EDGE);
		draw_dot(canvas, x, y, frame_has(&glow->lit, led), mixed_ink(glow, MIX_RED));
	}
}

/* What a row of tiles has besides the picture, in the order of their places */
static void draw_extras(struct canvas *canvas, const struct sight *sight, int y, int room)
{
	int left = 0, top = canvas->height;

	for (int x = 0; x < face_tiles(sight->face).width; x++) {
		int place = face_place(sight->face, x, y);
		const struct wiring *wiring = sight->face->tile[place].wiring;
		struct canvas tile = {};

		if (wiring && wiring_is_empty(wiring))
			draw_grid(&tile, &sight->glow[place]);
		else if (wiring)
			draw_icons(&tile, wiring, &sight->glow[place], room);
		if (left && tile.width && left + tile.width + EDGES > terminal_width()) {
			left = 0;
			top = canvas->height;
		}
		canvas_paste(canvas, left, top, &tile);
		left += larger(room, tile.width + 2);
		canvas_free(&tile);
	}
}

static void draw_face(struct canvas *canvas, const struct sight *sight)
{
	struct size tiles = face_tiles(sight->face);
	int room;

	for (int y = 0; y < face_digits(sight->face).height; y++)
		draw_digit_row(canvas, sight, y);
	draw_matrix(canvas, sight);
	room = larger(canvas->width / tiles.width, MIN_ICON_ROOM);
	for (int y = 0; y < tiles.height; y++)
		draw_extras(canvas, sight, y, room);
}

static void draw_box(struct canvas *box, int width, int height)
{
	static const char32_t glyphs[3][3] = {
		{ U'╭', U'─', U'╮' },
		{ U'│', U' ', U'│' },
		{ U'╰', U'─', U'╯' },
	};

	for (int y = height - 1; y >= 0; y--) {
		const char32_t *row = glyphs[(y > 0) + (y == height - 1)];

		for (int x = width - 1; x >= 0; x--)
			canvas_put(box, x, y, row[(x > 0) + (x == width - 1)], INK_EDGE);
	}
}

static void draw_caption(struct canvas *box, int x, int y, const char *text, int ink)
{
	canvas_put(box, x, y, ' ', ink);
	canvas_put(box, canvas_text(box, x + 1, y, text, ink), y, ' ', ink);
}

void picture_add(struct picture *picture, const struct canvas *box)
{
	if (picture->x + box->width > terminal_width()) {
		picture->x = 0;
		picture->y = picture->canvas.height;
	}
	canvas_paste(&picture->canvas, picture->x, picture->y, box);
	picture->x += box->width;
}

void draw_panel(struct picture *picture, const struct sight *sight)
{
	int note = strlen(sight->note), caption = larger(strlen(sight->title), note);
	struct canvas face = {}, box = {};

	draw_face(&face, sight);
	draw_box(&box, larger(face.width, caption + 2) + EDGES, face.height + 2);
	canvas_paste(&box, (box.width - face.width) / 2, 1, &face);
	draw_caption(&box, 2, 0, sight->title, INK_TEXT);
	if (note)
		draw_caption(&box, box.width - note - EDGES, box.height - 1, sight->note, INK_EDGE);

	picture_add(picture, &box);
	canvas_free(&face);
	canvas_free(&box);
}
