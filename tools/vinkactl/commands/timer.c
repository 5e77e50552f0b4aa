// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl timer */

#include "commands/commands.h"
#include "lib/amount.h"
#include "lib/claim.h"
#include "lib/loan.h"
#include "lib/panel.h"
#include "lib/wait.h"

/* How soon it is back after a notice */
#define RETRY_MS	100

/* How many numerals stand still, in pairs with a colon between them */
static int count_numerals(const struct display *display)
{
	struct panel *panel = panel_open(display);
	int width = face_pixels(&panel->face).width;
	int digits = face_shape(&panel->face)->num_digits * panel->places;

	panel_close(panel);
	/* A narrow pair is 7 columns, and a colon 2. */
	return digits ?: (width + 2) / 9 * 2;
}

static int round_up(int count, int unit)
{
	return (count + unit - 1) / unit;
}

/* In the finest form that fits. Free it. */
static char *time_text(int seconds, int numerals)
{
	int minutes = round_up(seconds, 60), limit = numerals > 1 ? 100 : 10;

	if (numerals >= 6 && seconds >= 3600)
		return xasprintf("%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
	if (numerals >= 4 && seconds < 6000)
		return xasprintf("%02d:%02d", seconds / 60, seconds % 60);
	if (numerals >= 4)
		return xasprintf("%02d:%02d", minutes / 60, minutes % 60);
	if (seconds < limit)
		return xasprintf("%d", seconds);
	return xasprintf("%d", minutes < limit ? minutes : round_up(minutes, 60));
}

static void show_time(const struct display *display, int seconds, int numerals)
{
	char *text = time_text(seconds, numerals);

	loan_text(display->dir, text);
	free(text);
}

static int run(struct args *args)
{
	const struct display *display;
	int claim, numerals, seconds;
	long long end;
	char *words;

	expect_no_options(args);
	if (!args->num_words)
		usage_error(args->command, "say how long, as in 'vinkactl timer 5m'");
	words = join_words(args->words);
	end = now_ms() + parse_duration(args, words);
	free(words);
	display = display_pick(args->display);
	display_need_text(display);
	numerals = count_numerals(display);
	claim = claim_open(display);

	while ((seconds = round_up(ms_until(end), 1000))) {
		int rest_ms = ms_until(end - 1000LL * (seconds - 1));

		if (claim_try(claim, CLAIM_TIMER)) {
			show_time(display, seconds, numerals);
			claim_drop(claim, CLAIM_NOTICE);
		} else {
			rest_ms = smaller(rest_ms, RETRY_MS);
		}
		wait_for(NO_FD, rest_ms);
	}
	/* Over a notice too, which would else bring back a time that was left. */
	show_time(display, 0, numerals);
	loans_keep();
	return EXIT_SUCCESS;
}

const struct command timer_command = {
	.name = "timer",
	.usage = "TIME",
	.summary = "count down, and exit at 0",
	.help = "Count down from TIME, such as 90s, 5m, 1h30m or 1:30, and exit at 0. Stopped\n"
		"before that, it puts back the text from before.\n",
	.max_words = INT_MAX,
	.run = run,
};
