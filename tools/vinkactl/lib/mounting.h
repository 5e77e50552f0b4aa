/* SPDX-License-Identifier: GPL-2.0-only */
/* How a board is mounted: which way up, and where in which panel */
#ifndef MOUNTING_H
#define MOUNTING_H

#include "lib/util.h"

#define MAX_TILES	64

/* Left and right are swapped first. Then the picture is turned clockwise. */
struct turn {
	int rotation;
	bool mirror;
};

struct mounting {
	struct turn turn;
	char panel[NAME_MAX + 1];	/* empty for a lone display */
	int columns, rows;
	int column, row;
};

struct mounting mounting_read(const void *fdt, int node);
int mounting_place(const struct mounting *mounting);
struct turn turn_read(const char *dir, struct turn fallback);

static inline bool mounting_is_tile(const struct mounting *mounting)
{
	return *mounting->panel;
}

#endif
