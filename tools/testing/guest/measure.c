// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: measure WHAT ARGUMENT...
 *
 * The delays of one chip:
 *
 *   write CHIP FB        us from a write to the framebuffer to the first byte on the bus
 *   mmap CHIP FB         the same for a store through a mapping
 *   fsync CHIP FB        the same for a store and fsync()
 *   key CHIP KEYPAD      us from INT to the input event
 *   burst CHIP FILE [KEYPAD]  10,000 texts: us of the longest write, us from the last
 *                        one to the end of the traffic, and key events of 10
 *
 * All but the last print the worst of 20 tries.
 */

#include <linux/input.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "files.h"

#define TRIES	20
#define BURST	10000

/* Lets the last try end, and moves the next to another phase of every timer */
static void next_try(int stats)
{
	usleep(300000 + roll(50000));
	put(stats, "");
}

static long long stat_or_fail(int stats, const char *key)
{
	long long value = field(stats, key);

	if (!value)
		errx(1, "the chip has no %s", key);

	return value;
}

static void draw_delay(int stats, int fb, const char *how)
{
	char *map = mmap(NULL, 1, PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0), byte;
	long long start, worst = 0;

	if (map == MAP_FAILED)
		err(1, "cannot map the framebuffer");

	for (byte = 1; byte <= TRIES; byte++) {
		next_try(stats);
		start = monotonic_ns();
		if (strcmp(how, "write"))
			*map = byte;
		else if (pwrite(fb, &byte, 1, 0) != 1)
			err(1, "cannot write to the framebuffer");
		if (!strcmp(how, "fsync") && fsync(fb))
			err(1, "cannot sync the framebuffer");
		usleep(200000);
		worst = larger(worst, stat_or_fail(stats, "first_ns") - start);
	}
	printf("%lld\n", worst / 1000);
}

static int open_keypad(const char *path)
{
	int clock = CLOCK_MONOTONIC, fd = must_open(path, O_RDONLY | O_NONBLOCK);

	if (ioctl(fd, EVIOCSCLOCKID, &clock))
		err(1, "%s", path);

	return fd;
}

/* Returns how many key events were waiting, and in @first_ns the first one's time */
static int key_events(int keypad, long long *first_ns)
{
	struct input_event event;
	int count = 0;

	while (read(keypad, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY && !count++)
			*first_ns = event.input_event_sec * 1000000000LL +
				    event.input_event_usec * 1000;

	return count;
}

static void key_delay(int stats, int keys, int keypad)
{
	long long event_ns = 0, worst = 0;
	int i;

	for (i = 0; i < TRIES; i++) {
		next_try(stats);
		key_events(keypad, &event_ns);
		put(keys, "0,0");
		usleep(200000);
		put(keys, "");
		if (!key_events(keypad, &event_ns))
			errx(1, "no key event");
		worst = larger(worst, event_ns - stat_or_fail(stats, "int_ns"));
	}
	printf("%lld\n", worst / 1000);
}

/* A write every 100 us, since virtual time would not pass in a tight loop */
static void burst(int stats, int keys, int message, int keypad)
{
	long long start, end = 0, longest = 0;
	int i;

	for (i = 0; i < BURST; i++) {
		if (keypad >= 0 && i % (BURST / 12) == 0 && i / (BURST / 12) < 10)
			put(keys, i / (BURST / 12) % 2 ? "" : "0,0");
		usleep(100);
		start = monotonic_ns();
		put(message, "%04d", i * 1111 % 10000);
		end = monotonic_ns();
		longest = larger(longest, end - start);
	}
	sleep(1);
	printf("%lld %lld %d\n", longest / 1000, (field(stats, "last_ns") - end) / 1000,
	       key_events(keypad, &start));
}

int main(int argc, char **argv)
{
	int stats, keys;

	if (argc < 4)
		errx(2, "usage: measure write|mmap|fsync|key|burst ARGUMENT...");

	stats = must_open_in(SIM, argv[2], "stats");
	keys = must_open_in(SIM, argv[2], "keys");
	if (!strcmp(argv[1], "key"))
		key_delay(stats, keys, open_keypad(argv[3]));
	else if (!strcmp(argv[1], "burst"))
		burst(stats, keys, must_open(argv[3], O_WRONLY),
		      argv[4] ? open_keypad(argv[4]) : -1);
	else if (!strcmp(argv[1], "write") || !strcmp(argv[1], "mmap") ||
		 !strcmp(argv[1], "fsync"))
		draw_delay(stats, must_open(argv[3], O_RDWR), argv[1]);
	else
		errx(2, "cannot measure '%s'", argv[1]);

	return 0;
}
