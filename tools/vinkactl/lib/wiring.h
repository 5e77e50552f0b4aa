/* SPDX-License-Identifier: GPL-2.0-only */
/* Which LED is which part of a panel */
#ifndef WIRING_H
#define WIRING_H

#include "lib/frame.h"

#define MAX_SEGMENTS	14
#define MAX_DIGITS	(MAX_LEDS / 7)
#define MAX_PLANES	3

/* The first of the kernel's LED_COLOR_ID_* */
enum { NO_COLOR = -1, COLOR_WHITE, COLOR_RED, COLOR_GREEN, COLOR_BLUE };

/* A digit's parts: its segments in the kernel's order, then these. */
enum {
	PART_POINT = MAX_SEGMENTS,
	PART_COLON,
	PART_COLON2,
	NUM_PARTS
};

struct icon {
	int led;
	int color;		/* LED_COLOR_ID_*, or NO_COLOR */
	int enumerator;		/* or -1 */
	char *function;		/* allocated; may be empty */
};

struct wiring {
	int num_digits;
	int num_segments;	/* of each digit: 7 or 14 */
	int digit[MAX_DIGITS][NUM_PARTS];
	int num_icons;
	struct icon icon[MAX_LEDS];
	int width, height;	/* of the matrix, with its planes one under another */
	int num_planes;		/* at least 1 */
	int color[MAX_PLANES];	/* of each plane; NO_COLOR if the node names none */
	int pixel[MAX_LEDS];
};

void wiring_init(struct wiring *wiring);
void wiring_read(struct wiring *wiring, const void *fdt);
void wiring_drop_icons(struct wiring *wiring);
const char *part_name(const struct wiring *wiring, int part);
const char *color_name(int color);
char *icon_name(const struct icon *icon);

static inline bool wiring_is_empty(const struct wiring *wiring)
{
	return !wiring->num_digits && !wiring->num_icons && !wiring->width;
}

#endif
