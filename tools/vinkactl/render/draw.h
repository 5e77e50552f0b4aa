/* SPDX-License-Identifier: GPL-2.0-only */
/* Draws panels as an eye would see them */
#ifndef DRAW_H
#define DRAW_H

#include "lib/face.h"
#include "render/canvas.h"

/* What one chip lights */
struct glow {
	struct frame lit;
	struct frame mask;	/* the LEDs to draw when there is no wiring */
	int brightness;		/* in per cent */
};

/* A panel at one moment */
struct sight {
	const char *title;
	const char *note;		/* goes in the lower edge */
	const struct face *face;
	struct glow glow[MAX_TILES];	/* by place */
};

/* Panels side by side, in as many rows as the terminal's width calls for */
struct picture {
	struct canvas canvas;
	int x, y;		/* where the next panel goes */
};

void picture_add(struct picture *picture, const struct canvas *box);
void draw_panel(struct picture *picture, const struct sight *sight);

#endif
