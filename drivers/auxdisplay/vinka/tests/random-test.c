// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random bytes, in random fonts, on random surfaces */

#include <linux/slab.h>

#include "tests.h"

#define ROUNDS		1500
#define MAX_TEXT	40
#define STEPS		12

/**
 * struct board - a random panel
 * @rnd: the source of randomness
 * @marks: its points and colons
 * @surface: the panel
 * @layout: a text on it
 */
struct board {
	struct rnd_state rnd;
	u32 marks[MAX_CELLS];
	struct vinka_surface surface;
	struct vinka_layout layout;
};

static void wire_digits(struct board *board)
{
	bool all_points = below(&board->rnd, 2);
	u8 segments = below(&board->rnd, 2) ? 7 : 14;
	unsigned int i;

	board->surface.num_segments = segments;
	for (i = 0; i < MAX_CELLS; i++)
		board->marks[i] = (all_points || below(&board->rnd, 2) ? BIT(segments) : 0) |
				  (below(&board->rnd, 2) ? VINKA_COLON : 0);
}

static void wire_matrix(struct board *board)
{
	board->surface.num_segments = 0;
}

/* A font may light a point that is not there, but only a colon's LEDs show a colon */
static u32 allowed(const struct board *board, unsigned int cell)
{
	if (!board->surface.num_segments)
		return 0xff;

	return GENMASK(board->surface.num_segments, 0) | board->marks[cell];
}

/* Half of the bytes are marks, or parts of characters that are treated apart */
static void fill_text(struct board *board, u8 *bytes, size_t len)
{
	static const u8 special[] = "..,:: 18\n\xc2\xb0\xe2\x84\x83\xcc\x81\xef\xbb\xbf";

	while (len--)
		bytes[len] = below(&board->rnd, 2) ? below(&board->rnd, 256) :
			     special[below(&board->rnd, sizeof(special))];
}

/* Returns whether anything lit */
static bool try_text(struct kunit *test, struct board *board, unsigned int round)
{
	struct vinka_text text = { .len = below(&board->rnd, MAX_TEXT) };
	unsigned int step, i, count = board->surface.num_cells;
	u32 *cells, lit = 0;
	u8 *bytes;

	/* No larger than they must be, so that KASAN sees an access past their ends */
	bytes = kmalloc(text.len, GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, bytes);
	cells = kmalloc_array(count, sizeof(*cells), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, cells);

	fill_text(board, bytes, text.len);
	text.bytes = bytes;
	vinka_text_trim(&text);
	set_text(&board->layout, text);

	for (step = 0; step < STEPS; step++) {
		draw_cells(&board->layout, cells);
		for (i = 0; i < count; i++) {
			KUNIT_EXPECT_EQ_MSG(test, cells[i] & ~allowed(board, i), 0,
					    "round %u, cell %u", round, i);
			lit |= cells[i];
		}
		if (!board->layout.scrolls)
			break;
		vinka_layout_step(&board->layout);
	}
	kfree(cells);
	kfree(bytes);

	return lit;
}

static void lights_only_its_own(struct kunit *test, void (*wire)(struct board *board))
{
	struct board *board = kunit_kzalloc(test, sizeof(*board), GFP_KERNEL);
	unsigned int round, lit = 0;

	KUNIT_ASSERT_NOT_NULL(test, board);
	prandom_seed_state(&board->rnd, SEED);

	for (round = 0; round < ROUNDS; round++) {
		board->surface.marks = board->marks;
		board->surface.num_cells = 1 + below(&board->rnd, MAX_CELLS);
		wire(board);

		vinka_layout_init(&board->layout, &board->surface);
		board->layout.align_right = below(&board->rnd, 2);
		board->layout.gap = below(&board->rnd, 3);
		if (below(&board->rnd, 2))
			prandom_bytes_state(&board->rnd, &board->layout.map,
					    sizeof(board->layout.map));

		lit += try_text(test, board, round);
	}

	/* Lighting nothing at all would pass the checks above */
	KUNIT_EXPECT_GT(test, lit, ROUNDS / 2);
}

static void digits_light_only_their_own(struct kunit *test)
{
	lights_only_its_own(test, wire_digits);
}

static void a_matrix_lights_only_its_own(struct kunit *test)
{
	lights_only_its_own(test, wire_matrix);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(digits_light_only_their_own),
	KUNIT_CASE(a_matrix_lights_only_its_own),
	{ }
};

static struct kunit_suite random_suite = {
	.name = "vinka-random",
	.test_cases = cases,
};

kunit_test_suite(random_suite);
