// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random bytes, in random fonts, on random wiring */

#include <linux/bitops.h>
#include <linux/slab.h>

#include "tests.h"

#define ROUNDS		1500
#define MAX_TEXT	40
#define STEPS		12

/**
 * struct board - a random panel
 * @rnd: the source of randomness
 * @wiring: the panel
 * @owned: its LEDs
 * @layout: a text on it
 */
struct board {
	struct rnd_state rnd;
	struct vinka_wiring wiring;
	struct vinka_frame owned;
	struct vinka_layout layout;
};

static struct vinka_led free_led(struct board *board)
{
	struct vinka_led led;

	do {
		led = led_at(below(&board->rnd, VINKA_MAX_GRIDS),
			     below(&board->rnd, VINKA_MAX_SEGMENTS));
	} while (board->owned.grid[led.grid] & BIT(led.segment));
	vinka_frame_light(&board->owned, led);

	return led;
}

static void wire_digits(struct board *board)
{
	struct vinka_wiring *wiring = &board->wiring;
	bool all_points = below(&board->rnd, 2);
	unsigned long present;
	unsigned int i, bit;

	wiring->num_segments = below(&board->rnd, 2) ? 7 : 14;
	wiring->num_digits = 1 + below(&board->rnd, VINKA_MAX_LEDS / wiring->num_segments);

	for (i = 0; i < wiring->num_digits; i++) {
		present = BIT(wiring->num_segments + (all_points || below(&board->rnd, 2))) - 1;
		present |= (BIT(below(&board->rnd, 3)) - 1) << VINKA_FIRST_COLON;

		wiring->digits[i].present = present;
		for_each_set_bit(bit, &present, VINKA_DIGIT_LEDS)
			wiring->digits[i].leds[bit] = free_led(board);
	}
}

static void wire_matrix(struct board *board)
{
	struct vinka_wiring *wiring = &board->wiring;
	unsigned int i;

	wiring->height = 1 + below(&board->rnd, 16);
	wiring->width = 1 + below(&board->rnd, VINKA_MAX_LEDS / wiring->height);
	for (i = 0; i < wiring->width * wiring->height; i++)
		wiring->pixels[i] = free_led(board);
}

/* Half of the bytes are marks, or parts of characters that are treated apart */
static void fill_text(struct board *board, u8 *bytes, size_t len)
{
	static const u8 special[] = "..,::\n\xc2\xb0\xe2\x84\x83\xcc\x81\xef\xbb\xbf";

	while (len--)
		bytes[len] = below(&board->rnd, 2) ? below(&board->rnd, 256) :
			     special[below(&board->rnd, sizeof(special))];
}

/* Returns whether anything lit */
static bool try_text(struct kunit *test, struct board *board, unsigned int round)
{
	struct vinka_text text = { .len = below(&board->rnd, MAX_TEXT) };
	unsigned int step, grid;
	struct vinka_frame frame;
	bool scrolls = true;
	u8 *bytes;

	/* No larger than the text, so that KASAN sees a read past its end */
	bytes = kmalloc(text.len, GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, bytes);
	fill_text(board, bytes, text.len);
	text.bytes = bytes;
	vinka_text_trim(&text);
	vinka_layout_set(&board->layout, &text);

	for (step = 0; step < STEPS && scrolls; step++) {
		scrolls = vinka_layout_draw(&board->layout, &frame);
		for (grid = 0; grid < VINKA_MAX_GRIDS; grid++)
			KUNIT_EXPECT_EQ_MSG(test, frame.grid[grid] & ~board->owned.grid[grid], 0,
					    "round %u, grid %u", round, grid);
		if (scrolls)
			vinka_layout_step(&board->layout);
	}
	kfree(bytes);

	return memchr_inv(&frame, 0, sizeof(frame));
}

static void lights_only_its_own(struct kunit *test, void (*wire)(struct board *board))
{
	struct board *board = kunit_kzalloc(test, sizeof(*board), GFP_KERNEL);
	unsigned int round, lit = 0;

	KUNIT_ASSERT_NOT_NULL(test, board);
	prandom_seed_state(&board->rnd, SEED);

	for (round = 0; round < ROUNDS; round++) {
		/* The entries that are not wired point at any LED */
		prandom_bytes_state(&board->rnd, &board->wiring,
				    offsetof(struct vinka_wiring, segments));
		board->wiring.num_digits = 0;
		memset(&board->owned, 0, sizeof(board->owned));
		wire(board);

		vinka_layout_init(&board->layout, &board->wiring);
		board->layout.align_right = below(&board->rnd, 2);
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
