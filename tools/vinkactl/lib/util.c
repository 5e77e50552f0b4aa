// SPDX-License-Identifier: GPL-2.0-only
/* Fatal errors, memory and strings */

#include <ctype.h>
#include <err.h>

#include "lib/util.h"

void die(const char *fmt, ...)
{
	int error = errno;
	va_list args;

	fflush(stdout);
	errno = error;
	va_start(args, fmt);
	verrx(EXIT_FAILURE, fmt, args);
}

/* A broken pipe is left to SIGPIPE. */
void flush_output(void)
{
	if (fflush(stdout) && errno != EPIPE)
		die("cannot write the output: %m");
}

static void *need_memory(void *memory)
{
	if (!memory)
		die("out of memory");
	return memory;
}

void *zalloc(size_t size)
{
	return need_memory(calloc(1, size ?: 1));
}

void *xrealloc(void *old, size_t size)
{
	return need_memory(realloc(old, size ?: 1));
}

char *xstrdup(const char *text)
{
	return need_memory(strdup(text));
}

char *xvasprintf(const char *fmt, va_list args)
{
	char *text;

	return need_memory(vasprintf(&text, fmt, args) < 0 ? NULL : text);
}

char *xasprintf(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = xvasprintf(fmt, args);
	va_end(args);
	return text;
}

/* *@text is allocated, or NULL for an empty one. */
void append(char **text, const char *fmt, ...)
{
	char *start = *text, *end;
	va_list args;

	va_start(args, fmt);
	end = xvasprintf(fmt, args);
	va_end(args);
	*text = xasprintf("%s%s", start ?: "", end);
	free(start);
	free(end);
}

/* With a space between them. @words ends in NULL. */
char *join_words(char *const *words)
{
	char *text = xstrdup("");

	for (; *words; words++)
		append(&text, "%s%s", *words, words[1] ? " " : "");
	return text;
}

/* Steps over a number such as 2, 2.5 or 2,5, in any locale. Returns false if there is none. */
bool take_decimal(const char **text, double *value)
{
	const char *at = *text;
	double weight = 1;
	int digits = 0;

	for (*value = 0; isdigit((unsigned char)*at); digits++)
		*value = 10 * *value + (*at++ - '0');
	if ((*at == '.' || *at == ',') && isdigit((unsigned char)at[1]))
		for (at++; isdigit((unsigned char)*at); digits++)
			*value += (weight /= 10) * (*at++ - '0');
	*text = at;
	return digits;
}

/* True if all of @text is a decimal number from @min to @max */
bool parse_number(const char *text, int min, int max, int *value)
{
	char *end;
	long long number = strtoll(text, &end, 10);

	if (end == text || *end || number < min || number > max)
		return false;
	*value = number;
	return true;
}

/* True if @word is one of @words, which have spaces between them */
bool has_word(const char *words, const char *word)
{
	while (*words) {
		size_t len = strcspn(words, " ");

		if (len == strlen(word) && starts_with(words, word))
			return true;
		words += len + (words[len] == ' ');
	}
	return false;
}
