/* SPDX-License-Identifier: GPL-2.0-only */
/* Mixtures of red, green and blue light, with a bit for each */
#ifndef COLOR_H
#define COLOR_H

#include "lib/wiring.h"

enum { MIX_RED = 1, MIX_GREEN = 2, MIX_BLUE = 4, MIX_WHITE = 7 };

int mix_of_color(int color);
int mix_of_planes(const struct wiring *wiring);
int mix_by_name(const char *name);
char *mix_names(int lights);

#endif
