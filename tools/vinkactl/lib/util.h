/* SPDX-License-Identifier: GPL-2.0-only */
/* Fatal errors, memory and strings. A result of type char * is the caller's to free. */
#ifndef UTIL_H
#define UTIL_H

#include <errno.h>
#include <limits.h>
#include <linux/types.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>
#include <unistd.h>

#define ARRAY_SIZE(a)	((int)(sizeof(a) / sizeof(*(a))))
#define BIT(n)		(1U << (n))
#define __printf(f, a)	__attribute((format(printf, f, a)))

noreturn __printf(1, 2) void die(const char *fmt, ...);
void flush_output(void);

/* These end the program if memory runs out. */
void *zalloc(size_t size);
void *xrealloc(void *old, size_t size);
char *xstrdup(const char *text);
__printf(1, 0) char *xvasprintf(const char *fmt, va_list args);
__printf(1, 2) char *xasprintf(const char *fmt, ...);
__printf(2, 3) void append(char **text, const char *fmt, ...);

char *join_words(char *const *words);
bool take_decimal(const char **text, double *value);
bool parse_number(const char *text, int min, int max, int *value);
bool has_word(const char *words, const char *word);

static inline bool streq(const char *a, const char *b)
{
	return !strcmp(a, b);
}

static inline bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

static inline int larger(int a, int b)
{
	return a > b ? a : b;
}

static inline int smaller(int a, int b)
{
	return a < b ? a : b;
}

#endif
