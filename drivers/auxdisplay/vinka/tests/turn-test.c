// SPDX-License-Identifier: GPL-2.0-only
/* Rotation and mirroring */

#include "../panel/turn.h"
#include "tests.h"

/* What a board of 3 by 2 shows of the picture "abc/def", or sideways of "ab/cd/ef" */
static const struct turn_case {
	const char *name;
	struct vinka_turn turn;
	const char *board;
} turns[] = {
	{ "0", { 0 }, "abcdef" },
	{ "90", { 90 }, "ecafdb" },
	{ "180", { 180 }, "fedcba" },
	{ "270", { 270 }, "bdface" },
	{ "mirrored", { 0, true }, "cbafed" },
	{ "mirrored, then 90", { 90, true }, "fdbeca" },
	{ "mirrored, then 180", { 180, true }, "defabc" },
	{ "mirrored, then 270", { 270, true }, "acebdf" },
};

DEFINE_CASE_NAME(struct turn_case)
KUNIT_ARRAY_PARAM(turns, turns, case_name);

static void pixels_land(struct kunit *test)
{
	const struct turn_case *param = test->param_value;
	const struct vinka_xy size = { 3, 2 };
	int i, width = vinka_turn_size(param->turn, size).x;
	char board[7] = { };
	struct vinka_xy at;

	for (i = 0; i < 6; i++) {
		at = vinka_turn_back(param->turn, size, (struct vinka_xy){ i % 3, i / 3 });
		board[i] = 'a' + at.y * width + at.x;
	}

	KUNIT_EXPECT_STREQ(test, &board[0], param->board);
}

/* Segments by their letters in the binding, with g1 as g and g2 as G */
static void expect_flip(struct kunit *test, bool across, bool down, const char *to)
{
	static const char from[] = "abcdefgGhijklm";
	unsigned int i, count = strlen(to);

	for (i = 0; i < count; i++)
		KUNIT_EXPECT_EQ_MSG(test, vinka_flip_segments(BIT(i), count, across, down),
				    BIT(strchr(from, to[i]) - from), "%c in %s", from[i], to);
}

static void segments_land(struct kunit *test)
{
	expect_flip(test, true, false, "afedcbg");
	expect_flip(test, false, true, "dcbafeg");
	expect_flip(test, true, true, "defabcg");
	expect_flip(test, true, false, "afedcbGgjihmlk");
	expect_flip(test, false, true, "dcbafegGklmhij");
	expect_flip(test, true, true, "defabcGgmlkjih");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(pixels_land, turns_gen_params),
	KUNIT_CASE(segments_land),
	{ }
};

static struct kunit_suite turn_suite = {
	.name = "vinka-turn",
	.test_cases = cases,
};

kunit_test_suite(turn_suite);
