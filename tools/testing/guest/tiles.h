/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips behind a display or a panel, and their drivers' binding */

#ifndef TILES_H
#define TILES_H

#include "files.h"

#define MAX_TILES	64

/* Fills @names with the tiles that are there, row by row. A lone display is its own tile. */
static inline int list_tiles(const char *panel, const char **names)
{
	int start, count = 0, fd = open_in(VINKA, panel, "tiles");
	char text[TEXT_SIZE], *line, *rest;

	if (fd < 0) {
		names[0] = panel;
		return 1;
	}

	for (rest = get(fd, text); (line = strsep(&rest, "\n"));) {
		start = 0;
		if (sscanf(line, "%*d %*d %n", &start) != EOF && start && line[start])
			names[count++] = strdup(line + start);
	}
	close(fd);

	return count;
}

/* The folders of a chip's device and of its driver */
struct binding {
	char *device, *driver;
};

static inline struct binding binding_of(const char *name)
{
	struct binding binding = { };
	char path[PATH_MAX];

	if (find(VINKA, name, "device", path))
		binding.device = realpath(path, NULL);
	if (find(VINKA, name, "device/driver", path))
		binding.driver = realpath(path, NULL);
	if (!binding.device || !binding.driver)
		errx(1, "%s is not bound", name);

	return binding;
}

/* @order is "bind" or "unbind". Returns 0 or the error's number. */
static inline int tell_driver(const struct binding *binding, const char *order)
{
	const char *device = strrchr(binding->device, '/') + 1;
	int fd = open_in(binding->driver, ".", order);
	int error = write(fd, device, strlen(device)) < 0 ? errno : 0;

	close(fd);

	return error;
}

#endif /* TILES_H */
