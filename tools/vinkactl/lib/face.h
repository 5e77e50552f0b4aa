/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel as its viewer sees it: which LED of which tile is where */
#ifndef FACE_H
#define FACE_H

#include "lib/mounting.h"
#include "lib/wiring.h"

struct size {
	int width, height;
};

struct face_tile {
	const struct wiring *wiring;	/* NULL for a gap */
	struct turn turn;
};

/* Its tiles have one shape. A lone display is a face of one tile. */
struct face {
	int columns, rows;
	struct turn turn;
	struct face_tile tile[MAX_TILES];	/* by place */
};

struct face_digit {
	int place;
	int led[NUM_PARTS];	/* by the part that the viewer takes it for */
	bool reversed;		/* its point and colon are to its left */
	bool upside_down;	/* its point is at its top */
};

struct face_pixel {
	int place;
	int led[MAX_PLANES];	/* by plane */
};

const struct wiring *face_shape(const struct face *face);
bool face_takes(const struct face *face, const struct face_tile *tile);

struct size face_tiles(const struct face *face);
struct size face_digits(const struct face *face);
struct size face_pixels(const struct face *face);

/* These count from the viewer's top left. A gap has the LEDs of face_shape(). */
int face_place(const struct face *face, int x, int y);
struct face_digit face_digit(const struct face *face, int x, int y);
struct face_pixel face_pixel(const struct face *face, int x, int y);

#endif
