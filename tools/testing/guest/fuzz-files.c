// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: fuzz-files SEED STEPS NAME...
 *
 * Writes random bytes to every writable file of the displays, panels and tiles. A
 * write is either taken, or refused with a fitting error and without effect.
 */

#include <sys/stat.h>

#include "tiles.h"

#define MAX_WRITE	5000
#define MAX_FILES	40

struct display {
	const char *name;
	int num_frames, frames[MAX_TILES], count, fd[MAX_FILES];
	char *path[MAX_FILES];
};

static const char * const words[] = {
	"0", "1", "7", "8", "16", "17", "500", "1000", "2000", "-1", "+1", "0x", "7f", "ffff",
	"10000", "2147483648", "4294967295", "4294967296", "18446744073709551616", "left",
	"right", "none", "timer", " ", " ", "\n", "\r\n", "\t", ".", ",", ":", "%s%n", "°", "℃",
	"é", "９", "\xef\xbb\xbf", "\xc3", "\xe2\x84", "\xed\xa0\x80", "\xf4\x90\x80\x80",
	"90", "180", "270", "360", "red", "green", "blue", "yellow",
	"colon", "-", "0-1", "N", "all", "clear", "kernel", "custom", "\xff\xfe", "Ж", "65536",
};

/* All that these files may hold, whatever they took. Only a matrix is turned by 90. */
static const struct choice {
	const char *file, *values;
} choices[] = {
	{ "/sign/rotation", "|0|180|" },
	{ "/rotation", "|0|90|180|270|" },
	{ "/mirror", "|0|1|" },
	{ "/color", "|green|red|yellow|" },
	{ "/align", "|left|right|" },
	{ "/font", "|clear|kernel|custom|" },
	{ "/blink_ms", "|0|500|1000|2000|" },
};

/* Around the sizes of the maps, the longest message and a page */
static const int lengths[] = {
	1, 2, 3, 4, 8, 127, 128, 128, 129, 256, 256, 3999, 4000, 4001, 4095, 4096, MAX_WRITE
};

static int invent(char *bytes)
{
	int i, len = 0;

	if (one_in(3)) {
		len = PICK(lengths);
		for (i = 0; i < len; i++)
			bytes[i] = random();
		return len;
	}

	for (i = one_in(2) ? 1 : 1 + roll(one_in(8) ? 2000 : 8); i && len < MAX_WRITE - 32; i--)
		len += sprintf(bytes + len, "%s", PICK(words));

	return len;
}

static void check_choice(const char *path, int fd, int step)
{
	char text[TEXT_SIZE], value[TEXT_SIZE + 2];
	const struct choice *choice = choices;

	while (!strstr(path, choice->file))
		if (++choice == choices + COUNT(choices))
			return;

	sprintf(value, "|%s|", get(fd, text));
	if (!strstr(choice->values, value))
		errx(1, "step %d: %s holds '%s'", step, path, text);
}

/* A file's bytes, then each tile's frame */
static int snapshot(struct display *d, int fd, char *bytes)
{
	int i, len = pread(fd, bytes, TEXT_SIZE, 0);

	if (len < 0)
		err(1, "%s: cannot read", d->name);

	for (i = 0; i < d->num_frames; i++)
		len += strlen(get(d->frames[i], bytes + len));

	return len;
}

/* Returns whether the write was taken */
static bool fuzz(struct display *d, int step)
{
	char bytes[MAX_WRITE], before[4 * TEXT_SIZE], after[4 * TEXT_SIZE];
	int file = roll(d->count), fd = d->fd[file], len = invent(bytes), size, tries;
	off_t offset = one_in(8) ? roll(8) : 0;

	/* A scroll step may come between the two looks, but not every time. */
	for (tries = 3; tries; tries--) {
		size = snapshot(d, fd, before);
		if (pwrite(fd, bytes, len, offset) > 0) {
			check_choice(d->path[file], fd, step);
			return true;
		}

		if (errno != EINVAL && errno != ERANGE && errno != EMSGSIZE && errno != ENOSPC &&
		    errno != EILSEQ && errno != EOVERFLOW)
			err(1, "step %d: %s", step, d->path[file]);
		if (snapshot(d, fd, after) == size && !memcmp(before, after, size))
			return false;
	}
	errx(1, "step %d: a refused write changed %s", step, d->path[file]);
}

static void add_file(struct display *d, const char *path)
{
	struct stat file;

	if (stat(path, &file) || S_ISDIR(file.st_mode) || !(file.st_mode & 0200) ||
	    strstr(path, "/uevent"))
		return;

	if (d->count == MAX_FILES)
		errx(1, "%s has too many files", d->name);
	d->path[d->count] = strdup(path);
	d->fd[d->count++] = must_open(path, O_RDWR);
}

static void open_display(struct display *d, const char *name)
{
	static const char * const folders[] = {
		"", "device/linedisp.*/", "device/backlight/*/", "device/leds/*/",
	};
	const char *tiles[MAX_TILES];
	char path[PATH_MAX];
	glob_t found;
	int i;

	d->name = name;
	d->num_frames = list_tiles(name, tiles);
	for (i = 0; i < d->num_frames; i++)
		d->frames[i] = must_open_in(VINKA, tiles[i], "frame");
	for (i = 0; i < COUNT(folders); i++) {
		snprintf(path, sizeof(path), VINKA "/%s/%s*", name, folders[i]);
		glob(path, i ? GLOB_APPEND : 0, NULL, &found);
	}
	for (i = 0; i < (int)found.gl_pathc; i++)
		add_file(d, found.gl_pathv[i]);
	if (find(VINKA, name, FRAMEBUFFER, path))
		add_file(d, path);
}

int main(int argc, char **argv)
{
	struct display *displays = calloc(argc, sizeof(*displays));
	int i, steps, taken = 0, count = argc - 3;

	if (count < 1 || !displays)
		errx(2, "usage: fuzz-files SEED STEPS NAME...");

	srandom(atoi(argv[1]));
	steps = atoi(argv[2]);
	for (i = 0; i < count; i++)
		open_display(&displays[i], argv[3 + i]);

	for (i = 0; i < steps; i++) {
		taken += fuzz(&displays[roll(count)], i);
		if (one_in(20))
			usleep(roll(20000));
	}

	printf("%d writes taken, %d refused\n", taken, steps - taken);

	return !taken || taken == steps;
}
