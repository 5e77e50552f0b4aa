// SPDX-License-Identifier: GPL-2.0-only
/*
 * vinkactl level
 *
 * A row is the icons whose names differ only in their colour and the number at
 * their end. It goes on from tile to tile.
 */

#include "commands/commands.h"
#include "lib/amount.h"
#include "lib/color.h"
#include "lib/lamps.h"

static const struct option options[] = {
	{ "color", required_argument, NULL, 'c' },
	{ "colour", required_argument, NULL, 'c' },
	{}
};

struct row {
	char *name;
	int first, last;	/* the numbers on a tile */
	int lights;		/* the mix of all its colours */
};

/* The number at the end of an icon's name, or -1 */
static int number_of(const struct lamp *lamp)
{
	const char *dash = strrchr(lamp_function(lamp), '-');
	int number;

	return dash && parse_number(dash + 1, 0, MAX_LEDS, &number) ? number : -1;
}

/* Of an icon that has a number. Free it. */
static char *row_name(const struct lamp *lamp)
{
	const char *function = lamp_function(lamp);

	return xasprintf("%.*s", (int)(strrchr(function, '-') - function), function);
}

static bool is_in_row(const struct lamp *lamp, const char *name)
{
	char *own = number_of(lamp) < 0 ? NULL : row_name(lamp);
	bool yes = own && streq(own, name);

	free(own);
	return yes;
}

/* 0 for an icon that is not red, green or blue */
static int mix_of(const struct lamp *lamp)
{
	char *color = xasprintf("%.*s", (int)strcspn(lamp->name, ":"), lamp->name);
	int mix = has_word("red green blue", color) ? mix_by_name(color) : 0;

	free(color);
	return mix;
}

static struct row measure_row(const struct lamp *lamps, char *name)
{
	struct row row = { .name = name, .first = MAX_LEDS };

	for (const struct lamp *lamp = lamps; lamp->dir; lamp++) {
		if (is_in_row(lamp, name)) {
			row.first = smaller(row.first, number_of(lamp));
			row.last = larger(row.last, number_of(lamp));
			row.lights |= mix_of(lamp);
		}
	}
	return row;
}

/* The one called @wanted, or for NULL the longest */
static struct row pick_row(const struct display *display, const struct lamp *lamps,
			   const char *wanted)
{
	struct row best = {};
	char *names = xstrdup("");

	for (const struct lamp *lamp = lamps; lamp->dir; lamp++) {
		struct row row;

		if (number_of(lamp) < 0)
			continue;
		row = measure_row(lamps, row_name(lamp));
		if (!has_word(names, row.name))
			append(&names, " %s", row.name);
		if (wanted ? streq(row.name, wanted) :
			     !best.name || row.last - row.first > best.last - best.first) {
			free(best.name);
			best = row;
		} else {
			free(row.name);
		}
	}
	if (!*names)
		die("%s has no row of numbered icons; 'vinkactl icon' switches one", display->name);
	if (!best.name)
		die("%s has no row called '%s', only:%s", display->name, wanted, names);
	free(names);
	return best;
}

static int pick_mix(const struct row *row, const char *color)
{
	int mix = color ? mix_by_name(color) : 0;

	if (!color)
		return row->lights & MIX_GREEN ?: row->lights & -row->lights;
	if (!row->lights)
		die("these icons have no colours to choose from");
	if (!mix || mix & ~row->lights)
		die("these icons cannot be '%s', only:%s", color, mix_names(row->lights));
	return mix;
}

/* A step that lacks the colours of @mix lights in its own, as the red end of a meter does. */
static bool has_the_color(const struct lamp *lamps, const struct lamp *lamp, int mix)
{
	if (!mix_of(lamp) || mix_of(lamp) & mix)
		return true;
	for (const struct lamp *other = lamps; other->dir; other++)
		if (other->place == lamp->place && mix_of(other) & mix &&
		    streq(lamp_function(other), lamp_function(lamp)))
			return false;
	return true;
}

static bool is_reversed(struct turn turn)
{
	return turn.mirror != (turn.rotation == 180);
}

/* An icon's step in the whole row, from 0 at the viewer's left */
static int step_of(const struct panel *panel, const struct row *row, const struct lamp *lamp)
{
	const struct face *face = &panel->face;
	bool reversed = is_reversed(face->turn) != is_reversed(face->tile[lamp->place].turn);
	int width = face_tiles(face).width, tile = 0;

	while (face_place(face, tile % width, tile / width) != lamp->place)
		tile++;
	return tile * (row->last - row->first + 1) +
	       (reversed ? row->last - number_of(lamp) : number_of(lamp) - row->first);
}

static int run(struct args *args)
{
	const struct display *display;
	const char *color = NULL;
	struct panel *panel;
	struct lamp *lamps;
	struct row row;
	int steps, mix;

	while (next_option(args) == 'c')
		color = optarg;
	if (!args->num_words)
		usage_error(args->command, "say how much, as in 'vinkactl level 60%%'");
	display = display_pick(args->display);
	panel = panel_open(display);
	/* With icons alone, a display has no file for its turn. */
	if (!display_is_tile(display))
		panel->face.turn = turn_read(display->dir, display->mounting.turn);
	lamps = lamps_find(panel);
	row = pick_row(display, lamps, args->words[1]);
	mix = pick_mix(&row, color);
	steps = parse_steps(args, args->words[0], "level",
			    panel->places * (row.last - row.first + 1));

	for (const struct lamp *lamp = lamps; lamp->dir; lamp++)
		if (is_in_row(lamp, row.name))
			lamp_switch(lamp, step_of(panel, &row, lamp) < steps &&
				    has_the_color(lamps, lamp, mix));
	panel_need_answer(display, "level");
	free(row.name);
	lamps_free(lamps);
	panel_close(panel);
	return EXIT_SUCCESS;
}

const struct command level_command = {
	.name = "level",
	.usage = "[--color COLOR] N[%] [ROW]",
	.summary = "show a level on a bar graph or a row of icons",
	.help = "Light so many steps of a row of numbered icons, or a percentage of them. Only 0\n"
		"is dark. ROW is their name without the number; the default is the longest row.\n"
		"\n"
		"  --color COLOR  green (default), red, or yellow for both\n",
	.options = options,
	.max_words = 2,
	.run = run,
};
