// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl show */

#include <fcntl.h>

#include "commands/commands.h"
#include "lib/amount.h"
#include "lib/claim.h"
#include "lib/lines.h"
#include "lib/loan.h"
#include "lib/panel.h"
#include "lib/wait.h"

#define STILL_MS	2000

static const struct option options[] = {
	{ "once", no_argument, NULL, '1' },
	{ "for", required_argument, NULL, 'f' },
	{}
};

static const struct display *display;
static bool once;
static int duration_ms;

/* As wide as the display, so that the end has left before the start is back */
static void borrow_gap(void)
{
	const char *dir = display->dir;
	int chars;
	char *gap;

	if (!file_exists(dir, "scroll_gap") || !file_is(dir, "scroll_gap", "0"))
		return;
	chars = must_read_number(dir, "num_chars");
	/* On a matrix a space is half as wide as the characters that it counts. */
	gap = xasprintf("%d", file_exists(dir, "font") ? chars : 2 * chars + 1);
	loan_change(dir, "scroll_gap", gap);
	free(gap);
}

static bool is_scrolling(int fd)
{
	char state;

	if (pread(fd, &state, 1, 0) != 1)
		die_of_access(display->dir, "scrolling", errno);
	return state == '1';
}

/* Returns false at once if the text stands still. */
static bool wait_for_rest(void)
{
	int fd = must_open(display->dir, "scrolling", O_RDONLY);
	bool scrolled = false;

	for (; is_scrolling(fd); scrolled = true)
		wait_for_change(fd);
	close(fd);
	return scrolled;
}

static void show_notice(const char *text)
{
	int claim = claim_open(display);

	claim_wait(claim, CLAIM_NOTICE);
	borrow_gap();
	loan_change(display->dir, "scroll_count", once ? "1" : "0");
	/* The same text again would go on from where it is. */
	if (file_is(display->dir, "message", text))
		loan_text(display->dir, "");
	loan_text(display->dir, text);
	if (!once || !wait_for_rest())
		wait_until(now_ms() + (duration_ms ?: STILL_MS));
	loans_give_back();
	close(claim);
}

static void show(const char *text)
{
	if (once || duration_ms)
		show_notice(text);
	else
		must_write(display->dir, "message", text);
}

static bool show_words(char **words)
{
	char *text = join_words(words);
	bool fits = text_fits(strlen(text), "the text");

	if (fits)
		show(text);
	free(text);
	return fits;
}

static int run(struct args *args)
{
	for (int option; (option = next_option(args)) != -1;) {
		if (option == '1')
			once = true;
		else
			duration_ms = parse_duration(args, optarg);
	}
	display = display_pick(args->display);
	display_need_text(display);
	if (once)
		display_need_file(display, "scrolling");
	if (!(args->num_words ? show_words(args->words) : read_lines(show)))
		return EXIT_FAILURE;
	panel_need_answer(display, "text");
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.usage = "[--once] [--for TIME] [TEXT...]",
	.summary = "show TEXT, or each line of standard input",
	.help = "Show TEXT, or each line of standard input as it arrives. An empty line\n"
		"blanks the display, but not at the end of a file. Text that starts with a\n"
		"dash and a small letter goes after '--'.\n"
		"\n"
		"These make it a notice, after which the text from before comes back:\n"
		"  --once      scroll through it once; one that fits stays for 2 s, or --for\n"
		"  --for TIME  show it for that long, such as 3s or 500ms\n",
	.options = options,
	.max_words = INT_MAX,
	.run = run,
};
