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
	{ "narrow numerals", "42", .rows = {
		"#.#.###.",
		"#.#...#.",
		"#.#...#.",
		"###.###.",
		"..#.#...",
		"..#.#...",
		"..#.###.",
		"........" } },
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

static void any_time_fits_16_columns(struct kunit *test)
{
	const struct vinka_surface sixteen = { .num_cells = 16 };
	unsigned int minute;
	u32 cells[16];
	char text[8];

	for (minute = 0; minute < 24 * 60; minute++) {
		snprintf(text, sizeof(text), "%02u:%02u", minute / 60, minute % 60);
		KUNIT_EXPECT_FALSE_MSG(test, draw(&sixteen, text, false, 0, cells), "%s", text);
	}
}

static void two_numerals_fit_8_columns(struct kunit *test)
{
	unsigned int number;
	u32 cells[8];
	char text[4];

	for (number = 0; number < 100; number++) {
		snprintf(text, sizeof(text), "%02u", number);
		KUNIT_EXPECT_FALSE_MSG(test, draw(&eight, text, false, 0, cells), "%s", text);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(shows, pictures_gen_params),
	KUNIT_CASE(any_time_fits_16_columns),
	KUNIT_CASE(two_numerals_fit_8_columns),
	{ }
};

static struct kunit_suite matrix_suite = {
	.name = "vinka-matrix",
	.test_cases = cases,
};

kunit_test_suite(matrix_suite);
