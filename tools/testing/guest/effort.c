// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: effort WHAT ARGUMENT...
 *
 * Prints the context switches and the ns of CPU time that one piece of work costs
 * the whole system, less those of as long a time without it:
 *
 *   digit ROUNDS FILE...  a digit changes, in each of these message files in turn
 *   frame ROUNDS FB       every byte of the framebuffer changes
 *   scroll STEP_MS FILE   a scroll step; FILE is the scroll_step_ms of a long text
 *   poll SECONDS KEYPAD   a second with the keypad open
 *
 * The CPU time is 0 on a kernel that does not count it.
 */

#include "files.h"

#define SCROLL_STEPS	100

struct effort {
	long long switches, cpu_ns;
};

static struct effort so_far(void)
{
	FILE *file = fopen("/proc/schedstat", "r");
	int stat = must_open("/proc/stat", O_RDONLY);
	struct effort sum = { .switches = field(stat, "ctxt") };
	char line[1024];
	long long ns;

	while (file && fgets(line, sizeof(line), file))
		if (sscanf(line, "cpu%*d %*d %*d %*d %*d %*d %*d %lld", &ns) == 1)
			sum.cpu_ns += ns;
	if (file)
		fclose(file);
	close(stat);

	return sum;
}

static int number, num_files, *files;

/* Each kind of work only waits unless @busy, and returns how many pieces it has. */
static int digits(bool busy)
{
	int i;

	for (i = 0; i < number * num_files; i++) {
		if (busy)
			put(files[i % num_files], "123%d", i / num_files % 2);
		usleep(4000);
	}

	return i;
}

static int frames(bool busy)
{
	static char bytes[2][4096];
	int i;

	memset(bytes[0], 0x55, sizeof(bytes[0]));
	memset(bytes[1], 0xaa, sizeof(bytes[1]));
	for (i = 0; i < number; i++) {
		if (busy && pwrite(files[0], bytes[i % 2], sizeof(bytes[0]), 0) <= 0)
			err(1, "cannot write to the framebuffer");
		usleep(25000);
	}

	return i;
}

static int scroll_steps(bool busy)
{
	put(files[0], "%d", busy ? number : 0);
	usleep(SCROLL_STEPS * number * 1000 + number * 900);
	put(files[0], "0");

	return SCROLL_STEPS;
}

static const char *keypad;

static int polls(bool busy)
{
	int fd = busy ? must_open(keypad, O_RDONLY) : -1;

	sleep(number);
	close(fd);

	return number;
}

static void weigh(int (*work)(bool busy))
{
	struct effort start, middle, end;
	int pieces;

	usleep(100000);
	start = so_far();
	pieces = work(true);
	middle = so_far();
	work(false);
	end = so_far();

	printf("%lld %lld\n",
	       (2 * middle.switches - start.switches - end.switches + pieces / 2) / pieces,
	       (2 * middle.cpu_ns - start.cpu_ns - end.cpu_ns) / pieces);
}

int main(int argc, char **argv)
{
	int i;

	if (argc < 4 || atoi(argv[2]) < 1)
		errx(2, "usage: effort digit|frame|scroll|poll NUMBER FILE...");

	number = atoi(argv[2]);
	if (!strcmp(argv[1], "poll")) {
		keypad = argv[3];
		weigh(polls);
		return 0;
	}

	files = calloc(argc, sizeof(*files));
	if (!files)
		errx(1, "out of memory");
	for (i = 3; i < argc; i++)
		files[num_files++] = must_open(argv[i], O_WRONLY);

	if (!strcmp(argv[1], "digit")) {
		for (i = 0; i < num_files; i++)
			put(files[i], "1231");
		weigh(digits);
	} else if (!strcmp(argv[1], "frame")) {
		weigh(frames);
	} else if (!strcmp(argv[1], "scroll")) {
		weigh(scroll_steps);
	} else {
		errx(2, "cannot weigh '%s'", argv[1]);
	}

	return 0;
}
