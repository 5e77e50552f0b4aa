// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl icon */

#include "commands/commands.h"
#include "lib/lamps.h"

static void print_state(const struct lamp *lamp)
{
	char *trigger = lamp_trigger(lamp->dir);

	puts(trigger ?: must_read_number(lamp->dir, "brightness") ? "on" : "off");
	free(trigger);
}

/* A name may leave out the tile and the colour, where that is clear. */
static const struct lamp *pick(const struct lamp *lamps, const char *name)
{
	const struct lamp *found = NULL;
	char *all = NULL, *alike = NULL;
	int count = 0;

	for (const struct lamp *lamp = lamps; lamp->dir; lamp++)
		if (streq(name, lamp->title) || streq(name, basename(lamp->dir)))
			return lamp;

	for (const struct lamp *lamp = lamps; lamp->dir; lamp++) {
		append(&all, " %s", lamp->title);
		if (streq(name, lamp->name) || streq(name, lamp_function(lamp))) {
			append(&alike, " %s", lamp->title);
			found = lamp;
			count++;
		}
	}
	if (!count)
		die("no icon is called '%s'; choose from:%s", name, all);
	if (count > 1)
		die("several icons are called '%s'; choose from:%s", name, alike);
	free(alike);
	free(all);
	return found;
}

static void set_trigger(const struct lamp *lamp, const char *name)
{
	char *list = file_text(lamp->dir, "trigger") ?: xstrdup(""), *end = list;

	for (const char *c = list; *c; c++)
		if (*c != '[' && *c != ']')
			*end++ = *c;
	*end = '\0';
	if (!has_word(list, name))
		die("'%s' is not on, off or a trigger; this kernel has loaded: %s", name,
		    *list ? list : "none");
	must_write(lamp->dir, "trigger", name);
	free(list);
}

static int run(struct args *args)
{
	const struct lamp *lamp;
	struct panel *panel;
	struct lamp *lamps;

	expect_no_options(args);
	panel = panel_open(display_pick(args->display));
	lamps = lamps_find(panel);
	for (lamp = lamps; !args->num_words && lamp->dir; lamp++) {
		printf("%s ", lamp->title);
		print_state(lamp);
	}
	if (args->num_words)
		lamp = pick(lamps, args->words[0]);
	if (args->num_words == 1)
		print_state(lamp);
	if (args->num_words == 2) {
		if (has_word("on 1 off 0", args->words[1]))
			lamp_switch(lamp, has_word("on 1", args->words[1]));
		else
			set_trigger(lamp, args->words[1]);
		panel_need_answer(panel->tile[lamp->place], "icon");
	}
	lamps_free(lamps);
	panel_close(panel);
	return EXIT_SUCCESS;
}

const struct command icon_command = {
	.name = "icon",
	.usage = "[NAME [on|off|TRIGGER]]",
	.summary = "list the icons, or switch one",
	.help = "Switch an icon, or give it an LED trigger such as heartbeat. With only a name,\n"
		"print its state; alone, list every icon with its state. A name may leave out\n"
		"the colour and the tile, where that is clear.\n",
	.max_words = 2,
	.run = run,
};
