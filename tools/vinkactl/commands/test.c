// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl test */

#include "commands/commands.h"
#include "lib/borrow.h"
#include "lib/wait.h"

#define LONG_MS		1500
#define MEDIUM_MS	500
#define SHORT_MS	150

/* What is to be lit next, by place */
static struct frame next[MAX_TILES];

/* Lights that and nothing else, and begins another picture. */
static void light(const struct panel *panel, int ms)
{
	for (int place = -1; next_tile(panel, &place);)
		display_set_raw(panel->tile[place], &next[place]);
	memset(next, 0, sizeof(next));
	wait_for(NO_FD, ms);
}

static void light_one(const struct panel *panel, int place, int led, int ms)
{
	frame_add(&next[place], led);
	light(panel, ms);
}

static void light_all(const struct panel *panel, int ms)
{
	for (int place = -1; next_tile(panel, &place);)
		next[place] = panel->tile[place]->mask;
	light(panel, ms);
}

static void test_tiles(const struct panel *panel)
{
	for (int place = 0; place < panel->places; place++) {
		const struct display *tile = panel->tile[place];

		printf("column %d, row %d: %s\n", place % panel->face.columns,
		       place / panel->face.columns, tile ? tile->name : "missing");
		if (tile)
			next[place] = tile->mask;
		light(panel, MEDIUM_MS);
	}
}

static void test_digits(const struct panel *panel)
{
	struct size size = face_digits(&panel->face);

	for (int i = 0; i < size.width * size.height; i++) {
		struct face_digit digit = face_digit(&panel->face, i % size.width, i / size.width);

		if (!panel->tile[digit.place])
			continue;
		printf("digit %d:", i + 1);
		for (int part = 0; part < NUM_PARTS; part++) {
			if (digit.led[part] == NO_LED)
				continue;
			printf(" %s", part_name(face_shape(&panel->face), part));
			light_one(panel, digit.place, digit.led[part], SHORT_MS);
		}
		putchar('\n');
		for (int part = 0; part < NUM_PARTS; part++)
			frame_add(&next[digit.place], digit.led[part]);
		light(panel, MEDIUM_MS);
	}
}

static void add_pixel(const struct panel *panel, int plane, int x, int y)
{
	struct face_pixel pixel = face_pixel(&panel->face, x, y);

	frame_add(&next[pixel.place], pixel.led[plane]);
}

static void test_plane(const struct panel *panel, int plane)
{
	const char *color = color_name(face_shape(&panel->face)->color[plane]);
	struct size size = face_pixels(&panel->face);

	if (color)
		printf("in %s\n", color);
	puts("rows, from the top");
	for (int y = 0; y < size.height; y++) {
		for (int x = 0; x < size.width; x++)
			add_pixel(panel, plane, x, y);
		light(panel, SHORT_MS);
	}
	puts("columns, from the left");
	for (int x = 0; x < size.width; x++) {
		for (int y = 0; y < size.height; y++)
			add_pixel(panel, plane, x, y);
		light(panel, SHORT_MS);
	}
}

static void test_matrix(const struct panel *panel)
{
	const struct wiring *shape = face_shape(&panel->face);

	for (int plane = 0; shape->width && plane < shape->num_planes; plane++)
		test_plane(panel, plane);
}

/* Among several tiles, a line must say which it is about. */
static void name_tile(const struct panel *panel, int place)
{
	if (display_has_tiles(panel->display))
		printf("%s: ", panel->tile[place]->name);
}

static void test_icons(const struct panel *panel, int place)
{
	const struct wiring *wiring = &panel->tile[place]->wiring;

	for (int i = 0; i < wiring->num_icons; i++) {
		char *name = icon_name(&wiring->icon[i]);

		name_tile(panel, place);
		printf("icon %s\n", name);
		free(name);
		light_one(panel, place, wiring->icon[i].led, MEDIUM_MS);
	}
}

static void test_grids(const struct panel *panel, int place)
{
	const struct frame *mask = &panel->tile[place]->mask;

	for (int grid = 0; grid < mask->grids; grid++) {
		name_tile(panel, place);
		printf("grid %d:", grid);
		for (int led = LED(grid, 0); led < LED(grid + 1, 0); led++) {
			if (!frame_has(mask, led))
				continue;
			printf(" %d", LED_SEG(led));
			light_one(panel, place, led, SHORT_MS);
		}
		putchar('\n');
	}
}

static void test_brightness(const struct panel *panel)
{
	fputs("brightness:", stdout);
	for (int step = 0; step <= panel->display->max_brightness; step++) {
		printf(" %d", step);
		display_set_brightness(panel->display, step);
		light_all(panel, SHORT_MS);
	}
	putchar('\n');
}

static int run(struct args *args)
{
	const struct display *display;
	struct panel *panel;

	expect_no_options(args);
	display = display_pick(args->display);
	panel = panel_open(display);
	panel_borrow(panel);
	puts("every LED");
	light_all(panel, LONG_MS);
	if (display_has_tiles(display))
		test_tiles(panel);
	test_digits(panel);
	test_matrix(panel);
	for (int place = -1; next_tile(panel, &place);) {
		if (wiring_is_empty(&panel->tile[place]->wiring))
			test_grids(panel, place);
		test_icons(panel, place);
	}
	if (display->backlight)
		test_brightness(panel);

	for (int place = -1; next_tile(panel, &place);)
		if (!display_answers(panel->tile[place]))
			die("%s stopped answering; see 'vinkactl doctor'",
			    panel->tile[place]->name);
	if (panel_missing(panel))
		die("%s lacks %d of its %d tiles; see 'vinkactl doctor'", display->name,
		    panel_missing(panel), panel->places);
	panel_close(panel);
	return EXIT_SUCCESS;
}

const struct command test_command = {
	.name = "test",
	.usage = "",
	.summary = "light everything in turn, then restore the display",
	.help = "Light every LED, then each tile, segment, row, column and icon, and go through\n"
		"the brightness steps. The display is restored afterwards, also on Ctrl-C.\n",
	.run = run,
};
