/* SPDX-License-Identifier: GPL-2.0-only */
/* A set of LEDs, and its text form in the raw, raw_mask and frame files */
#ifndef FRAME_H
#define FRAME_H

#include "lib/util.h"

#define MAX_GRIDS	16
#define GRID_BITS	16
#define MAX_LEDS	(MAX_GRIDS * GRID_BITS)

/* An LED is one number, made from its coordinate. */
#define LED(grid, seg)	((grid) * GRID_BITS + (seg))
#define LED_GRID(led)	((led) / GRID_BITS)
#define LED_SEG(led)	((led) % GRID_BITS)
#define NO_LED		(-1)

struct frame {
	int grids;
	__u16 word[MAX_GRIDS];
};

bool frame_try_read(const char *dir, const char *name, struct frame *frame);
struct frame frame_read(const char *dir, const char *name);
char *frame_format(const struct frame *frame);
char *frame_describe(const struct frame *frame);
int frame_count(const struct frame *frame);

static inline bool frame_has(const struct frame *frame, int led)
{
	return led != NO_LED && frame->word[LED_GRID(led)] & BIT(LED_SEG(led));
}

static inline void frame_add(struct frame *frame, int led)
{
	if (led == NO_LED)
		return;
	frame->word[LED_GRID(led)] |= BIT(LED_SEG(led));
	frame->grids = larger(frame->grids, LED_GRID(led) + 1);
}

#endif
