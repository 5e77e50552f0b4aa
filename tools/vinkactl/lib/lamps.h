/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's icons, as LED class devices */
#ifndef LAMPS_H
#define LAMPS_H

#include "lib/panel.h"

struct lamp {
	char *dir;
	char *name;	/* without its display's label: "red:alarm", "indicator-1" */
	char *title;	/* the same, but on a panel after its tile's name and a colon */
	int place;	/* of its tile */
};

/* Ends the program if there are none. The list ends in an entry of zeros. */
struct lamp *lamps_find(const struct panel *panel);
void lamps_free(struct lamp *lamps);

char *lamp_trigger(const char *dir);
void lamp_switch(const struct lamp *lamp, bool on);

/* The end of its name, after the colour */
static inline const char *lamp_function(const struct lamp *lamp)
{
	return strrchr(lamp->name, ':') ? strrchr(lamp->name, ':') + 1 : lamp->name;
}

#endif
