// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lines of text for a display, from standard input
 *
 * The driver reads UTF-8 and Latin-1. What it cannot know is left to do here:
 * where lines end, and that a stream is UTF-16, as Windows tools write it.
 */

#include <err.h>

#include "lib/input.h"
#include "lib/lines.h"
#include "lib/utf8.h"

#define REPLACEMENT_CHARACTER	0xfffd

enum encoding { BYTES, UTF16_LE, UTF16_BE };

struct line {
	char text[MAX_MESSAGE + UTF8_SIZE];
	size_t len;		/* may be more than @text holds */
};

/* Complains if it does not. */
bool text_fits(size_t len, const char *what)
{
	if (len > MAX_MESSAGE)
		warnx("%s has %zu bytes, and a display takes %d", what, len, MAX_MESSAGE);
	return len <= MAX_MESSAGE;
}

static void add_bytes(struct line *line, const char *bytes, size_t len)
{
	if (line->len + len <= MAX_MESSAGE)
		memcpy(line->text + line->len, bytes, len);
	line->len += len;
}

/* Makes a string of the line, and begins the next. Complains if no display would take it. */
static bool end_line(struct line *line, const char *what)
{
	size_t len = line->len;

	line->len = 0;
	if (!text_fits(len, what))
		return false;
	line->text[len] = '\0';
	while (len && !line->text[len - 1])
		len--;
	if (strlen(line->text) != len)
		warnx("%s has a NUL byte; convert the text to UTF-8 with iconv", what);
	return strlen(line->text) == len;
}

/* A byte read in search of a byte-order mark that was not one goes into @line. */
static enum encoding detect_encoding(struct input *input, struct line *line)
{
	int first = input_peek(input);

	if (first != 0xff && first != 0xfe)
		return BYTES;
	input_take(input);
	if (input_peek(input) != (first ^ 1)) {
		add_bytes(line, &(char){ first }, 1);
		return BYTES;
	}
	input_take(input);
	return first == 0xff ? UTF16_LE : UTF16_BE;
}

static int read_unit(struct input *input, enum encoding encoding)
{
	int first = input_take(input), second;

	if (encoding == BYTES || first == EOF)
		return first;
	second = input_take(input);
	if (second == EOF)
		return EOF;
	return encoding == UTF16_LE ? second << 8 | first : first << 8 | second;
}

/* A surrogate pair is added at its second half. */
static void add_unit(struct line *line, int unit, int last, enum encoding encoding)
{
	char bytes[UTF8_SIZE] = { unit };

	if (encoding == BYTES) {
		add_bytes(line, bytes, 1);
		return;
	}
	if ((unit & 0xfc00) == 0xdc00 && (last & 0xfc00) == 0xd800)
		unit = 0x10000 + (last & 0x3ff) * 0x400 + (unit & 0x3ff);
	else if ((unit & 0xfc00) == 0xdc00)
		unit = REPLACEMENT_CHARACTER;
	if (unit < 0xd800 || unit > 0xdbff)
		add_bytes(line, bytes, utf8_encode(unit, bytes));
}

static bool is_blank(const struct line *line)
{
	for (size_t i = 0; i < line->len; i++)
		if (i == MAX_MESSAGE || !strchr(" \t", line->text[i]))
			return false;
	return true;
}

/* Hands on each line as it comes. Returns false if one had to be left out. */
bool read_lines(void (*take)(const char *line))
{
	unsigned long number = 0;
	enum encoding encoding;
	struct line line = {};
	struct input input;
	bool ok = true;

	input_open(&input, "-");
	encoding = detect_encoding(&input, &line);
	for (int unit, last = 0; last != EOF; last = unit) {
		unit = read_unit(&input, encoding);
		if (unit == '\n' && last == '\r')
			continue;
		if (unit != '\n' && unit != '\r' && unit != EOF) {
			add_unit(&line, unit, last, encoding);
		} else if (number && is_blank(&line) &&
			   (input_is_file(&input) || (unit == EOF && !*line.text))) {
			/* Only in a stream is an empty line meant to blank the display. */
			number++;
			line.len = 0;
		} else if (unit != EOF || line.len) {
			char *what = xasprintf("line %lu", ++number);

			if (end_line(&line, what))
				take(line.text);
			else
				ok = false;
			free(what);
		}
	}
	return ok;
}
