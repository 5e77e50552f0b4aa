/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Small files, as in sysfs. Each is named by a folder and a name in it, or by a
 * path and NULL. A result of type char * or void * is the caller's to free.
 */
#ifndef FILE_H
#define FILE_H

#include <glob.h>

#include "lib/util.h"

char *path_join(const char *dir, const char *name);
char *path_parent(const char *path);
__printf(1, 2) bool path_exists(const char *fmt, ...);

bool file_exists(const char *dir, const char *name);
glob_t file_glob(const char *dir, const char *pattern);

/* On failure these return NULL or false, and set errno. */
void *file_read(const char *dir, const char *name, size_t *len);
char *file_text(const char *dir, const char *name);
char *file_link(const char *dir, const char *name);
bool file_write_bytes(const char *dir, const char *name, const void *data, size_t len);
bool file_write(const char *dir, const char *name, const char *text);

/* On failure these end the program. */
int must_open(const char *dir, const char *name, int flags);
char *must_read(const char *dir, const char *name);
int must_read_number(const char *dir, const char *name);
void must_write(const char *dir, const char *name, const char *text);
bool file_is(const char *dir, const char *name, const char *text);
void file_replace(const char *path, void (*print)(FILE *file, const void *data), const void *data);

noreturn void die_of_access(const char *dir, const char *name, int error);

#endif
