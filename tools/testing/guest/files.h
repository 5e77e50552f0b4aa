/* SPDX-License-Identifier: GPL-2.0-only */
/* What the guest's test programs share: the files of displays and chips, and dice */

#ifndef FILES_H
#define FILES_H

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define SIM	"/sys/kernel/debug/vinka-sim"
#define VINKA	"/sys/class/vinka"

/* Patterns below a display's folder */
#define BRIGHTNESS	"device/backlight/*/brightness"
#define MAX_BRIGHTNESS	"device/backlight/*/max_brightness"
#define BL_POWER	"device/backlight/*/bl_power"
#define ICON		"device/leds/*/brightness"
#define FRAMEBUFFER	"device/graphics/fb*"
#define KEYPAD		"device/input/input*/event*"

#define TEXT_SIZE	4097
#define COUNT(array)	((int)(sizeof((array)) / sizeof(*(array))))

/* From 0 to @limit - 1; seed it with srandom() */
static inline int roll(int limit)
{
	return random() % limit;
}

static inline bool one_in(int times)
{
	return !roll(times);
}

#define PICK(array)	((array)[roll(sizeof(array) / sizeof((array)[0]))])

static inline long long larger(long long a, long long b)
{
	return a > b ? a : b;
}

static inline long long monotonic_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static inline int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);

	return fd;
}

/* Fills @path with the first match of FOLDER/NAME/PATTERN, or with its device node */
static inline bool find(const char *folder, const char *name, const char *pattern, char *path)
{
	glob_t found;

	snprintf(path, PATH_MAX, "%s/%s/%s", folder, name, pattern);
	if (glob(path, 0, NULL, &found))
		return false;

	if (!strcmp(pattern, FRAMEBUFFER))
		snprintf(path, PATH_MAX, "/dev%s", strrchr(found.gl_pathv[0], '/'));
	else if (!strcmp(pattern, KEYPAD))
		snprintf(path, PATH_MAX, "/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	else
		snprintf(path, PATH_MAX, "%s", found.gl_pathv[0]);
	globfree(&found);

	return true;
}

/* Opens what find() finds, for all that it allows. Returns -1 if there is nothing. */
static inline int open_in(const char *folder, const char *name, const char *pattern)
{
	static const int modes[] = { O_RDWR, O_RDONLY, O_WRONLY };
	char path[PATH_MAX];
	int i, fd = -1;

	if (find(folder, name, pattern, path))
		for (i = 0; fd < 0 && i < COUNT(modes); i++)
			fd = open(path, modes[i] | O_NONBLOCK | O_CLOEXEC);

	return fd;
}

static inline int must_open_in(const char *folder, const char *name, const char *pattern)
{
	int fd = open_in(folder, name, pattern);

	if (fd < 0)
		errx(1, "cannot open %s/%s/%s", folder, name, pattern);

	return fd;
}

/* Reads a whole file, less its last newline, into @text of TEXT_SIZE bytes */
static inline char *get(int fd, char *text)
{
	ssize_t len = pread(fd, text, TEXT_SIZE - 1, 0);

	if (len < 0)
		err(1, "cannot read");
	text[len - (len && text[len - 1] == '\n')] = '\0';

	return text;
}

static inline char *get_in(const char *folder, const char *name, const char *pattern, char *text)
{
	int fd = must_open_in(folder, name, pattern);

	get(fd, text);
	close(fd);

	return text;
}

/* The number after "@key=" or "@key " at the start of a line, or 0 */
static inline long long field(int fd, const char *key)
{
	char text[TEXT_SIZE], *line, *rest = get(fd, text);
	size_t len = strlen(key);

	while ((line = strsep(&rest, "\n")))
		if (!strncmp(line, key, len) && strchr("= ", line[len]))
			return atoll(line + len + 1);

	return 0;
}

/* Writes one line, which must be accepted */
static inline void put(int fd, const char *format, ...)
{
	char text[TEXT_SIZE];
	va_list args;
	int len;

	va_start(args, format);
	len = vsnprintf(text, sizeof(text) - 1, format, args);
	va_end(args);
	text[len++] = '\n';

	if (write(fd, text, len) != len)
		err(1, "cannot write '%.*s'", len - 1, text);
}

static inline void put_in(const char *folder, const char *name, const char *pattern,
			  const char *text)
{
	int fd = must_open_in(folder, name, pattern);

	put(fd, "%s", text);
	close(fd);
}

#endif /* FILES_H */
