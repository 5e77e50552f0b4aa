// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl brightness */

#include "commands/commands.h"
#include "lib/amount.h"
#include "lib/display.h"

static int run(struct args *args)
{
	const struct display *display;

	expect_no_options(args);
	display = display_pick(args->display);
	display_need_whole(display);
	if (args->num_words)
		display_set_brightness(display, parse_brightness(args, display, args->words[0]));
	else
		printf("%d/%d\n", display_brightness(display), display->max_brightness);
	return EXIT_SUCCESS;
}

const struct command brightness_command = {
	.name = "brightness",
	.usage = "[[+|-]N[%]]",
	.summary = "print or set the brightness",
	.help = "Set the brightness to a step or a percentage, or with a sign change it by\n"
		"that much. Only 0 is dark. Alone, print the step and the maximum.\n",
	.max_words = 1,
	.run = run,
};
