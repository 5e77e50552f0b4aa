/* SPDX-License-Identifier: GPL-2.0-only */
/* The key events of a display, or of all of a panel's tiles */
#ifndef KEYPADS_H
#define KEYPADS_H

#include "lib/panel.h"

/* The values of EV_KEY */
enum key_action { RELEASE, PRESS, REPEAT };

struct key_event {
	enum key_action action;
	int code;
	int place;
	const char *tile;	/* NULL on a lone display; it lasts until the key's release */
};

void keypads_open(const struct display *display, void (*take)(const struct key_event *event));
bool keypads_read(int timeout_ms);
void keypads_close(void);

#endif
