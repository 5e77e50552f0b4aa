// SPDX-License-Identifier: GPL-2.0-only
/* Mixtures of red, green and blue light */

#include "lib/color.h"

static const char *const names[MIX_WHITE + 1] = {
	"", "red", "green", "yellow", "blue", "magenta", "cyan", "white",
};

/* 0 for any other LED_COLOR_ID_* than those three */
int mix_of_color(int color)
{
	return color >= COLOR_RED && color <= COLOR_BLUE ? MIX_RED << (color - COLOR_RED) : 0;
}

/* All that a matrix has */
int mix_of_planes(const struct wiring *wiring)
{
	int mix = 0;

	for (int plane = 0; plane < wiring->num_planes; plane++)
		mix |= mix_of_color(wiring->color[plane]);
	return mix;
}

/* 0 for an unknown name */
int mix_by_name(const char *name)
{
	int mix = MIX_WHITE;

	while (mix && !streq(names[mix], name))
		mix--;
	return mix;
}

/* Of all that @lights can mix, each after a space. Free it. */
char *mix_names(int lights)
{
	char *list = xstrdup("");

	for (int mix = 1; mix <= MIX_WHITE; mix++)
		if (!(mix & ~lights))
			append(&list, " %s", names[mix]);
	return list;
}
