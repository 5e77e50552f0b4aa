/* SPDX-License-Identifier: GPL-2.0-only */
/* A display with the chips that show it. A lone display, or one tile, is a panel of one. */
#ifndef PANEL_H
#define PANEL_H

#include "lib/display.h"
#include "lib/face.h"

struct panel {
	const struct display *display;
	int places;
	const struct display *tile[MAX_TILES];	/* by place; NULL where it is missing */
	struct face face;
};

struct panel *panel_open(const struct display *display);
void panel_refresh(struct panel *panel);
void panel_close(struct panel *panel);

bool next_tile(const struct panel *panel, int *place);
int panel_missing(const struct panel *panel);
bool panel_is_dark(const struct panel *panel);
void panel_need_answer(const struct display *display, const char *what);

#endif
