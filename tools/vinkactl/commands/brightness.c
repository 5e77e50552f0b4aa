// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl brightness */

#include "commands/commands.h"
#include "lib/display.h"

static int parse_step(const struct display *display, const char *arg)
{
	int max = display->max_brightness, step;
	int sign = (*arg == '+') - (*arg == '-');
	char *number = xstrdup(arg + abs(sign));
	char *unit = number + strspn(number, "0123456789");
	bool percent = streq(unit, "%");

	if (percent)
		*unit = '\0';
	if (unit == number || *unit)
		usage_error(&brightness_command,
			    "'%s' is no brightness: give 0 to %d, or 0%% to 100%%", arg, max);
	if (!parse_number(number, 0, percent ? 100 : max, &step))
		die("'%s' is no brightness for %s: give 0 to %d, or 0%% to 100%%", arg,
		    display->name, max);
	free(number);
	/* Only 0% is dark. */
	if (percent && step)
		step = larger((step * max + 50) / 100, 1);
	if (sign)
		step = larger(display_brightness(display) + sign * step, 0);
	return step < max ? step : max;
}

static int run(struct args *args)
{
	const struct display *display;

	expect_no_options(args);
	display = display_pick(args->display);
	display_need_whole(display);
	if (args->num_words)
		display_set_brightness(display, parse_step(display, args->words[0]));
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
