/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeps a picture at the top of a terminal, while a shell uses the rest */
#ifndef DRAW_PIN_H
#define DRAW_PIN_H

#include "render/canvas.h"

/* One display's picture; all zeros at first */
struct pinned {
	const char *name;
	struct canvas box;
	long long changed_ms;
	long long woke_ms;	/* its last change after a rest */
	bool shown;
};

void pin_update(struct pinned *pinned, const char *name, struct canvas *box);
void pin_show(struct pinned *boxes, int count);

#endif
