// SPDX-License-Identifier: GPL-2.0-only
/* A display's icons, as LED class devices */

#include "lib/lamps.h"

static struct lamp describe(const struct panel *panel, int place, const char *dir)
{
	const char *label = panel->tile[place]->name, *name = basename(dir);
	struct lamp lamp = { .dir = xstrdup(dir), .place = place };

	if (starts_with(name, label) && name[strlen(label)] == ':')
		name += strlen(label);
	lamp.name = xstrdup(name + strspn(name, ":"));
	lamp.title = display_has_tiles(panel->display) ? xasprintf("%s:%s", label, lamp.name) :
							 xstrdup(lamp.name);
	return lamp;
}

struct lamp *lamps_find(const struct panel *panel)
{
	struct lamp *lamps = NULL;
	int count = 0;

	for (int place = -1; next_tile(panel, &place);) {
		glob_t dirs = file_glob(panel->tile[place]->device, "leds/*");

		lamps = xrealloc(lamps, (count + dirs.gl_pathc + 1) * sizeof(*lamps));
		for (size_t i = 0; i < dirs.gl_pathc; i++)
			lamps[count++] = describe(panel, place, dirs.gl_pathv[i]);
		globfree(&dirs);
	}
	if (!count)
		die("%s has no icons", panel->display->name);
	lamps[count] = (struct lamp){};
	return lamps;
}

void lamps_free(struct lamp *lamps)
{
	for (struct lamp *lamp = lamps; lamp->dir; lamp++) {
		free(lamp->dir);
		free(lamp->name);
		free(lamp->title);
	}
	free(lamps);
}

/* The name of an LED's trigger, to be freed; NULL if it has none */
char *lamp_trigger(const char *dir)
{
	char *list = file_exists(dir, "trigger") ? must_read(dir, "trigger") : NULL, *name = NULL;
	const char *active = list ? strchr(list, '[') : NULL;

	if (active && !starts_with(active, "[none]"))
		name = xasprintf("%.*s", (int)strcspn(active + 1, "]"), active + 1);
	free(list);
	return name;
}

/* A trigger would go on switching it. */
void lamp_switch(const struct lamp *lamp, bool on)
{
	char *trigger = on ? lamp_trigger(lamp->dir) : NULL;

	if (trigger)
		must_write(lamp->dir, "trigger", "none");
	must_write(lamp->dir, "brightness", on ? "1" : "0");
	free(trigger);
}
