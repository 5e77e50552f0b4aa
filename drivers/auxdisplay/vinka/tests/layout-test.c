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
static const struct panel bare = { 7, { 0, 1, 2, 3 } };
static const struct panel dotted = { 7, { 0, 1, 2, 3 }, 0xf };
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
	{ "a colon with no LED", &clock, "123:", { 0x06, 0x5b, 0, 0x4f, 0x40 } },
	{ "a leading colon", &clock, ":1", { 0x40, 0x06 } },
	{ "a repeated colon", &clock, "12::3", { 0x06, 0x5b, 0x02, 0x40, 0x4f } },
	{ "a point and a colon", &clock, "12.:34", { 0x06, 0xdb, 0x02, 0x4f, 0x66 } },
	{ "a leading point", &clock, ".5", { 0x80, 0x6d } },
	{ "repeated points", &clock, "1...", { 0x86, 0x80, 0, 0x80 } },
	{ "every LED", &clock, "8.8.:8.8.", { 0xff, 0xff, 0x02, 0xff, 0xff } },
	{ "no points", &big_clock, "1.2", { 0x06, 0x08, 0, 0x5b } },
	{ "moves to the only point", &one_point, "1.2", { 0, 0, 0x86, 0x5b } },
	{ "the only point is out of reach", &one_point, "1.23", { 0x06, 0x08, 0x5b, 0x4f } },
	{ "14 segments", &alnum, "KMTZ", { 0x2470, 0x0536, 0x1201, 0x0c09 } },
	{ "14 segments, point and degree", &alnum, "2.°", { 0x40db, 0x00e3 } },
	{ "an address", &clock, "192.168.1.10", { 0x06, 0x6f, 0, 0xdb, 0x06 }, STEP(0) },
	{ "points travel", &clock, "192.168.1.10", { 0xff, 0x86, 0, 0x06, 0x3f }, STEP(5) },
	{ "wraps with no gap", &clock, "192.168.1.10", { 0x3f, 0x06, 0, 0x6f, 0xdb }, STEP(8) },
	{ "is nine cells", &clock, "192.168.1.10", { 0x06, 0x6f, 0, 0xdb, 0x06 }, STEP(9) },
	{ "no point across the wrap", &clock, ".1234", { 0x66, 0x80, 0, 0x06, 0x5b }, STEP(4) },
	{ "a moving colon is a cell", &clock, "12:345", { 0x06, 0x5b, 0, 0x40, 0x4f }, STEP(0) },
	{ "a moving point is a cell", &one_point, "123.45", { 0x06, 0x5b, 0x4f, 0x08 }, STEP(0) },
	{ "celsius scrolls in halves", &clock, "℃123", { 0x39, 0x06, 0, 0x5b, 0x4f }, STEP(1) },
	{ "a colon that is off", &clock, "12 34", { 0x06, 0x5b, 0, 0x4f, 0x66 } },
	{ "a space that fits takes a digit", &clock, "12 3", { 0x06, 0x5b, 0, 0, 0x4f } },
	{ "a space away from the colon", &clock, "1 234", { 0x06, 0, 0, 0x5b, 0x4f }, STEP(0) },
	{ "two spaces", &clock, "12  34", { 0x06, 0x5b }, STEP(0) },
	{ "a space with no colon", &dotted, "12 34", { 0x06, 0x5b, 0, 0x4f }, STEP(0) },
	{ "a colon as a point", &dotted, "12:34", { 0x06, 0xdb, 0x4f, 0x66 } },
	{ "a colon that fits takes a digit", &dotted, "9:05", { 0x6f, 0x40, 0x3f, 0x6d } },
	{ "a colon left out", &bare, "12:34", { 0x06, 0x5b, 0x4f, 0x66 } },
	{ "a point is not left out", &bare, "56.78", { 0x6d, 0x7d, 0x08, 0x07 }, STEP(0) },
	{ "a point is no colon", &big_clock, "56.78", { 0x6d, 0x7d, 0, 0x08, 0x07 }, STEP(0) },
	{ "clear letters", &bare, "B8D0", { 0x7c, 0x7f, 0x5e, 0x3f } },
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

static const struct vinka_surface four = {
	(u32 []){ BIT(7), BIT(7) | VINKA_COLON, BIT(7), BIT(7) }, 4, 7
};

static void a_gap_parts_the_passes(struct kunit *test)
{
	static const u32 first[] = { 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0, 0, 0 };
	struct vinka_layout layout;
	unsigned int step, i;
	u32 cells[4];

	vinka_layout_init(&layout, &four);
	layout.gap = 3;
	set_text(&layout, text_of("12345"));

	for (step = 0; step < 24; step++) {
		draw_cells(&layout, cells);
		for (i = 0; i < 4; i++)
			KUNIT_EXPECT_EQ_MSG(test, cells[i], first[(step + i) % 8], "step %u", step);
		KUNIT_EXPECT_EQ(test, vinka_layout_step(&layout), step % 8 == 7);
	}
}

static void what_blinks_is_drawn_apart(struct kunit *test)
{
	u32 steady[4], blinking[4];
	struct vinka_picture picture = { steady, blinking };
	unsigned long second_and_last = BIT(1) | BIT(3);
	struct vinka_layout layout;

	vinka_layout_init(&layout, &four);
	set_text(&layout, text_of("12:34."));

	layout.blink_colon = true;
	vinka_layout_draw(&layout, &picture);
	KUNIT_EXPECT_FALSE(test, memcmp(steady, (u32 []){ 0x06, 0x5b, 0x4f, 0xe6 }, 16));
	KUNIT_EXPECT_FALSE(test, memcmp(blinking, (u32 []){ 0, VINKA_COLON, 0, 0 }, 16));

	layout.blink_colon = false;
	layout.blink_digits = &second_and_last;
	vinka_layout_draw(&layout, &picture);
	KUNIT_EXPECT_FALSE(test, memcmp(steady, (u32 []){ 0x06, VINKA_COLON, 0x4f, 0 }, 16));
	KUNIT_EXPECT_FALSE(test, memcmp(blinking, (u32 []){ 0, 0x5b, 0, 0xe6 }, 16));
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(shows, texts_gen_params),
	KUNIT_CASE(a_gap_parts_the_passes),
	KUNIT_CASE(what_blinks_is_drawn_apart),
	{ }
};

static struct kunit_suite layout_suite = {
	.name = "vinka-layout",
	.test_cases = cases,
};

kunit_test_suite(layout_suite);
