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

/* Draws @string as it is after @steps, and returns whether it scrolls */
static inline bool draw(const struct vinka_surface *surface, const char *string, bool right,
			unsigned int steps, u32 *cells)
{
	struct vinka_text text = text_of(string);
	struct vinka_layout layout;

	vinka_layout_init(&layout, surface);
	vinka_layout_set(&layout, &text);
	layout.align_right = right;
	vinka_layout_fit(&layout);
	while (steps--)
		vinka_layout_step(&layout);
	vinka_layout_draw(&layout, cells);

	return layout.scrolls;
}

/* Defines case_name() for KUNIT_ARRAY_PARAM(); KUNIT_ARRAY_PARAM_DESC() is not in 6.1 */
#define DEFINE_CASE_NAME(type)						\
	static void case_name(const typeof(type) *param, char *name)	\
	{								\
		strscpy(name, param->name, KUNIT_PARAM_DESC_SIZE);	\
	}

#endif /* _VINKA_TESTS_H */
