// SPDX-License-Identifier: GPL-2.0-only
/* Takes a display for ourselves, and gives it back as it was */

#include <err.h>
#include <fcntl.h>
#include <sys/stat.h>

#include "lib/borrow.h"
#include "lib/wait.h"

struct saved {
	struct saved *next;
	char *path;
	void *data;
	size_t len;
};

/* The last one saved is the first one restored. */
static struct saved *saved;

/* What has gone in the meantime, or was only a state to read, cannot be put back. */
static void put_back(const struct saved *file)
{
	int fd = open(file->path, O_WRONLY);

	if ((fd < 0 || write(fd, file->data, file->len) < 0) && errno != ENOENT && errno != EINVAL)
		warn("cannot restore %s", file->path);
	if (fd >= 0)
		close(fd);
}

static void forget_last(void)
{
	struct saved *file = saved;

	saved = file->next;
	free(file->path);
	free(file->data);
	free(file);
}

static void give_back(void)
{
	while (saved) {
		put_back(saved);
		forget_last();
	}
}

/* Nothing will be given back after all. */
void display_keep(void)
{
	while (saved)
		forget_last();
}

static void remember(const char *dir, const char *name, const void *data, size_t len)
{
	struct saved *file = zalloc(sizeof(*file));

	file->path = path_join(dir, name);
	if (access(file->path, W_OK))
		die_of_access(dir, name, errno);
	file->data = memcpy(zalloc(len), data, len);
	file->len = len;
	file->next = saved;
	saved = file;
}

static size_t save(const char *dir, const char *name)
{
	size_t len;
	void *data = file_read(dir, name, &len);

	if (!data)
		die_of_access(dir, name, errno);
	remember(dir, name, data, len);
	free(data);
	return len;
}

/* Leaves alone what is right already, which then needs no permission. */
static void change(const char *dir, const char *name, const char *text)
{
	if (!file_exists(dir, name) || file_is(dir, name, text))
		return;
	save(dir, name);
	must_write(dir, name, text);
}

/* For what we do not write, but a display loses if it is attached anew */
static void save_if_allowed(const char *dir, const char *name)
{
	char *path = path_join(dir, name);

	if (!access(path, W_OK))
		save(dir, name);
	free(path);
}

static void save_trigger_settings(const char *led)
{
	glob_t files = file_glob(led, "*");

	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *name = basename(files.gl_pathv[i]);
		struct stat info;

		if (!lstat(files.gl_pathv[i], &info) && S_ISREG(info.st_mode) &&
		    (info.st_mode & 0600) == 0600 && !has_word("brightness trigger uevent", name))
			save(led, name);
	}
	globfree(&files);
}

/* Switching an LED off removes its trigger, and with it the trigger's settings. */
static void save_trigger(const char *led)
{
	char *list = must_read(led, "trigger");
	const char *active = strchr(list, '[');

	if (active && !starts_with(active, "[none]")) {
		save_trigger_settings(led);
		remember(led, "trigger", active + 1, strcspn(active + 1, "]"));
		must_write(led, "trigger", "none");
	}
	free(list);
}

static void clear_led(const char *led)
{
	if (file_exists(led, "trigger"))
		save_trigger(led);
	change(led, "brightness", "0");
}

static void clear_framebuffer(const char *dir)
{
	size_t len = save("/dev", basename(dir));
	int fd = open(saved->path, O_WRONLY);
	void *dark = zalloc(len);

	if (fd < 0 || write(fd, dark, len) < 0)
		die_of_access(saved->path, NULL, errno);
	free(dark);
	close(fd);
}

static void clear_each(const char *dir, const char *pattern, void (*clear)(const char *dir))
{
	glob_t dirs = file_glob(dir, pattern);

	for (size_t i = 0; i < dirs.gl_pathc; i++)
		clear(dirs.gl_pathv[i]);
	globfree(&dirs);
}

void display_undim(const struct display *display)
{
	if (!display_brightness(display))
		display_set_brightness(display, (display->max_brightness + 1) / 2);
}

/*
 * From here to the program's end, however it comes, only the raw layer shows.
 * To borrow one tile takes the text and the framebuffer from its whole panel.
 */
void panel_borrow(const struct panel *panel)
{
	const struct display *display = panel->display;
	const char *dir = display->panel_dir;

	for (int place = -1; next_tile(panel, &place);)
		if (!display_answers(panel->tile[place]))
			die("%s does not answer; see 'vinkactl doctor'", panel->tile[place]->name);

	at_stop(give_back);
	for (int place = -1; next_tile(panel, &place);)
		save(panel->tile[place]->dir, "raw");
	if (display->backlight)
		save(display->backlight, "brightness");
	for (int place = -1; next_tile(panel, &place);)
		must_write(panel->tile[place]->dir, "raw", "0");
	change(dir, "message", "");
	change(dir, "blink_ms", "0");
	save_if_allowed(dir, "rotation");
	save_if_allowed(dir, "mirror");
	save_if_allowed(dir, "color");
	if (display->backlight)
		change(display->backlight, "bl_power", "0");
	for (int place = -1; next_tile(panel, &place);)
		clear_each(panel->tile[place]->device, "leds/*", clear_led);
	if (!panel_is_dark(panel))
		clear_each(dir, "device/graphics/fb*", clear_framebuffer);
	display_undim(display);
}
