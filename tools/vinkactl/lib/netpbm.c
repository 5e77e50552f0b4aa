// SPDX-License-Identifier: GPL-2.0-only
/* Reads pictures as PBM, PGM and PPM, plain and raw */

#include <ctype.h>

#include "lib/netpbm.h"

#define MAX_BYTES	(MAX_PICTURE_MIB * 1024 * 1024)
#define MAX_SAMPLE	65535

/* After P1 to P3 come the same again, raw. */
enum kind { PBM, PGM, PPM, NUM_KINDS };

static noreturn __printf(2, 3) void refuse(const struct netpbm *netpbm, const char *fmt, ...)
{
	char *cause;
	va_list args;

	va_start(args, fmt);
	cause = xvasprintf(fmt, args);
	va_end(args);
	if (netpbm->number > 1)
		die("picture %d of %s %s", netpbm->number, netpbm->input.name, cause);
	die("%s %s", netpbm->input.name, cause);
}

static void check_length(const struct netpbm *netpbm, long long bytes)
{
	if (bytes > MAX_BYTES)
		refuse(netpbm, "is over the limit of %d MiB", MAX_PICTURE_MIB);
}

static int take(struct netpbm *netpbm)
{
	int byte = input_take(&netpbm->input);

	if (byte == EOF)
		refuse(netpbm, "is cut short, after %lld bytes",
		       netpbm->input.taken - netpbm->start);
	check_length(netpbm, netpbm->input.taken - netpbm->start);
	return byte;
}

/* Up to its line's end */
static void skip_comment(struct netpbm *netpbm)
{
	for (int c; (c = input_peek(&netpbm->input)) != EOF && c != '\n' && c != '\r';)
		take(netpbm);
}

static void skip_space(struct netpbm *netpbm)
{
	for (int c; (c = input_peek(&netpbm->input)) == '#' || isspace(c);) {
		if (c == '#')
			skip_comment(netpbm);
		else if (take(netpbm) == '\r' && input_peek(&netpbm->input) == '\n')
			netpbm->crlf = true;
	}
}

static int take_digit(struct netpbm *netpbm, const char *what)
{
	int c;

	skip_space(netpbm);
	c = take(netpbm);
	if (!isdigit(c))
		refuse(netpbm, "has no number for %s at byte %lld", what, netpbm->input.taken);
	return c - '0';
}

static int take_number(struct netpbm *netpbm, const char *what)
{
	int number = take_digit(netpbm, what);

	while (isdigit(input_peek(&netpbm->input))) {
		if (number >= INT_MAX / 10)
			refuse(netpbm, "has far too large a number for %s", what);
		number = 10 * number + take(netpbm) - '0';
	}
	return number;
}

/*
 * One space ends the header, and a raw picture may begin with the byte of LF. So
 * CR LF counts as that space only if the lines before ended so too.
 */
static void end_header(struct netpbm *netpbm)
{
	int c;

	if (input_peek(&netpbm->input) == '#')
		skip_comment(netpbm);
	c = take(netpbm);
	if (!isspace(c))
		refuse(netpbm, "has no space after its header");
	if (c == '\r' && netpbm->crlf && input_peek(&netpbm->input) == '\n')
		take(netpbm);
}

/* Returns the digit of its "P1" to "P6". */
static int take_magic(struct netpbm *netpbm)
{
	int c = take(netpbm);

	/* Notepad's byte-order mark */
	if (c == 0xef && take(netpbm) == 0xbb && take(netpbm) == 0xbf) {
		skip_space(netpbm);
		c = take(netpbm);
	}
	if (c == 0xff && input_peek(&netpbm->input) == 0xfe)
		refuse(netpbm, "is UTF-16; save it as ASCII or UTF-8");
	c = c == 'P' ? take(netpbm) : 0;
	if (c < '1' || c > '6')
		refuse(netpbm, "is no PBM, PGM or PPM; ImageMagick and Netpbm convert to those");
	return c - '0';
}

static void read_bits(struct netpbm *netpbm, bool raw)
{
	int width = netpbm->size.width, byte = 0, bit;

	for (int i = 0; i < width * netpbm->size.height; i++) {
		if (raw && !(i % width % 8))
			byte = take(netpbm);
		bit = raw ? byte >> (7 - i % width % 8) & 1 : take_digit(netpbm, "a pixel");
		if (bit > 1)
			refuse(netpbm, "has a pixel of %d, and a PBM has 0 and 1", bit);
		netpbm->pixels[i] = bit ? MIX_WHITE : 0;
	}
}

static bool take_sample(struct netpbm *netpbm, bool raw, int max)
{
	int sample = raw ? take(netpbm) : take_number(netpbm, "a pixel");

	if (raw && max > 255)
		sample = sample << 8 | take(netpbm);
	if (sample > max)
		refuse(netpbm, "has a pixel of %d, above its maximum of %d", sample, max);
	return 2 * sample > max;
}

static void read_samples(struct netpbm *netpbm, enum kind kind, bool raw, int max)
{
	for (int i = 0; i < netpbm->size.width * netpbm->size.height; i++) {
		netpbm->pixels[i] = 0;
		for (int channel = 0; channel < (kind == PPM ? 3 : 1); channel++)
			if (take_sample(netpbm, raw, max))
				netpbm->pixels[i] |= kind == PPM ? MIX_RED << channel : MIX_WHITE;
	}
}

/* Reads a picture. Returns false after the last. */
bool netpbm_next(struct netpbm *netpbm)
{
	int magic, width, height, max = 1;
	enum kind kind;

	netpbm->start = netpbm->input.taken;
	netpbm->number++;
	skip_space(netpbm);
	if (input_peek(&netpbm->input) == EOF) {
		if (!--netpbm->number)
			refuse(netpbm, "is empty");
		return false;
	}

	netpbm->crlf = false;
	magic = take_magic(netpbm);
	kind = (magic - 1) % NUM_KINDS;
	width = take_number(netpbm, "its width");
	height = take_number(netpbm, "its height");
	if (width != netpbm->size.width || height != netpbm->size.height)
		refuse(netpbm, "is %dx%d pixels, and the display is %dx%d", width, height,
		       netpbm->size.width, netpbm->size.height);
	if (kind != PBM)
		max = take_number(netpbm, "its maximum");
	if (max < 1 || max > MAX_SAMPLE)
		refuse(netpbm, "has a maximum of %d, not 1 to %d", max, MAX_SAMPLE);
	end_header(netpbm);

	netpbm->is_bitmap = kind == PBM;
	if (kind == PBM)
		read_bits(netpbm, magic > NUM_KINDS);
	else
		read_samples(netpbm, kind, magic > NUM_KINDS, max);
	return true;
}

/* A regular file is checked to its end here, so that nothing of a bad one is shown. */
void netpbm_open(struct netpbm *netpbm, const char *path, struct size size)
{
	*netpbm = (struct netpbm){ .size = size, .pixels = zalloc(size.width * size.height) };
	input_open(&netpbm->input, path);
	if (!input_is_file(&netpbm->input))
		return;
	check_length(netpbm, netpbm->input.size);
	while (netpbm_next(netpbm))
		;
	input_rewind(&netpbm->input);
	netpbm->number = 0;
}
