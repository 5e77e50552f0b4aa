// SPDX-License-Identifier: GPL-2.0-only
/* Text on four digits */

#include "tests.h"

/**
 * struct panel - four digits, each on one grid with its segments in order
 * @segments: 7 or 14
 * @grids: of each digit
 * @points: a bit for each digit that has one
 * @colon: the second digit has one, at <2 1>
 */
struct panel {
	u8 segments;
	u8 grids[4];
	u8 points;
	bool colon;
};

static const struct panel clock = { 7, { 0, 1, 3, 4 }, 0xf, true };
static const struct panel big_clock = { 7, { 0, 1, 3, 4 }, 0, true };
static const struct panel one_point = { 7, { 0, 1, 2, 3 }, BIT(2) };
static const struct panel alnum = { 14, { 0, 1, 2, 3 }, 0xf };

#define RIGHT	.right = true
#define STEP(n)	.scrolls = true, .steps = (n)

static const struct layout_case {
	const char *name;
	const struct panel *panel;
	const char *text;
	u16 grids[5];
	bool right;
	bool scrolls;
	unsigned int steps;
} texts[] = {
	{ "a time", &clock, "12:34\n", { 0x06, 0x5b, 0x02, 0x4f, 0x66 } },
	{ "a point", &clock, "12.34", { 0x06, 0xdb, 0, 0x4f, 0x66 } },
	{ "a comma", &clock, "12,34", { 0x06, 0xdb, 0, 0x4f, 0x66 } },
	{ "padded", &clock, "12", { 0x06, 0x5b } },
	{ "padded on the left", &clock, "12", { 0, 0, 0, 0x06, 0x5b }, RIGHT },
	{ "a degree", &clock, "25°C", { 0x5b, 0x6d, 0, 0x63, 0x39 } },
	{ "celsius is two cells", &clock, "25℃", { 0x5b, 0x6d, 0, 0x63, 0x39 } },
	{ "empty", &clock, "\n", { } },
	{ "moves right to the colon", &clock, "9:05", { 0, 0x6f, 0x02, 0x3f, 0x6d } },
	{ "moves left to the colon", &clock, "12:3", { 0x06, 0x5b, 0x02, 0x4f }, RIGHT },
	{ "moves to the colon from the right", &clock, "1:2", { 0, 0x06, 0x02, 0x5b }, RIGHT },
	{ "a blinking colon's other half", &clock, "1234", { 0x06, 0x5b, 0, 0x4f, 0x66 } },
	{ "a colon with no LED", &clock, "123:", { 0x06, 0x5b, 0, 0x4f, 0x48 } },
	{ "a leading colon", &clock, ":1", { 0x48, 0x06 } },
	{ "a repeated colon", &clock, "12::3", { 0x06, 0x5b, 0x02, 0x48, 0x4f } },
	{ "a point and a colon", &clock, "12.:34", { 0x06, 0xdb, 0x02, 0x4f, 0x66 } },
	{ "a leading point", &clock, ".5", { 0x80, 0x6d } },
	{ "repeated points", &clock, "1...", { 0x86, 0x80, 0, 0x80 } },
	{ "every LED", &clock, "8.8.:8.8.", { 0xff, 0xff, 0x02, 0xff, 0xff } },
	{ "no points", &big_clock, "1.2", { 0x06, 0x10, 0, 0x5b } },
	{ "moves to the only point", &one_point, "1.2", { 0, 0, 0x86, 0x5b } },
	{ "the only point is out of reach", &one_point, "1.23", { 0x06, 0x10, 0x5b, 0x4f } },
	{ "14 segments", &alnum, "KMTZ", { 0x2470, 0x0536, 0x1201, 0x0c09 } },
	{ "14 segments, point and degree", &alnum, "2.°", { 0x40db, 0x00e3 } },
	{ "an address", &clock, "192.168.1.10", { 0x06, 0x6f, 0, 0xdb, 0x06 }, STEP(0) },
	{ "points travel", &clock, "192.168.1.10", { 0xff, 0x86, 0, 0x06, 0x3f }, STEP(5) },
	{ "wraps with no gap", &clock, "192.168.1.10", { 0x3f, 0x06, 0, 0x6f, 0xdb }, STEP(8) },
	{ "is nine cells", &clock, "192.168.1.10", { 0x06, 0x6f, 0, 0xdb, 0x06 }, STEP(9) },
	{ "no point across the wrap", &clock, ".1234", { 0x66, 0x80, 0, 0x06, 0x5b }, STEP(4) },
	{ "a moving colon is a cell", &clock, "12:345", { 0x06, 0x5b, 0, 0x48, 0x4f }, STEP(0) },
	{ "a moving point is a cell", &one_point, "123.45", { 0x06, 0x5b, 0x4f, 0x10 }, STEP(0) },
	{ "celsius scrolls in halves", &clock, "℃123", { 0x39, 0x06, 0, 0x5b, 0x4f }, STEP(1) },
};

DEFINE_CASE_NAME(struct layout_case)
KUNIT_ARRAY_PARAM(texts, texts, case_name);

static void shows(struct kunit *test)
{
	const struct layout_case *param = test->param_value;
	const struct panel *panel = param->panel;
	u32 marks[4] = { [1] = panel->colon ? VINKA_COLON : 0 }, cells[4];
	const struct vinka_surface surface = { marks, 4, panel->segments };
	u16 grids[5] = { };
	unsigned int i;

	for (i = 0; i < 4; i++)
		if (panel->points & BIT(i))
			marks[i] |= BIT(panel->segments);

	KUNIT_EXPECT_EQ(test, draw(&surface, param->text, param->right, param->steps, cells),
			param->scrolls);

	for (i = 0; i < 4; i++) {
		grids[panel->grids[i]] |= cells[i] & (BIT(VINKA_FIRST_COLON) - 1);
		if (cells[i] & VINKA_COLON)
			grids[2] |= i == 1 && panel->colon ? 0x02 : 0xffff;
	}
	for (i = 0; i < ARRAY_SIZE(grids); i++)
		KUNIT_EXPECT_EQ_MSG(test, grids[i], param->grids[i], "grid %u", i);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(shows, texts_gen_params),
	{ }
};

static struct kunit_suite layout_suite = {
	.name = "vinka-layout",
	.test_cases = cases,
};

kunit_test_suite(layout_suite);
