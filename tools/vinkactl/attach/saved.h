/* SPDX-License-Identifier: GPL-2.0-only */
/* The files of saved displays. Free the strings that these return. */
#ifndef ATTACH_SAVED_H
#define ATTACH_SAVED_H

#include "attach/attachment.h"
#include "lib/file.h"

#define SAVED_DIR	"/etc/vinka-display"

glob_t saved_files(void);
char *saved_path(const char *name);
char *saved_name(const char *path);
void saved_write(const struct attachment *attachment);

/* The node alone, as a blob to free; NULL if the file is damaged or newer */
void *saved_node(const char *path);

/*
 * Returns what a file asks for. Else NULL, with @problem set if the file is damaged, is
 * newer or has an impossible pin, or with @absent naming a bus or GPIO chip that is not here.
 */
struct attachment *saved_read(const char *path, char **problem, char **absent);

#endif
