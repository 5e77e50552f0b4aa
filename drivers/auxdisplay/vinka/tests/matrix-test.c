// SPDX-License-Identifier: GPL-2.0-only
/* Text on an 8x8 matrix */

#include "tests.h"

static const struct vinka_surface eight = { .num_cells = 8 };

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
	u32 cells[8];
	unsigned int x, y;
	char row[9] = { };
	bool scrolls;

	scrolls = draw(&eight, param->text, param->right, param->steps, cells);

	KUNIT_EXPECT_EQ(test, scrolls, param->scrolls);
	for (y = 0; y < 8; y++) {
		for (x = 0; x < 8; x++)
			row[x] = cells[x] & BIT(y) ? '#' : '.';
		KUNIT_EXPECT_STREQ(test, &row[0], param->rows[y]);
	}
}

static void printable_characters_all_differ(struct kunit *test)
{
	u32 (*frames)[8] = kunit_kcalloc(test, 128, sizeof(*frames), GFP_KERNEL);
	char text[2] = { };
	int c, other;

	KUNIT_ASSERT_NOT_NULL(test, frames);

	for (c = ' '; c <= '~'; c++) {
		text[0] = c;
		KUNIT_EXPECT_FALSE(test, draw(&eight, text, false, 0, frames[c]));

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
