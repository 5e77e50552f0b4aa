// SPDX-License-Identifier: GPL-2.0-only
/* Small files, as in sysfs */

#include <err.h>
#include <fcntl.h>

#include "lib/file.h"

char *path_join(const char *dir, const char *name)
{
	return name ? xasprintf("%s/%s", dir, name) : xstrdup(dir);
}

char *path_parent(const char *path)
{
	const char *slash = strrchr(path, '/');

	if (!slash)
		return xstrdup(".");
	return xasprintf("%.*s", larger(slash - path, 1), path);
}

bool path_exists(const char *fmt, ...)
{
	va_list args;
	bool exists;
	char *path;

	va_start(args, fmt);
	path = xvasprintf(fmt, args);
	va_end(args);
	exists = !access(path, F_OK);
	free(path);
	return exists;
}

bool file_exists(const char *dir, const char *name)
{
	return path_exists("%s%s%s", dir, name ? "/" : "", name ?: "");
}

static int by_version(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

static int warn_of_folder(const char *path, int error)
{
	if (error != ENOENT && error != ENOTDIR)
		warnx("cannot list %s: %s", path, strerror(error));
	return 0;
}

/* The matches of @pattern in @dir, numbers in their order. Release it with globfree(). */
glob_t file_glob(const char *dir, const char *pattern)
{
	char *quoted = zalloc(2 * strlen(dir) + 1), *end = quoted;
	glob_t found = {};
	int ret;

	for (; *dir; dir++) {
		if (strchr("*?[]{}\\", *dir))
			*end++ = '\\';
		*end++ = *dir;
	}
	append(&quoted, "/%s", pattern);
	ret = glob(quoted, GLOB_BRACE | GLOB_NOSORT, warn_of_folder, &found);
	if (ret == GLOB_NOSPACE)
		die("out of memory");
	if (!ret)
		qsort(found.gl_pathv, found.gl_pathc, sizeof(char *), by_version);
	free(quoted);
	return found;
}

static int open_in(const char *dir, const char *name, int flags)
{
	char *path = path_join(dir, name);
	int fd = open(path, flags | O_CLOEXEC);

	free(path);
	return fd;
}

/* The whole file, of *@len bytes, and a NUL after them */
void *file_read(const char *dir, const char *name, size_t *len)
{
	int fd = open_in(dir, name, O_RDONLY), error;
	char *data = NULL;
	size_t size = 0;
	ssize_t got;

	if (fd < 0)
		return NULL;
	*len = 0;
	do {
		if (*len == size) {
			size = 2 * size ?: BUFSIZ;
			data = xrealloc(data, size + 1);
		}
		got = read(fd, data + *len, size - *len);
		*len += got > 0 ? got : 0;
	} while (got > 0);
	error = errno;
	close(fd);
	if (got < 0) {
		free(data);
		errno = error;
		return NULL;
	}
	data[*len] = '\0';
	return data;
}

/* The file's text without its last newline */
char *file_text(const char *dir, const char *name)
{
	size_t len;
	char *text = file_read(dir, name, &len);

	if (text && len && text[len - 1] == '\n')
		text[len - 1] = '\0';
	return text;
}

/* Where a link leads */
char *file_link(const char *dir, const char *name)
{
	char *path = path_join(dir, name), *target = realpath(path, NULL);

	free(path);
	return target;
}

/* In one piece, as sysfs needs it */
bool file_write_bytes(const char *dir, const char *name, const void *data, size_t len)
{
	int fd = open_in(dir, name, O_WRONLY | O_TRUNC), error;
	ssize_t written;

	if (fd < 0)
		return false;
	written = write(fd, data, len);
	error = written < 0 ? errno : E2BIG;
	close(fd);
	errno = error;
	return written == (ssize_t)len;
}

/* Writes a line. */
bool file_write(const char *dir, const char *name, const char *text)
{
	char *line = xasprintf("%s\n", text);
	bool written = file_write_bytes(dir, name, line, strlen(line));

	free(line);
	return written;
}

/* Returns a descriptor. */
int must_open(const char *dir, const char *name, int flags)
{
	int fd = open_in(dir, name, flags);

	if (fd < 0)
		die_of_access(dir, name, errno);
	return fd;
}

void die_of_access(const char *dir, const char *name, int error)
{
	const char *hint = "";

	if (error == EACCES || error == EPERM)
		hint = "; use sudo, or see 'vinkactl doctor'";
	else if ((error == ENOENT || error == ENODEV) &&
		 (starts_with(dir, "/sys/") || starts_with(dir, "/dev")))
		hint = "; was the driver unloaded?";
	die("%s: %s%s", path_join(dir, name), strerror(error), hint);
}

char *must_read(const char *dir, const char *name)
{
	char *text = file_text(dir, name);

	if (!text)
		die_of_access(dir, name, errno);
	return text;
}

int must_read_number(const char *dir, const char *name)
{
	char *text = must_read(dir, name);
	int number;

	if (!parse_number(text, INT_MIN, INT_MAX, &number))
		die("%s holds '%s', which is no number", path_join(dir, name), text);
	free(text);
	return number;
}

void must_write(const char *dir, const char *name, const char *text)
{
	if (!file_write(dir, name, text))
		die_of_access(dir, name, errno);
}

/* True if the file's one line is @text */
bool file_is(const char *dir, const char *name, const char *text)
{
	char *line = must_read(dir, name);
	bool same = streq(line, text);

	free(line);
	return same;
}

/* Whatever happens, @path is the whole old file or the whole new one. */
void file_replace(const char *path, void (*print)(FILE *file, const void *data), const void *data)
{
	char *draft = xasprintf("%s.new", path);
	FILE *file = fopen(draft, "w");

	if (file)
		print(file, data);
	if (!file || fflush(file) || ferror(file) || fsync(fileno(file)) || fclose(file) ||
	    rename(draft, path))
		die("cannot write %s: %m", path);
	free(draft);
}
