// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl set */

#include "commands/commands.h"
#include "lib/amount.h"
#include "lib/settings.h"

/* The driver is the judge of a value. */
static void write_value(const struct panel *panel, const struct setting *setting, const char *dir,
			const char *value)
{
	if (strlen(value) > MAX_MESSAGE)
		errno = EMSGSIZE;
	else if (file_write(dir, setting->name, value))
		return;
	if (errno != EINVAL && errno != ERANGE && errno != EOVERFLOW && errno != EMSGSIZE &&
	    errno != EILSEQ)
		die_of_access(dir, setting->name, errno);
	die("%s cannot be '%.40s' on %s; it takes: %s", setting->name, value, panel->display->name,
	    setting_values(panel, setting));
}

static int run(struct args *args)
{
	const struct setting *setting;
	const struct display *display;
	struct panel *panel;
	char *value;

	expect_no_options(args);
	if (!args->num_words)
		usage_error(args->command, "give a name and a value; 'vinkactl get' lists them");
	display = display_pick(args->display);
	panel = panel_open(display);
	setting = setting_need(args, panel, args->words[0]);
	if (!setting->values)
		die("%s can only be read", setting->name);
	if (args->num_words == 1)
		usage_error(args->command, "%s needs a value: %s", setting->name,
			    setting_values(panel, setting));

	value = join_words(args->words + 1);
	if (streq(setting->name, "brightness"))
		display_set_brightness(display, parse_brightness(args, display, value));
	else if (!setting->of_chip)
		write_value(panel, setting, display->dir, value);
	for (int place = -1; setting->of_chip && next_tile(panel, &place);)
		write_value(panel, setting, panel->tile[place]->dir, value);
	free(value);
	panel_close(panel);
	return EXIT_SUCCESS;
}

const struct command set_command = {
	.name = "set",
	.usage = "NAME VALUE",
	.summary = "change a setting",
	.help = "Change a setting until the display's driver is next bound; 'vinkactl get' lists\n"
		"them. A wrong value, or none, is answered with those that are allowed.\n",
	.max_words = INT_MAX,
	.run = run,
};
