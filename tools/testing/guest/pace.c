// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: pace steps CHIP STEP_MS
 *        pace arrival CHIP STEP_MS FILE LIT
 *
 * "steps" follows a chip through 1,000 steps of scrolling or blinking. It prints how
 * far their mean is from STEP_MS in parts per million, and the worst one in us.
 *
 * "arrival" writes a text to the message FILE whose 1,000th step is the first to
 * show only nines. It prints how many ms after that step's time the chip lights LIT.
 */

#include "files.h"

#define STEPS		1000
/* The chip's log holds 128 transfers. */
#define STEPS_A_LOOK	25
/* Transfers closer than this belong to one step. */
#define SAME_STEP_NS	1000000
#define MS		1000000LL

/* Adds to @starts the steps in the chip's log that are not there yet; returns the new count */
static int read_steps(const char *path, long long *starts, int count)
{
	static long long last_end;
	FILE *log = fopen(path, "r");
	long long start, end;

	if (!log)
		err(1, "%s", path);

	while (count <= STEPS && fscanf(log, "%lld %lld%*[^\n]", &start, &end) == 2) {
		if (start - last_end > SAME_STEP_NS)
			starts[count++] = start;
		last_end = larger(last_end, end);
	}
	fclose(log);

	return count;
}

static void time_steps(const char *chip, long long step_ns)
{
	long long starts[STEPS + 1], worst = 0;
	char path[PATH_MAX];
	int i, before, count = 0;

	/* What is in the log already does not count. */
	snprintf(path, sizeof(path), SIM "/%s/log", chip);
	read_steps(path, starts, 0);

	while (count <= STEPS) {
		usleep(STEPS_A_LOOK * step_ns / 1000);
		before = count;
		count = read_steps(path, starts, count);
		if (count == before)
			errx(1, "%s stands still after %d steps", chip, count);
	}

	for (i = 0; i < STEPS; i++)
		worst = larger(worst, llabs(starts[i + 1] - starts[i] - step_ns));
	printf("%lld %lld\n",
	       llabs(starts[STEPS] - starts[0] - STEPS * step_ns) * 1000000 / (STEPS * step_ns),
	       worst / 1000);
}

static void time_arrival(const char *chip, long long step_ns, int message, const char *wanted)
{
	int i, lit = must_open_in(SIM, chip, "lit");
	char text[TEXT_SIZE] = "";
	long long due, late;

	for (i = 0; i < 3 * STEPS; i++)
		text[i] = i < STEPS ? '0' + i % 9 : '9';
	due = monotonic_ns() + STEPS * step_ns;
	put(message, "%s", text);

	/* From well before, so that being early shows too */
	usleep((STEPS - 5) * step_ns / 1000);
	for (;;) {
		late = monotonic_ns() - due;
		if (!strncmp(get(lit, text), wanted, strlen(wanted)))
			break;
		if (late > 2 * STEPS * step_ns)
			errx(1, "%s never shows %s", chip, wanted);
		usleep(larger(late / 100, MS) / 1000);
	}
	printf("%lld\n", late / MS);
}

int main(int argc, char **argv)
{
	if (argc == 4 && !strcmp(argv[1], "steps"))
		time_steps(argv[2], atoi(argv[3]) * MS);
	else if (argc == 6 && !strcmp(argv[1], "arrival"))
		time_arrival(argv[2], atoi(argv[3]) * MS, must_open(argv[4], O_WRONLY), argv[5]);
	else
		errx(2, "usage: pace steps|arrival CHIP STEP_MS [FILE LIT]");

	return 0;
}
