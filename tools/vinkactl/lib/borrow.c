// SPDX-License-Identifier: GPL-2.0-only
/* Takes a display for ourselves, and gives it back as it was */

#include <sys/stat.h>

#include "lib/borrow.h"
#include "lib/lamps.h"
#include "lib/loan.h"

/* For what we do not write, but a display loses if it is attached anew */
static void save_if_allowed(const char *dir, const char *name)
{
	char *path = path_join(dir, name);

	if (!access(path, W_OK))
		loan_save(dir, name);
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
			loan_save(led, name);
	}
	globfree(&files);
}

/* Switching an LED off removes its trigger, and with it the trigger's settings. */
static void clear_led(const char *led)
{
	char *trigger = lamp_trigger(led);

	if (trigger) {
		save_trigger_settings(led);
		loan_remember(led, "trigger", trigger, strlen(trigger));
		must_write(led, "trigger", "none");
	}
	loan_change(led, "brightness", "0");
	free(trigger);
}

static void clear_framebuffer(const char *dir)
{
	size_t len = loan_save("/dev", basename(dir));
	void *dark = zalloc(len);

	if (!file_write_bytes("/dev", basename(dir), dark, len))
		die_of_access("/dev", basename(dir), errno);
	free(dark);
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

	for (int place = -1; next_tile(panel, &place);)
		loan_save(panel->tile[place]->dir, "raw");
	if (display->backlight)
		loan_save(display->backlight, "brightness");
	for (int place = -1; next_tile(panel, &place);)
		must_write(panel->tile[place]->dir, "raw", "0");
	loan_change(dir, "message", "");
	loan_change(dir, "blink_ms", "0");
	save_if_allowed(dir, "rotation");
	save_if_allowed(dir, "mirror");
	save_if_allowed(dir, "color");
	if (display->backlight)
		loan_change(display->backlight, "bl_power", "0");
	for (int place = -1; next_tile(panel, &place);)
		clear_each(panel->tile[place]->device, "leds/*", clear_led);
	if (!panel_is_dark(panel))
		clear_each(dir, "device/graphics/fb*", clear_framebuffer);
	display_undim(display);
}
