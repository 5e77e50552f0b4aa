// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: frame-time span|vsync PANEL
 *
 * Changes every byte of a row of 8x8 tiles that are wired as in
 * overlays/cost-tiles.dtsi, and prints the worst of 20 tries, in us:
 *
 *   span   after a write, from the first byte on any bus to the last
 *   vsync  after stores through a mapping, from the last byte to the return of
 *          FBIO_WAITFORVSYNC
 *
 * Fails if a chip has the wrong picture, or gets a byte after that call has returned.
 */

#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "tiles.h"

#define TRIES	20
#define ROWS	8
/* At 100 kHz */
#define CLOCK_NS	10000

static const char *tiles[MAX_TILES];
static int count;

static unsigned char picture[ROWS * MAX_TILES];

static void next_picture(void)
{
	int i;

	for (i = 0; i < ROWS * count; i++)
		picture[i] ^= 1 + roll(255);
}

static void check_picture(int tile)
{
	char text[TEXT_SIZE], *word = get_in(SIM, tiles[tile], "lit", text);
	int row;

	for (row = 0; row < ROWS; row++)
		if (strtoul(word, &word, 16) != picture[row * count + tile])
			errx(1, "%s has the wrong picture: %s", tiles[tile], text);
}

/**
 * struct traffic - the times of a frame, in ns
 * @first: its first byte begins
 * @last: its last byte leaves the wire
 * @taken: the last chip has it. This comes later, since the simulated chips share one
 *	CPU with each other and with the driver.
 */
struct traffic {
	long long first, last, taken;
};

/* Checks the picture too */
static struct traffic await_traffic(void)
{
	struct traffic t = { .first = LLONG_MAX };
	long long start;
	int i, stats;

	/* Each try comes at another phase of the timer tick. */
	usleep(100000 + roll(10000));
	for (i = 0; i < count; i++) {
		check_picture(i);
		stats = must_open_in(SIM, tiles[i], "stats");
		if (field(stats, "transfers") != 1)
			errx(1, "%s got %lld transfers", tiles[i], field(stats, "transfers"));

		start = field(stats, "first_ns");
		if (start < t.first)
			t.first = start;
		/* Nine clocks a byte, and one for the START */
		t.last = larger(t.last, start + (9 * field(stats, "bytes") + 1) * CLOCK_NS);
		t.taken = larger(t.taken, field(stats, "last_ns"));
		put(stats, "");
		close(stats);
	}

	return t;
}

static void write_picture(int fb)
{
	if (pwrite(fb, picture, ROWS * count, 0) != ROWS * count)
		err(1, "cannot write to the framebuffer");
}

static long long span(int fb)
{
	struct traffic t;

	write_picture(fb);
	t = await_traffic();

	return t.last - t.first;
}

static long long vsync(int fb, void *map)
{
	unsigned int crtc = 0;
	long long returned;
	struct traffic t;

	memcpy(map, picture, ROWS * count);
	if (ioctl(fb, FBIO_WAITFORVSYNC, &crtc))
		err(1, "FBIO_WAITFORVSYNC");
	returned = monotonic_ns();
	t = await_traffic();
	if (returned < t.taken)
		errx(1, "FBIO_WAITFORVSYNC returned %lld ns early", t.taken - returned);

	return returned - t.last;
}

int main(int argc, char **argv)
{
	long long worst = 0;
	void *map;
	int i, fb;

	if (argc != 3 || (strcmp(argv[1], "span") && strcmp(argv[1], "vsync")))
		errx(2, "usage: frame-time span|vsync PANEL");

	count = list_tiles(argv[2], tiles);
	fb = must_open_in(VINKA, argv[2], FRAMEBUFFER);
	map = mmap(NULL, ROWS * count, PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0);
	if (map == MAP_FAILED)
		err(1, "cannot map the framebuffer");

	/* From a dark panel, with the counters at zero */
	write_picture(fb);
	usleep(100000);
	for (i = 0; i < count; i++)
		put_in(SIM, tiles[i], "stats", "");

	for (i = 0; i < TRIES; i++) {
		next_picture();
		worst = larger(worst, strcmp(argv[1], "span") ? vsync(fb, map) : span(fb));
	}
	printf("%lld\n", worst / 1000);

	return 0;
}
