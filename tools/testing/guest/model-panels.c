// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: model-panels SEED STEPS
 *
 * As model, for the panels of overlays/signs.dtso: random pictures, turns and
 * faults, while tiles and whole panels go and come. Two seconds after the faults
 * stop, every tile that is there must show its part. All must be bound at the start.
 * With 0 STEPS it draws one picture on each, and checks that.
 */

#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "mishaps.h"
#include "tiles.h"

#define STEPS_PER_CHECK	25
#define COLUMNS		2
#define GRIDS		6
#define BACKLIGHT_STEPS	16
#define BLINK_LOOKS	8

#define TILE_DIGITS	3
#define ROW_DIGITS	(COLUMNS * TILE_DIGITS)
#define DIGITS		(2 * ROW_DIGITS)
#define POINT		0x80
#define NO_POINT	(-1)

#define TILE_WIDTH	6
#define TILE_HEIGHT	4
#define SIDE		12
#define PLANES		2
#define LINE_BYTES	2

struct turn {
	int degrees;
	bool mirror;
};

struct tile {
	const char *name;
	struct turn turn;
	int max_brightness;

	struct victim chip;
	struct binding binding;
	bool bound, bus_broken, surely_dark;
	unsigned int raw, want[GRIDS];
};

static struct panel {
	const char *name;
	bool is_matrix;
	int count;
	struct tile tiles[6];

	struct turn turn;
	int brightness, blink_ms, point;
	unsigned char digits[DIGITS], fb[PLANES * SIDE][LINE_BYTES];
} panels[] = {
	{ .name = "sign", .count = 4, .tiles = {
		{ .name = "sign-0", .turn = { 0, false }, .max_brightness = 16 },
		{ .name = "sign-1", .turn = { 180, true }, .max_brightness = 11 },
		{ .name = "sign-2", .turn = { 180, false }, .max_brightness = 8 },
		{ .name = "sign-3", .turn = { 0, true }, .max_brightness = 16 },
	} },
	{ .name = "wall", .is_matrix = true, .count = 6, .tiles = {
		{ .name = "wall-0", .turn = { 0, false }, .max_brightness = 16 },
		{ .name = "wall-1", .turn = { 90, false }, .max_brightness = 8 },
		{ .name = "wall-2", .turn = { 180, false }, .max_brightness = 8 },
		{ .name = "wall-3", .turn = { 270, false }, .max_brightness = 8 },
		{ .name = "wall-4", .turn = { 0, true }, .max_brightness = 16 },
		{ .name = "wall-5", .turn = { 90, true }, .max_brightness = 16 },
	} },
};

static unsigned int seed;
static int step, returns, gaps_checked, points_checked;

static void expect(const char *name, bool right, const char *what, const char *got)
{
	if (!right)
		errx(1, "seed %u, step %d: %s has the wrong %s: %s", seed, step, name, what, got);
}

static void expect_file(const char *name, const char *file, const char *want)
{
	char text[TEXT_SIZE];

	expect(name, !strcmp(get_in(VINKA, name, file, text), want), file, text);
}

static int tiles_bound(struct panel *p)
{
	int count = 0;

	for (struct tile *t = p->tiles; t < p->tiles + p->count; t++)
		count += t->bound;

	return count;
}

/* Where things land */

/* A cell of a rectangle */
struct spot {
	int x, y, width, height;
};

static struct spot turned(struct spot s, struct turn turn)
{
	if (turn.mirror)
		s.x = s.width - 1 - s.x;
	for (; turn.degrees; turn.degrees -= 90)
		s = (struct spot){ s.height - 1 - s.y, s.x, s.height, s.width };

	return s;
}

/* Follows a cell of the picture to a tile of @width by @height, and into its wiring */
static struct tile *land(struct panel *p, struct spot *s, int width, int height)
{
	struct spot on_panel = turned(*s, p->turn);
	struct tile *t = &p->tiles[on_panel.y / height * COLUMNS + on_panel.x / width];

	*s = turned((struct spot){ on_panel.x % width, on_panel.y % height, width, height },
		    t->turn);

	return t;
}

static void paint_pixel(struct panel *p, int plane, int x, int y)
{
	struct spot s = { x, y, SIDE, SIDE };
	struct tile *t = land(p, &s, TILE_WIDTH, TILE_HEIGHT);
	int led = (plane * s.height + s.y) * s.width + s.x;

	t->want[led / 8] |= 1 << led % 8;
}

/* A digit is 3 by 5 cells, and these hold its segments a to g. */
static const struct spot segments[] = {
	{ 1, 0, 3, 5 }, { 2, 1, 3, 5 }, { 2, 3, 3, 5 }, { 1, 4, 3, 5 },
	{ 0, 3, 3, 5 }, { 0, 1, 3, 5 }, { 1, 2, 3, 5 },
};

static struct tile *land_segment(struct panel *p, int digit, int segment, struct spot *s)
{
	*s = (struct spot){ digit % ROW_DIGITS * 3 + segments[segment].x,
			    digit / ROW_DIGITS * 5 + segments[segment].y, ROW_DIGITS * 3, 2 * 5 };

	return land(p, s, TILE_DIGITS * 3, 5);
}

static void paint_segment(struct panel *p, int digit, int segment)
{
	struct spot s;
	struct tile *t = land_segment(p, digit, segment, &s);

	for (int i = 0; i < COUNT(segments); i++)
		if (segments[i].x == s.x % 3 && segments[i].y == s.y)
			t->want[s.x / 3] |= 1 << i;
}

/*
 * The word that holds the point after @digit, or NULL if no LED is sure to be there. A
 * point is wired on the right of its digit, where segment b lands unless it is reversed.
 */
static unsigned int *point_after(struct panel *p, int digit)
{
	struct spot s;
	struct tile *next, *t = land_segment(p, digit, 1, &s);

	if (!t->bound)
		return NULL;
	if (s.x % 3)
		return &t->want[s.x / 3];
	if ((digit + 1) % ROW_DIGITS == 0)
		return NULL;

	next = land_segment(p, digit + 1, 1, &s);

	return next->bound && s.x % 3 == 0 ? &next->want[s.x / 3] : NULL;
}

static void paint(struct panel *p)
{
	for (struct tile *t = p->tiles; t < p->tiles + p->count; t++) {
		memset(t->want, 0, sizeof(t->want));
		t->want[0] = t->raw;
	}

	if (p->is_matrix) {
		for (int y = 0; y < PLANES * SIDE; y++)
			for (int x = 0; x < SIDE; x++)
				if (p->fb[y][x / 8] >> x % 8 & 1)
					paint_pixel(p, y / SIDE, x, y % SIDE);
		return;
	}

	for (int digit = 0; digit < DIGITS; digit++)
		for (int i = 0; i < COUNT(segments); i++)
			if (numerals[p->digits[digit]] >> i & 1)
				paint_segment(p, digit, i);
	if (p->point != NO_POINT) {
		*point_after(p, p->point) |= POINT;
		points_checked++;
	}
}

/* What is done to a panel */

static void set(const char *name, const char *file, const char *format, int value)
{
	int fd = must_open_in(VINKA, name, file);

	put(fd, format, value);
	close(fd);
}

static void write_digits(struct panel *p)
{
	char text[DIGITS + 2] = "", *end = text;

	for (int i = 0; i < DIGITS; i++)
		end += sprintf(end, "%d%s", p->digits[i], i == p->point ? "." : "");
	put_in(VINKA, p->name, "message", text);
}

static void write_pixels(struct panel *p)
{
	int fb = must_open_in(VINKA, p->name, FRAMEBUFFER), how = roll(4), crtc = 0;
	void *map = mmap(NULL, sizeof(p->fb), PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0);

	if (map == MAP_FAILED)
		err(1, "%s: cannot map the framebuffer", p->name);

	if (how)
		memcpy(map, p->fb, sizeof(p->fb));
	if ((how == 0 && write(fb, p->fb, sizeof(p->fb)) != sizeof(p->fb)) ||
	    (how == 1 && fsync(fb)) ||
	    (how == 2 && ioctl(fb, FBIO_WAITFORVSYNC, &crtc) && errno != EIO))
		err(1, "%s: framebuffer", p->name);
	munmap(map, sizeof(p->fb));
	close(fb);
}

static void draw(struct panel *p)
{
	if (p->is_matrix) {
		for (int y = 0; y < PLANES * SIDE; y++)
			for (int i = 0; i < LINE_BYTES; i++)
				p->fb[y][i] = random();
		write_pixels(p);
	} else {
		for (int i = 0; i < DIGITS; i++)
			p->digits[i] = roll(10);
		p->point = roll(DIGITS);
		write_digits(p);
	}
}

static void rotate(struct panel *p)
{
	p->turn.degrees = p->is_matrix ? 90 * roll(4) : 180 * roll(2);
	set(p->name, "rotation", "%d", p->turn.degrees);
}

static void mirror(struct panel *p)
{
	p->turn.mirror = roll(2);
	set(p->name, "mirror", "%d", p->turn.mirror);
}

static void set_brightness(struct panel *p)
{
	p->brightness = roll(BACKLIGHT_STEPS + 1);
	set(p->name, BRIGHTNESS, "%d", p->brightness);
}

static void set_blink(struct panel *p)
{
	p->blink_ms = one_in(3) ? 500 << roll(3) : 0;
	set(p->name, "blink_ms", "%d", p->blink_ms);
}

/* What is done to its tiles */

static struct tile *any_tile(struct panel *p)
{
	return &p->tiles[roll(p->count)];
}

static void set_raw(struct panel *p)
{
	struct tile *t = any_tile(p);

	if (!t->bound)
		return;
	t->raw = one_in(2) ? 0 : 1 << roll(7);
	set(t->name, "raw", "%x", t->raw);
}

static void break_bus(struct panel *p)
{
	struct tile *t = any_tile(p);

	random_bus_fault(&t->chip);
	t->bus_broken = true;
}

static void upset_chip(struct panel *p)
{
	random_upset(&any_tile(p)->chip);
}

static void mend_bus(struct tile *t)
{
	put(t->chip.fault, "none");
	t->bus_broken = false;
}

static void unbind_tile(struct tile *t)
{
	int error = tell_driver(&t->binding, "unbind");

	expect(t->name, !error, "answer to unbind", strerror(error));
	t->bound = false;
	t->raw = 0;
	t->surely_dark = !t->bus_broken && !t->chip.upset;
}

static void bind_tile(struct tile *t)
{
	int error = tell_driver(&t->binding, "bind");

	expect(t->name, !error || t->bus_broken, "answer to bind", strerror(error));
	t->bound = !error;
	t->surely_dark = false;
}

/* A panel that has lost its last tile is gone, and its next tile brings a new one. */
static void start_again(struct panel *p)
{
	struct tile *t = any_tile(p);
	char path[PATH_MAX];

	expect(p->name, !find(VINKA, p->name, "status", path), "files", "it has no tile");
	bind_tile(t);
	if (!t->bound) {
		expect(p->name, !find(VINKA, p->name, "status", path), "files", "no tile came");
		mend_bus(t);
		bind_tile(t);
	}

	expect_file(p->name, "message", "");
	expect_file(p->name, "rotation", "0");
	expect_file(p->name, "mirror", "0");
	expect_file(p->name, "blink_ms", "0");
	p->turn = (struct turn){ };
	p->blink_ms = 0;
	set_brightness(p);
	draw(p);
	returns++;
}

static void unbind_one(struct panel *p)
{
	struct tile *t = any_tile(p);

	if (t->bound)
		unbind_tile(t);
	if (!tiles_bound(p))
		start_again(p);
}

static void unbind_all(struct panel *p)
{
	if (!one_in(6))
		return;

	while (tiles_bound(p)) {
		struct tile *t = any_tile(p);

		if (t->bound)
			unbind_tile(t);
	}
	start_again(p);
}

static void bind_some(struct panel *p)
{
	for (struct tile *t = p->tiles; t < p->tiles + p->count; t++)
		if (!t->bound && one_in(2))
			bind_tile(t);
}

static void (*const actions[])(struct panel *p) = {
	draw, draw, rotate, mirror, set_brightness, set_blink, set_raw,
	break_bus, break_bus, upset_chip, unbind_one, unbind_all, bind_some, bind_some,
};

/* The checks */

static bool holds_its_part(struct tile *t, const char *folder, const char *file, char *text)
{
	char *word = get_in(folder, t->name, file, text);

	for (int grid = 0; grid < GRIDS || *word; grid++)
		if (strtoul(word, &word, 16) != (grid < GRIDS ? t->want[grid] : 0))
			return false;

	return true;
}

static bool is_dark(struct tile *t, char *text)
{
	return shows(get_in(SIM, t->name, "lit", text), "");
}

static void check_tile(struct panel *p, struct tile *t)
{
	int state, level = (p->brightness * t->max_brightness + BACKLIGHT_STEPS - 1) /
			   BACKLIGHT_STEPS;
	char text[TEXT_SIZE];

	if (!t->bound) {
		expect(t->name, !t->surely_dark || is_dark(t, text), "picture while unbound", text);
		gaps_checked++;
		return;
	}

	expect_file(t->name, "status", "ok");
	expect(t->name, holds_its_part(t, VINKA, "frame", text), "frame", text);
	if (!level)
		expect(t->name, is_dark(t, text), "picture at brightness 0", text);
	else if (!p->blink_ms)
		expect(t->name, holds_its_part(t, SIM, "lit", text), "picture", text);

	state = must_open_in(SIM, t->name, "state");
	get(state, text);
	expect(t->name, !level || field(state, "brightness") == level - 1, "step", text);
	expect(t->name, !field(state, "blink_ms"), "blinking of its own", text);
	close(state);
}

/* Of the looks in one period, only two can fall on an edge. */
static void check_blinking(struct panel *p)
{
	int bright = 0, dark = 0;
	char text[TEXT_SIZE];

	for (int i = 0; i < BLINK_LOOKS; i++, usleep(p->blink_ms * 1000 / BLINK_LOOKS)) {
		bool all_bright = true, all_dark = true;

		for (struct tile *t = p->tiles; t < p->tiles + p->count; t++) {
			all_bright &= !t->bound || holds_its_part(t, SIM, "lit", text);
			all_dark &= !t->bound || is_dark(t, text);
		}
		bright += all_bright;
		dark += all_dark;
	}
	sprintf(text, "bright in %d looks and dark in %d", bright, dark);
	expect(p->name, bright >= BLINK_LOOKS / 2 - 1 && dark >= BLINK_LOOKS / 2 - 1,
	       "blinking", text);
}

static void check(struct panel *p)
{
	char list[TEXT_SIZE], *end = list;

	for (int i = 0; i < p->count; i++)
		end += sprintf(end, "%s%d %d%s%s", i ? "\n" : "", i % COLUMNS, i / COLUMNS,
			       p->tiles[i].bound ? " " : "",
			       p->tiles[i].bound ? p->tiles[i].name : "");
	expect_file(p->name, "tiles", list);
	expect_file(p->name, "status", tiles_bound(p) == p->count ? "ok" : "error");

	paint(p);
	for (struct tile *t = p->tiles; t < p->tiles + p->count; t++)
		check_tile(p, t);
	if (p->blink_ms && p->brightness)
		check_blinking(p);
}

static void refresh_upset_tiles(int ms)
{
	for (struct panel *p = panels; p < panels + COUNT(panels); p++)
		for (struct tile *t = p->tiles; t < p->tiles + p->count; t++)
			if (t->bound && t->chip.upset) {
				set(t->name, "refresh_ms", "%d", ms);
				t->chip.upset = ms;
			}
}

static void stop_faults_and_check(void)
{
	for (struct panel *p = panels; p < panels + COUNT(panels); p++) {
		for (struct tile *t = p->tiles; t < p->tiles + p->count; t++)
			mend_bus(t);
		/* A point with no LED would take a digit, and the text would scroll. */
		if (p->point != NO_POINT && !point_after(p, p->point)) {
			p->point = NO_POINT;
			write_digits(p);
		}
	}

	refresh_upset_tiles(1000);
	usleep(1900000);
	refresh_upset_tiles(0);
	usleep(100000);
	for (struct panel *p = panels; p < panels + COUNT(panels); p++)
		check(p);
}

static void open_panel(struct panel *p)
{
	for (struct tile *t = p->tiles; t < p->tiles + p->count; t++) {
		open_victim(&t->chip, t->name);
		t->binding = binding_of(t->name);
		t->bound = true;
		/* Whatever came before may have upset it. */
		t->chip.upset = true;
		put_in(VINKA, t->name, "raw", "");
	}

	p->point = NO_POINT;
	put_in(VINKA, p->name, "message", "");
	put_in(VINKA, p->name, "blink_ms", "0");
	p->brightness = 1 + roll(BACKLIGHT_STEPS);
	set(p->name, BRIGHTNESS, "%d", p->brightness);
	rotate(p);
	mirror(p);
	draw(p);
}

int main(int argc, char **argv)
{
	int steps;

	if (argc != 3)
		errx(2, "usage: model-panels SEED STEPS");

	seed = atoi(argv[1]);
	steps = atoi(argv[2]);
	srandom(seed);
	for (struct panel *p = panels; p < panels + COUNT(panels); p++)
		open_panel(p);
	stop_faults_and_check();
	if (!steps)
		return 0;

	for (step = 1; step <= steps; step++) {
		struct panel *p = &PICK(panels);

		PICK(actions)(p);
		random_pause();
		if (step % STEPS_PER_CHECK == 0 || step == steps)
			stop_faults_and_check();
	}

	printf("%d panels came back; %d gaps and %d points were checked\n",
	       returns, gaps_checked, points_checked);

	return !returns || !gaps_checked || !points_checked;
}
