// SPDX-License-Identifier: GPL-2.0-only
/* The live device tree, where a node is a directory and a property is a file */

#include <endian.h>

#include "dt.h"

/* Returns how many cells were read: 0 if there is no such property. */
int dt_cells(const char *node, const char *name, __u32 *cells, int max)
{
	int count = larger(file_read(node, name, cells, max * sizeof(*cells)), 0) / sizeof(*cells);

	for (int i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	return count;
}

int dt_number(const char *node, const char *name, int fallback)
{
	__u32 cell;

	return dt_cells(node, name, &cell, 1) ? (int)cell : fallback;
}

bool dt_enabled(const char *node)
{
	const char *status = TEXT(node, "status");

	return !access(node, F_OK) && (!*status || starts_with(status, "ok"));
}
