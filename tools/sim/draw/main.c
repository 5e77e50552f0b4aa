// SPDX-License-Identifier: GPL-2.0-only
/*
 * vinka-sim-draw [--watch | NAME...]
 *
 * Draws what the simulated chips light: all, or those named. With --watch the
 * picture stays at the top of the terminal, and follows the chips.
 */

#include "lib/dt.h"
#include "lib/file.h"
#include "lib/wait.h"
#include "pin.h"
#include "render/draw.h"

#define SIM_DIR		"/sys/kernel/debug/vinka-sim"
#define CLASS_DIR	"/sys/class/vinka"
#define BACKLIGHT_DIR	"/sys/class/backlight"
#define LOOK_MS		100

struct chip {
	const char *dir;
	char *node;		/* its folder in sysfs, or NULL */
	struct wiring wiring;
	struct mounting mounting;
	bool idle_tile;		/* a tile that had no driver when we started */
};

/* Chips that are seen as one. Most are a single chip. */
struct group {
	const char *panel;	/* its name, or NULL for a chip by itself */
	const struct chip *first;
	const struct chip *chip[MAX_TILES];	/* by place */
	struct face face;
};

static struct group *groups;
static int num_groups;

/* What follows "@key=" in @state, to the end of all its lines */
static const char *state_value(const char *state, const char *key)
{
	for (const char *line = state; line; line = strchr(line, '\n')) {
		line += *line == '\n';
		if (starts_with(line, key) && line[strlen(key)] == '=')
			return line + strlen(key) + 1;
	}
	die("a simulated chip's state has no %s", key);
}

/* A number of a display's backlight; @fallback if it has none, or no driver */
static int backlight_number(const char *display, const char *name, int fallback)
{
	char *dir = display ? path_join(BACKLIGHT_DIR, basename(display)) : NULL;
	char *text = dir ? file_text(dir, name) : NULL;
	int number = text ? atoi(text) : fallback;

	free(text);
	free(dir);
	return number;
}

/* Returns its brightness on @display's scale, as a text to free, or NULL if it is off. */
static char *read_glow(const struct chip *chip, const char *display, struct glow *glow)
{
	char *state = must_read(chip->dir, "state"), *note;
	const char *part = state_value(state, "chip");
	int steps = starts_with(part, "vk16k") || starts_with(part, "vk16d") ? 16 : 8;
	int step = atoi(state_value(state, "brightness")) + 1;

	/* Several of a panel's steps may be one of the chip's. */
	if (mounting_is_tile(&chip->mounting))
		step = backlight_number(display, "brightness", step);
	steps = backlight_number(display, "max_brightness", steps);
	glow->lit = frame_read(chip->dir, "lit");
	glow->brightness = 100 * step / larger(steps, 1);
	for (int grid = 0; grid < glow->lit.grids; grid++)
		glow->mask.word[grid] = strtoul(state_value(state, "segments"), NULL, 16);
	note = atoi(state_value(state, "on")) ? xasprintf("%d/%d", step, steps) : NULL;
	free(state);
	return note;
}

/* The folder of the display that a driver has made of @chip, or NULL. Free it. */
static char *display_dir(const struct chip *chip)
{
	char *found = path_join(CLASS_DIR, basename(chip->dir));
	glob_t dirs;

	/* Nearly always both go by the label. One that was attached has nothing else in common. */
	if (file_exists(found, "chip"))
		return found;
	free(found);
	found = NULL;
	dirs = file_glob(CLASS_DIR, "*");
	for (size_t i = 0; chip->node && !found && i < dirs.gl_pathc; i++) {
		char *node = file_link(dirs.gl_pathv[i], "device/of_node");

		if (node && streq(node, chip->node))
			found = xstrdup(dirs.gl_pathv[i]);
		free(node);
	}
	globfree(&dirs);
	return found;
}

static const char *group_name(const struct group *group)
{
	return group->panel ?: basename(group->first->dir);
}

/* The lower edge tells of the first chip with a key down, or else of the first that is on. */
static struct canvas draw_group(struct group *group)
{
	char *dir = group->panel ? path_join(CLASS_DIR, group->panel) : display_dir(group->first);
	struct sight sight = { .title = group_name(group), .face = &group->face };
	char *pressed = NULL, *level = NULL;
	struct picture picture = {};

	/* No chip knows how it hangs. Whoever writes to rotation has turned it so. */
	group->face.turn = group->panel ? (struct turn){} : group->first->mounting.turn;
	if (dir)
		group->face.turn = turn_read(dir, group->face.turn);
	for (int place = 0; place < MAX_TILES; place++) {
		const struct chip *chip = group->chip[place];
		char *keys, *note;

		if (!chip)
			continue;
		keys = must_read(chip->dir, "keys");
		note = read_glow(chip, dir, &sight.glow[place]);
		if (*keys && !pressed)
			pressed = xasprintf("key %.12s", keys);
		if (note && !level)
			level = xstrdup(note);
		free(note);
		free(keys);
	}
	if (!level && !backlight_number(dir, "brightness", 1))
		level = xasprintf("0/%d", backlight_number(dir, "max_brightness", 0));
	sight.note = pressed ?: level ?: "off";
	draw_panel(&picture, &sight);
	free(pressed);
	free(level);
	free(dir);
	return picture.canvas;
}

static void read_node(struct chip *chip)
{
	char *path = must_read(chip->dir, "node"), *dir;
	void *fdt;

	if (*path != '/') {
		wiring_init(&chip->wiring);
	} else {
		chip->node = xasprintf(DT_ROOT "%s", path);
		fdt = dt_load(chip->node);
		wiring_read(&chip->wiring, fdt);
		chip->mounting = mounting_read(fdt, 0);
		dir = display_dir(chip);
		chip->idle_tile = mounting_is_tile(&chip->mounting) && !dir;
		free(dir);
		free(fdt);
	}
	free(path);
}

static struct group *add_group(const struct chip *chip, const char *panel)
{
	struct group *group = &groups[num_groups++];

	group->panel = panel;
	group->first = chip;
	group->face.columns = panel ? chip->mounting.columns : 1;
	group->face.rows = panel ? chip->mounting.rows : 1;
	return group;
}

/* Returns false for a chip that is no tile, or one that its panel has no place for. */
static bool join_panel(const struct chip *chip)
{
	const struct mounting *mounting = &chip->mounting;
	struct face_tile tile = { &chip->wiring, mounting->turn };
	int place = mounting_place(mounting);
	struct group *group = groups;

	if (!mounting_is_tile(mounting) || place < 0)
		return false;
	while (group < groups + num_groups && !streq(group->panel ?: "", mounting->panel))
		group++;
	if (group == groups + num_groups)
		add_group(chip, mounting->panel);
	else if (group->face.columns != mounting->columns || group->face.rows != mounting->rows ||
		 group->chip[place] || !face_takes(&group->face, &tile))
		return false;
	group->chip[place] = chip;
	group->face.tile[place] = tile;
	return true;
}

/* A tile that the driver refused must not take the place of one that it drives. */
static void group_chips(const struct chip *chips, int count, bool idle_tiles)
{
	for (const struct chip *chip = chips; chip < chips + count; chip++) {
		struct group *group;

		if (chip->idle_tile != idle_tiles || join_panel(chip))
			continue;
		group = add_group(chip, NULL);
		group->chip[0] = chip;
		group->face.tile[0].wiring = &chip->wiring;
	}
}

static void print_groups(const char *names)
{
	struct picture picture = {};

	for (int i = 0; i < num_groups; i++) {
		struct canvas box;

		if (*names && !has_word(names, group_name(&groups[i])))
			continue;
		box = draw_group(&groups[i]);
		picture_add(&picture, &box);
		canvas_free(&box);
	}
	if (!picture.canvas.height)
		die("no simulated display is called %s", names);
	canvas_print(&picture.canvas);
}

static noreturn void watch_groups(void)
{
	struct pinned *boxes = zalloc(num_groups * sizeof(*boxes));

	for (;;) {
		for (int i = 0; i < num_groups; i++) {
			struct canvas box = draw_group(&groups[i]);

			pin_update(&boxes[i], group_name(&groups[i]), &box);
		}
		pin_show(boxes, num_groups);
		wait_for(NO_FD, LOOK_MS);
	}
}

int main(int argc, char **argv)
{
	glob_t nodes = file_glob(SIM_DIR, "*/node");
	struct chip *chips = zalloc(nodes.gl_pathc * sizeof(*chips));
	bool watch = argc == 2 && streq(argv[1], "--watch");

	if (argc > 1 && !watch && *argv[1] == '-')
		die("usage: vinka-sim-draw [--watch | NAME...]");
	if (!nodes.gl_pathc)
		die("no chip in " SIM_DIR "; is vinka-sim loaded, and debugfs mounted?");
	for (size_t i = 0; i < nodes.gl_pathc; i++) {
		*strrchr(nodes.gl_pathv[i], '/') = '\0';
		chips[i].dir = nodes.gl_pathv[i];
		read_node(&chips[i]);
	}
	groups = zalloc(nodes.gl_pathc * sizeof(*groups));
	group_chips(chips, nodes.gl_pathc, false);
	group_chips(chips, nodes.gl_pathc, true);

	/* One write a picture, so that a shell's output cannot land inside it */
	setvbuf(stdout, zalloc(BIT(20)), _IOFBF, BIT(20));
	if (watch)
		watch_groups();
	print_groups(join_words(argv + 1));
	return EXIT_SUCCESS;
}
