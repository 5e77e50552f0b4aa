// SPDX-License-Identifier: GPL-2.0-only
/* Waiting, in such a way that a signal tidies up before it ends the program */

#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <time.h>

#include "lib/util.h"
#include "lib/wait.h"

#define MAX_TIDIERS	4

static void (*tidiers[MAX_TIDIERS])(void);
static int num_tidiers;
static int signal_fd = NO_FD;
static sigset_t signals;

/* Each runs once, even if it ends the program itself. */
static void tidy(void)
{
	while (num_tidiers)
		tidiers[--num_tidiers]();
}

static void catch_signals(void)
{
	static const int fatal[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	struct sigaction action;

	sigemptyset(&signals);
	for (int i = 0; i < ARRAY_SIZE(fatal); i++)
		if (!sigaction(fatal[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&signals, fatal[i]);
	signal_fd = signalfd(NO_FD, &signals, 0);
	if (signal_fd < 0)
		die("signalfd: %m");
	sigprocmask(SIG_BLOCK, &signals, NULL);
	atexit(tidy);
}

/*
 * Runs @tidy_up on exit, and on a fatal signal, which from now on acts only in wait_for().
 * Of several, the last runs first; to name one again changes nothing.
 */
void at_stop(void (*tidy_up)(void))
{
	for (int i = 0; i < num_tidiers; i++)
		if (tidiers[i] == tidy_up)
			return;
	if (num_tidiers == MAX_TIDIERS)
		die("too much to tidy up");
	if (signal_fd == NO_FD)
		catch_signals();
	tidiers[num_tidiers++] = tidy_up;
}

static bool wait_for_event(int fd, short event, int timeout_ms)
{
	struct pollfd fds[] = { { fd, event, 0 }, { signal_fd, POLLIN, 0 } };

	flush_output();
	if (poll(fds, ARRAY_SIZE(fds), timeout_ms) < 0 && errno != EINTR)
		die("cannot wait: %m");
	if (fds[1].revents) {
		tidy();
		fflush(stdout);
		/* The signal is still pending, so the shell sees what ended us. */
		sigprocmask(SIG_UNBLOCK, &signals, NULL);
	}
	return fds[0].revents;
}

/* Returns true if @fd has something to read. */
bool wait_for(int fd, int timeout_ms)
{
	return wait_for_event(fd, POLLIN, timeout_ms);
}

/* Until a file of sysfs differs from when it was last read through @fd, or goes */
void wait_for_change(int fd)
{
	wait_for_event(fd, POLLPRI, FOREVER);
}

/* It counts while the system sleeps, and does not jump when the date is set. */
long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* For a timeout: 0 if @when_ms is past */
int ms_until(long long when_ms)
{
	long long left = when_ms - now_ms();

	return left > 0 ? left : 0;
}

void wait_until(long long when_ms)
{
	do
		wait_for(NO_FD, ms_until(when_ms));
	while (ms_until(when_ms));
}
