// SPDX-License-Identifier: GPL-2.0-only
/* How a board is mounted: which way up, and where in which panel */

#include "lib/dt.h"
#include "lib/file.h"
#include "lib/mounting.h"

static void read_pair(const void *fdt, int node, const char *name, int *first, int *second)
{
	int count;
	const fdt32_t *cells = dt_cells(fdt, node, name, &count);

	if (count > 0)
		*first = fdt32_ld(&cells[0]);
	if (count > 1)
		*second = fdt32_ld(&cells[1]);
}

/* The node may be one that the driver refused, so the numbers may be any. */
struct mounting mounting_read(const void *fdt, int node)
{
	struct mounting mounting = {
		.turn.rotation = dt_number(fdt, node, "rotation", 0),
		.turn.mirror = dt_has(fdt, node, "vinka,mirror"),
		.columns = 1,
		.rows = 1,
	};

	snprintf(mounting.panel, sizeof(mounting.panel), "%s",
		 dt_string(fdt, node, "vinka,panel") ?: "");
	read_pair(fdt, node, "vinka,panel-size", &mounting.columns, &mounting.rows);
	read_pair(fdt, node, "vinka,panel-position", &mounting.column, &mounting.row);
	return mounting;
}

/* Places count row by row from 0. Returns -1 if no panel can have this one. */
int mounting_place(const struct mounting *mounting)
{
	if (mounting->column < 0 || mounting->column >= mounting->columns ||
	    mounting->row < 0 || mounting->row >= mounting->rows ||
	    mounting->columns > MAX_TILES / mounting->rows)
		return -1;
	return mounting->row * mounting->columns + mounting->column;
}

/* As the files in a display's folder have it now, or @fallback without them */
struct turn turn_read(const char *dir, struct turn fallback)
{
	char *rotation = file_text(dir, "rotation"), *mirror = file_text(dir, "mirror");
	struct turn turn = fallback;

	if (rotation && mirror)
		turn = (struct turn){ atoi(rotation), atoi(mirror) };
	free(rotation);
	free(mirror);
	return turn;
}
