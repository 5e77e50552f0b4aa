// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl clock */

#include <err.h>
#include <locale.h>
#include <sys/timerfd.h>
#include <time.h>

#include "commands/commands.h"
#include "lib/claim.h"
#include "lib/loan.h"
#include "lib/wait.h"

#define MINUTE	60
#define DAY	(24 * 60 * MINUTE)

static const struct option options[] = {
	{ "blink", no_argument, NULL, 'b' },
	{}
};

static const struct display *display;

static char *time_text(const char *pattern, time_t when, char *buf)
{
	if (!strftime(buf, MAX_MESSAGE + 1, pattern, localtime(&when)))
		*buf = '\0';
	return buf;
}

/* A text that outlasts a minute has no seconds in it, so whole minutes do from there. */
static time_t next_change(const char *pattern, time_t now, const char *text)
{
	char later[MAX_MESSAGE + 1];
	time_t when = now + 1;

	while (when < now + DAY && streq(time_text(pattern, when, later), text))
		when += when < now + MINUTE ? 1 : MINUTE - when % MINUTE;
	return when;
}

/* Setting the system's clock, as NTP does after boot, ends the sleep too. */
static void sleep_until(int timer, time_t when)
{
	struct itimerspec alarm = { .it_value.tv_sec = when };

	if (!timerfd_settime(timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &alarm, NULL))
		wait_for(timer, FOREVER);
	else if (errno != ECANCELED)
		die("cannot set a timer: %m");
}

/* A clock that has stopped must not look like one that runs. */
static void blank(void)
{
	if (!file_write(display->dir, "message", "") && errno != ENOENT && errno != EACCES)
		warn("cannot clear %s", display->name);
}

static int run(struct args *args)
{
	char text[MAX_MESSAGE + 1];
	struct timespec now;
	const char *pattern;
	bool blink = false;
	int timer, claim;

	while (next_option(args) == 'b')
		blink = true;
	pattern = args->words[0] ?: "%H:%M";
	/* As date(1) has it */
	if (starts_with(pattern, "+%"))
		pattern++;
	setlocale(LC_TIME, "");
	display = display_pick(args->display);
	display_need_text(display);
	if (!*time_text(pattern, time(NULL), text))
		die("the format gives no text, or more than %d bytes", MAX_MESSAGE);
	if (blink) {
		display_need_file(display, "blink_only");
		loan_change(display->dir, "blink_only", "colon");
		loan_change(display->dir, "blink_ms", "1000");
	}
	at_stop(blank);

	for (;;) {
		/* A new timer each time, for one that was cancelled stays so until it is read. */
		timer = timerfd_create(CLOCK_REALTIME, 0);
		if (timer < 0)
			die("cannot make a timer: %m");
		claim = claim_open(display);
		claim_wait(claim, CLAIM_TIMER);
		clock_gettime(CLOCK_REALTIME, &now);
		must_write(display->dir, "message", time_text(pattern, now.tv_sec, text));
		close(claim);
		sleep_until(timer, next_change(pattern, now.tv_sec, text));
		close(timer);
	}
}

const struct command clock_command = {
	.name = "clock",
	.usage = "[--blink] [FORMAT]",
	.summary = "show the time; FORMAT is strftime's (%H:%M)",
	.help = "Show the time until stopped, and then blank the display. FORMAT is\n"
		"strftime's; the default is %H:%M. It waits while a notice or a timer is up.\n"
		"\n"
		"  --blink  blink the colon once a second\n",
	.options = options,
	.max_words = 1,
	.run = run,
};
