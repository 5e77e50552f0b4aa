// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl get */

#include "commands/commands.h"
#include "lib/settings.h"

static void print_value(const struct panel *panel, const struct setting *setting, bool named)
{
	char *value = must_read(setting_dir(panel, setting), setting->name);

	printf("%s%s%s\n", named ? setting->name : "", named && *value ? " " : "", value);
	free(value);
}

static int run(struct args *args)
{
	struct panel *panel;

	expect_no_options(args);
	panel = panel_open(display_pick(args->display));
	if (args->num_words)
		print_value(panel, setting_need(args, panel, args->words[0]), false);
	for (const struct setting *setting = settings; !args->num_words && setting->name; setting++)
		if (setting_dir(panel, setting))
			print_value(panel, setting, true);
	panel_close(panel);
	return EXIT_SUCCESS;
}

const struct command get_command = {
	.name = "get",
	.usage = "[NAME]",
	.summary = "print a setting, or all of them",
	.help = "Print the value of a setting or a state, such as scroll_step_ms or status.\n"
		"Alone, print the name and the value of each that the display has.\n",
	.max_words = 1,
	.run = run,
};
