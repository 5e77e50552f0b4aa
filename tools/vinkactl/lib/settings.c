// SPDX-License-Identifier: GPL-2.0-only
/* A display's settings and states, by the names of their files */

#include "lib/color.h"
#include "lib/settings.h"

#define MILLISECONDS	"0 to 4294967295 milliseconds"

const struct setting settings[] = {
	{ .name = "message", .values = "a text of up to 4000 bytes, not in UTF-16" },
	{ .name = "brightness", .values = "a step or a percentage" },
	{ .name = "align", .values = "left right" },
	{ .name = "font", .values = "clear kernel" },
	{ .name = "color", .values = "a mix of the planes" },
	{ .name = "rotation", .values = "0 180" },
	{ .name = "mirror", .values = "0 1" },
	{ .name = "blink_ms", .values = "0 500 1000 2000" },
	{ .name = "blink_only", .values = "colon, digits from 0 such as '0-1 3', or ''" },
	{ .name = "scroll_step_ms", .values = MILLISECONDS },
	{ .name = "scroll_gap", .values = "0 to 65535 spaces" },
	{ .name = "scroll_pause_ms", .values = MILLISECONDS },
	{ .name = "scroll_count", .values = "0 to 4294967295 passes" },
	{ .name = "refresh_ms", .values = MILLISECONDS, .of_chip = true },
	{ .name = "raw", .values = "a hexadecimal word for each grid" },
	{ .name = "scrolling" },
	{ .name = "num_chars" },
	{ .name = "status" },
	{ .name = "chip" },
	{ .name = "frame" },
	{ .name = "raw_mask" },
	{}
};

/* The folder to read it in; NULL if this display lacks it */
const char *setting_dir(const struct panel *panel, const struct setting *setting)
{
	const char *dir = panel->display->dir;
	int place = -1;

	if (streq(setting->name, "brightness"))
		return display_is_tile(panel->display) ? NULL : panel->display->backlight;
	if (setting->of_chip && next_tile(panel, &place))
		dir = panel->tile[place]->dir;
	return file_exists(dir, setting->name) ? dir : NULL;
}

/* A dash will do for an underscore. Ends the program if the display lacks the setting. */
const struct setting *setting_need(const struct args *args, const struct panel *panel,
				   const char *name)
{
	const struct display *display = panel->display;
	char *file = xstrdup(streq(name, "colour") ? "color" : name), *names = NULL;
	const struct setting *found = NULL;

	for (char *dash; (dash = strchr(file, '-'));)
		*dash = '_';
	for (const struct setting *setting = settings; setting->name; setting++) {
		if (streq(setting->name, file))
			found = setting;
		if (setting_dir(panel, setting))
			append(&names, " %s", setting->name);
	}
	if (!found)
		usage_error(args->command, "no setting is called '%s'; %s has:%s", name,
			    display->name, names ?: "");
	if (!setting_dir(panel, found) && display_is_tile(display))
		die("%s is a tile, and has only:%s; for its panel use -d %s", display->name,
		    names ?: "", display->mounting.panel);
	if (!setting_dir(panel, found))
		die("%s has no %s, only:%s", display->name, file, names ?: "");
	free(names);
	free(file);
	return found;
}

/* What it takes on this display. Free it. */
char *setting_values(const struct panel *panel, const struct setting *setting)
{
	const struct wiring *shape = face_shape(&panel->face);
	struct size pixels = face_pixels(&panel->face);
	const char *dir = panel->display->dir;
	char *values, *part = NULL;

	if (streq(setting->name, "color")) {
		part = mix_names(mix_of_planes(shape));
		values = xstrdup(part + 1);
	} else if (streq(setting->name, "rotation") && !shape->num_digits &&
		   (pixels.width == pixels.height || !file_exists(dir, "device/graphics"))) {
		values = xstrdup("0 90 180 270");
	} else if (streq(setting->name, "rotation") && panel->face.turn.rotation % 180) {
		values = xstrdup("90 270");
	} else if (streq(setting->name, "blink_only") && shape->num_digits) {
		values = xasprintf("colon, digits from 0 to %d such as '0-1 3', or ''",
				   shape->num_digits * panel->places - 1);
	} else if (streq(setting->name, "raw")) {
		part = must_read(dir, "raw_mask");
		values = xasprintf("%s, with no more bits than %s", setting->values, part);
	} else {
		values = xstrdup(setting->values);
	}
	free(part);
	return values;
}
