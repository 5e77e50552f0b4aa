/* SPDX-License-Identifier: GPL-2.0-only */
/* What the KUnit suites share */

#ifndef _VINKA_TESTS_H
#define _VINKA_TESTS_H

#include <kunit/test.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "../text/layout.h"

#define SEED	0x16c33

static inline struct vinka_text text_of(const char *string)
{
	struct vinka_text text = { .bytes = (const u8 *)string, .len = strlen(string) };

	vinka_text_trim(&text);

	return text;
}

static inline u32 below(struct rnd_state *rnd, u32 limit)
{
	return prandom_u32_state(rnd) % limit;
}

#define MAX_CELLS	24

static inline void set_text(struct vinka_layout *layout, struct vinka_text text)
{
	layout->text = text;
	vinka_layout_rewind(layout);
	vinka_layout_fit(layout);
}

/* For a layout in which nothing blinks */
static inline void draw_cells(const struct vinka_layout *layout, u32 *cells)
{
	u32 blinking[MAX_CELLS];

	vinka_layout_draw(layout, &(struct vinka_picture){ cells, blinking });
}

/* Draws @string as it is after @steps, and returns whether it scrolls */
static inline bool draw(const struct vinka_surface *surface, const char *string, bool right,
			unsigned int steps, u32 *cells)
{
	struct vinka_layout layout;

	vinka_layout_init(&layout, surface);
	layout.align_right = right;
	set_text(&layout, text_of(string));
	while (steps--)
		vinka_layout_step(&layout);
	draw_cells(&layout, cells);

	return layout.scrolls;
}

/* Defines case_name() for KUNIT_ARRAY_PARAM(); KUNIT_ARRAY_PARAM_DESC() is not in 6.1 */
#define DEFINE_CASE_NAME(type)						\
	static void case_name(const typeof(type) *param, char *name)	\
	{								\
		strscpy(name, param->name, KUNIT_PARAM_DESC_SIZE);	\
	}

#endif /* _VINKA_TESTS_H */
