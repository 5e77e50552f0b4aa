// SPDX-License-Identifier: GPL-2.0-only
/*
 * vinkactl show
 *
 * The driver reads UTF-8 and Latin-1. What it cannot know is left to do here:
 * where lines end, and that a stream is UTF-16, as Windows tools write it.
 */

#include <err.h>
#include <sys/stat.h>

#include "commands/commands.h"
#include "lib/panel.h"
#include "lib/utf8.h"

#define REPLACEMENT_CHARACTER	0xfffd

enum encoding { BYTES, UTF16_LE, UTF16_BE };

struct line {
	char text[MAX_MESSAGE + UTF8_SIZE];
	size_t len;		/* may be more than @text holds */
};

static void add_bytes(struct line *line, const char *bytes, size_t len)
{
	if (line->len + len <= MAX_MESSAGE)
		memcpy(line->text + line->len, bytes, len);
	line->len += len;
}

static bool show_line(const struct display *display, struct line *line, const char *what)
{
	size_t len = line->len;

	line->len = 0;
	if (len > MAX_MESSAGE) {
		warnx("%s has %zu bytes, and a display takes %d", what, len, MAX_MESSAGE);
		return false;
	}
	line->text[len] = '\0';
	while (len && !line->text[len - 1])
		len--;
	if (strlen(line->text) != len) {
		warnx("%s has a NUL byte; convert the text to UTF-8 with iconv", what);
		return false;
	}
	must_write(display->dir, "message", line->text);
	return true;
}

/* Bytes read in search of a byte-order mark that were not one go into @line. */
static enum encoding detect_encoding(struct line *line)
{
	int first = getchar(), second = first;

	if (first == 0xff || first == 0xfe) {
		second = getchar();
		if (second == (first ^ 1))
			return first == 0xff ? UTF16_LE : UTF16_BE;
		add_bytes(line, &(char){ first }, 1);
	}
	ungetc(second, stdin);
	return BYTES;
}

static int read_unit(enum encoding encoding)
{
	int first = getchar(), second;

	if (encoding == BYTES || first == EOF)
		return first;
	second = getchar();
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

static bool show_input(const struct display *display)
{
	struct line line = {};
	enum encoding encoding = detect_encoding(&line);
	unsigned long number = 0;
	struct stat input;
	bool ok = true, is_file = !fstat(STDIN_FILENO, &input) && S_ISREG(input.st_mode);

	for (int unit, last = 0; last != EOF; last = unit) {
		unit = read_unit(encoding);
		if (unit == '\n' && last == '\r')
			continue;
		if (unit != '\n' && unit != '\r' && unit != EOF) {
			add_unit(&line, unit, last, encoding);
		} else if (number && is_blank(&line) && (is_file || (unit == EOF && !*line.text))) {
			/* Only in a stream is an empty line meant to blank the display. */
			number++;
			line.len = 0;
		} else if (unit != EOF || line.len) {
			char *what = xasprintf("line %lu", ++number);

			ok &= show_line(display, &line, what);
			free(what);
		}
	}
	if (ferror(stdin))
		die("cannot read the input: %m");
	return ok;
}

static bool show_words(const struct display *display, char **words)
{
	struct line line = {};

	for (; *words; words++) {
		add_bytes(&line, *words, strlen(*words));
		if (words[1])
			add_bytes(&line, " ", 1);
	}
	return show_line(display, &line, "the text");
}

static noreturn void die_of_silence(const struct display *display)
{
	if (display_has_tiles(display))
		die("a tile of %s %s, so the text is not all up yet; see 'vinkactl doctor'",
		    display->name,
		    panel_missing(panel_open(display)) ? "is missing" : "does not answer");
	die("%s does not answer, so the text is not up yet; see 'vinkactl doctor'", display->name);
}

static int run(struct args *args)
{
	const struct display *display;

	expect_no_options(args);
	display = display_pick(args->display);
	display_need_text(display);
	if (!(args->num_words ? show_words(display, args->words) : show_input(display)))
		return EXIT_FAILURE;
	if (!display_answers(display))
		die_of_silence(display);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.usage = "[TEXT...]",
	.summary = "show TEXT, or each line of standard input",
	.help = "Show TEXT, or each line of standard input as it arrives. An empty line\n"
		"blanks the display, but not at the end of a file. Text that starts with a\n"
		"dash and a small letter goes after '--'.\n",
	.max_words = INT_MAX,
	.run = run,
};
