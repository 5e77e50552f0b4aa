// SPDX-License-Identifier: GPL-2.0-only
/* A folder of /sys/class/vinka: a lone display, a named panel, or one of its tiles */

#include "lib/display.h"
#include "lib/nodetext.h"

static void *read_description(const struct display *display)
{
	char *node = path_join(display->device, "of_node"), *folder = node_folder(display->device);
	void *fdt = folder ? node_read(folder) : dt_load(node);

	free(folder);
	free(node);
	return fdt;
}

static void display_release(struct display *display)
{
	free(display->name);
	free(display->chip);
	free(display->dir);
	free(display->panel_dir);
	free(display->device);
	free(display->backlight);
	free(display->fdt);
	wiring_drop_icons(&display->wiring);
}

static bool read_chip(struct display *display)
{
	display->chip = file_text(display->dir, "chip");
	return display->chip && frame_try_read(display->dir, "raw_mask", &display->mask);
}

static void find_panel(struct display *display)
{
	const char *name = display_is_tile(display) ? display->mounting.panel : display->name;

	display->panel_dir = path_join(CLASS_DIR, name);
	display->max_brightness = 1;
	if (path_exists("/sys/class/backlight/%s", name)) {
		display->backlight = path_join("/sys/class/backlight", name);
		display->max_brightness =
			larger(must_read_number(display->backlight, "max_brightness"), 1);
	}
}

/* Returns false for one that is just coming or going. */
static bool display_read(struct display *display, const char *dir)
{
	*display = (struct display){ .dir = xstrdup(dir), .name = xstrdup(basename(dir)) };
	display->device = file_link(dir, "device");
	if (!display->device || !(file_exists(dir, "tiles") || read_chip(display))) {
		if (errno != ENOENT && errno != ENODEV)
			die_of_access(dir, NULL, errno);
		display_release(display);
		return false;
	}
	display->fdt = read_description(display);
	wiring_read(&display->wiring, display->fdt);
	display->mounting = mounting_read(display->fdt, 0);
	find_panel(display);
	return true;
}

/* Finds the display called @name, or all for NULL, and returns how many. Tiles count. */
int displays_find(const char *name, struct display **displays)
{
	glob_t dirs = file_glob(CLASS_DIR, "*");
	int count = 0;

	*displays = zalloc((name ? 1 : dirs.gl_pathc) * sizeof(**displays));
	for (size_t i = 0; i < dirs.gl_pathc; i++)
		if (!name || streq(name, basename(dirs.gl_pathv[i])))
			count += display_read(&(*displays)[count], dirs.gl_pathv[i]);
	globfree(&dirs);
	return count;
}

/* As displays_find(), but a tile is found only by its name: its panel stands for it. */
int displays_find_whole(const char *name, struct display **displays)
{
	int count = displays_find(name, displays), kept = 0;

	for (int i = 0; i < count; i++) {
		if (!name && display_is_tile(&(*displays)[i]))
			display_release(&(*displays)[i]);
		else
			(*displays)[kept++] = (*displays)[i];
	}
	return kept;
}

void displays_free(struct display *displays, int count)
{
	for (int i = 0; i < count; i++)
		display_release(&displays[i]);
	free(displays);
}

static noreturn void die_of_choice(const char *problem)
{
	struct display *displays;
	int count = displays_find_whole(NULL, &displays);
	char *names = NULL;

	for (int i = 0; i < count; i++)
		append(&names, " %s", displays[i].name);
	if (!names)
		die("no display found; 'vinkactl doctor' tells why");
	die("%s; choose with -d from:%s", problem, names);
}

/* As displays_find_whole(), but to find none is fatal. */
int displays_need(const char *name, struct display **displays)
{
	int count = displays_find_whole(name, displays);

	if (!count)
		die_of_choice(xasprintf("no display is called '%s'", name ?: ""));
	return count;
}

struct display *display_pick(const char *name)
{
	struct display *display;

	if (displays_need(name, &display) > 1)
		die_of_choice("there are several displays");
	return display;
}

/* Without a backlight, a display has one step and stays on it. */
int display_brightness(const struct display *display)
{
	return display->backlight ? must_read_number(display->backlight, "brightness") : 1;
}

bool display_blanked(const struct display *display)
{
	return display->backlight && must_read_number(display->backlight, "bl_power");
}

bool display_answers(const struct display *display)
{
	return !file_is(display->dir, "status", "error");
}

/* The path of the keypad's event device, to be freed; NULL if it has none */
char *display_keypad(const struct display *display)
{
	glob_t events = file_glob(display->dir, "device/input/input*/event*");
	char *path = events.gl_pathc ? path_join("/dev/input", basename(events.gl_pathv[0])) : NULL;

	globfree(&events);
	return path;
}

void display_set_brightness(const struct display *display, int step)
{
	char *text = xasprintf("%d", step);

	if (!display->backlight)
		die("%s has no backlight: the kernel lacks BACKLIGHT_CLASS_DEVICE", display->name);
	must_write(display->backlight, "brightness", text);
	free(text);
}

void display_set_raw(const struct display *display, const struct frame *frame)
{
	char *text = frame_format(frame);

	must_write(display->dir, "raw", text);
	free(text);
}

void display_need_whole(const struct display *display)
{
	if (display_is_tile(display))
		die("%s is a tile, and its text and brightness are its panel's: use -d %s",
		    display->name, display->mounting.panel);
}

/* What to use on a display that has no text or no matrix */
const char *display_advice(const struct display *display)
{
	glob_t icons = file_glob(display->device, "leds/*");
	bool has_icons = icons.gl_pathc;

	globfree(&icons);
	if (file_exists(display->dir, "message"))
		return "'vinkactl show' puts a text on it";
	if (has_icons || display_has_tiles(display))
		return "'vinkactl level' and 'vinkactl icon' light its icons";
	return "'vinkactl wire' finds what it has";
}

void display_need_text(const struct display *display)
{
	display_need_whole(display);
	if (!file_exists(display->dir, "message"))
		die("%s has no digits or matrix; %s", display->name, display_advice(display));
}

/* For the files that the kernel's own linedisp lacks */
void display_need_file(const struct display *display, const char *name)
{
	if (!file_exists(display->dir, name))
		die("%s has no file '%s': its driver is older, or built with VINKA_TEXT_LINEDISP",
		    display->name, name);
}
