// SPDX-License-Identifier: GPL-2.0-only
/* Text on an 8x8 matrix whose row y is grid y, and whose column x is segment x */

#include "tests.h"

static struct vinka_wiring *wire_8x8(struct kunit *test)
{
	struct vinka_wiring *wiring = new_wiring(test);
	unsigned int i;

	wiring->width = 8;
	wiring->height = 8;
	for (i = 0; i < 64; i++)
		wiring->pixels[i] = led_at(i / 8, i % 8);

	return wiring;
}

static const struct matrix_case {
	const char *name;
	const char *text;
	bool right;
	bool scrolls;
	unsigned int steps;
	const char *rows[8];
} pictures[] = {
	{ "fits exactly", "1F", .rows = {
		".#..####",
		"##..#...",
		".#..#...",
		".#..###.",
		".#..#...",
		".#..#...",
		"###.#...",
		"........" } },
	{ "aligned right, with a descender", "y", .right = true, .rows = {
		"........",
		"........",
		"....#..#",
		"....#..#",
		"....#..#",
		".....###",
		".......#",
		".....##." } },
	{ "scrolls by columns and wraps", "LT", .scrolls = true, .steps = 6, .rows = {
		"####.#..",
		".#...#..",
		".#...#..",
		".#...#..",
		".#...#..",
		".#...#..",
		".#...###",
		"........" } },
};

DEFINE_CASE_NAME(struct matrix_case)
KUNIT_ARRAY_PARAM(pictures, pictures, case_name);

static void shows(struct kunit *test)
{
	const struct matrix_case *param = test->param_value;
	struct vinka_frame frame;
	unsigned int x, y;
	char row[9] = { };
	bool scrolls;

	scrolls = draw(wire_8x8(test), param->text, param->right, param->steps, &frame);

	KUNIT_EXPECT_EQ(test, scrolls, param->scrolls);
	for (y = 0; y < 8; y++) {
		for (x = 0; x < 8; x++)
			row[x] = frame.grid[y] & BIT(x) ? '#' : '.';
		KUNIT_EXPECT_STREQ(test, &row[0], param->rows[y]);
	}
}

static void printable_characters_all_differ(struct kunit *test)
{
	struct vinka_frame *frames = kunit_kcalloc(test, 128, sizeof(*frames), GFP_KERNEL);
	struct vinka_wiring *wiring = wire_8x8(test);
	char text[2] = { };
	int c, other;

	KUNIT_ASSERT_NOT_NULL(test, frames);

	for (c = ' '; c <= '~'; c++) {
		text[0] = c;
		KUNIT_EXPECT_FALSE(test, draw(wiring, text, false, 0, &frames[c]));

		for (other = ' '; other < c; other++)
			if (!memcmp(&frames[c], &frames[other], sizeof(*frames)))
				KUNIT_FAIL(test, "'%c' looks like '%c'", c, other);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(shows, pictures_gen_params),
	KUNIT_CASE(printable_characters_all_differ),
	{ }
};

static struct kunit_suite matrix_suite = {
	.name = "vinka-matrix",
	.test_cases = cases,
};

kunit_test_suite(matrix_suite);
