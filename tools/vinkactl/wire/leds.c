// SPDX-License-Identifier: GPL-2.0-only
/*
 * vinkactl wire: finds which LED each light is
 *
 * An LED's number has eight bits. Pattern n lights the LEDs that have bit n
 * set, so the patterns in which a light is seen spell its number, whatever the
 * wiring. On a regular board a pattern is whole digits, or the same segments of
 * every digit, and quick to describe. The plainest boards are guessed from the
 * first two patterns.
 */

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "render/draw.h"
#include "wire/dialog.h"
#include "wire/leds.h"
#include "wire/survey.h"

#define NUM_PATTERNS	8
#define GUESS_AFTER	2
#define STEP_TICKS	(700 / TICK_MS)

/* The lowest bit of the grid and of the segment come first: they tell layouts apart. */
static const int pattern_bits[NUM_PATTERNS] = { 4, 0, 5, 6, 7, 1, 2, 3 };

static struct board *const board = &survey.board;
static struct wiring *const wiring = &survey.board.wiring;

static struct {
	struct view views[NUM_PATTERNS];
	bool seen[NUM_PATTERNS];
	int pattern;		/* the one being asked about */
	bool guessed;		/* segments and points are known */
} state;

#define LIGHTS_END	(board->light + board->num_lights)

static bool in_pattern(int pattern, int led)
{
	return led & BIT(pattern_bits[pattern]);
}

static bool was_lit(int pattern, const struct light *light)
{
	return state.views[pattern].lit[light - board->light];
}

static bool is_segment(const struct light *light)
{
	return light->kind == LIGHT_DIGIT && light->minor < PART_POINT;
}

static bool is_guessable(const struct light *light)
{
	return light->kind == LIGHT_DIGIT && light->minor <= PART_POINT;
}

static bool is_known(const struct light *light)
{
	return state.guessed && is_guessable(light);
}

static bool is_lower_dot(const struct light *light)
{
	return light->kind == LIGHT_DIGIT && light->minor == PART_COLON2;
}

static struct frame pattern_frame(void)
{
	struct frame frame = {}, known = {};

	for (const struct light *light = board->light; light < LIGHTS_END; light++)
		if (is_known(light))
			frame_add(&known, *light->led);
	for (int led = 0; led < MAX_LEDS; led++)
		if (in_pattern(state.pattern, led) && frame_has(&survey.display->mask, led) &&
		    !frame_has(&known, led))
			frame_add(&frame, led);
	return frame;
}

static void draw_view(const char *title)
{
	const struct face face = { .columns = 1, .rows = 1, .tile[0].wiring = wiring };
	struct sight sight = {
		.title = title, .note = "", .face = &face, .glow[0].brightness = 100,
	};
	struct picture picture = {};

	/* Any numbers do for a drawing; solve() sets the real ones. */
	for (int i = 0; i < board->num_lights; i++) {
		*board->light[i].led = i;
		if (state.views[state.pattern].lit[i])
			frame_add(&sight.glow[0].lit, i);
	}
	draw_panel(&picture, &sight);
	canvas_print(&picture.canvas);
	canvas_free(&picture.canvas);
}

static const char *show_pattern(int count)
{
	struct frame frame;

	if (count)
		return NULL;
	frame = pattern_frame();
	display_set_raw(survey.display, &frame);
	if (state.seen[state.pattern]) {
		draw_view("your answer");
	} else if (!state.pattern) {
		explain_view(board);
		putchar('\n');
	}
	return NULL;
}

static const char *take_view(char *answer)
{
	if (state.seen[state.pattern] && streq(answer, "same"))
		return NULL;
	return parse_view(answer, board, &state.views[state.pattern]);
}

static bool ask_pattern(int pattern)
{
	static const struct question first = { "What is lit now?", NULL, take_view, show_pattern };
	static const struct question again = {
		"Is the display the same as this picture? If not, say all that is lit.", "same",
		take_view, show_pattern
	};
	struct view before = state.views[pattern];

	state.pattern = pattern;
	if (!pattern_frame().grids)
		return true;
	if (!ask(state.seen[pattern] ? &again : &first))
		return false;
	if (state.seen[pattern] && dialog_is_live() &&
	    memcmp(&before, &state.views[pattern], sizeof(before))) {
		draw_view("corrected");
		puts("If the display was not like that either, type 'undo'.");
	}
	state.seen[pattern] = true;
	return true;
}

static bool in_glyph(const struct light *light, int step)
{
	static SEG7_DEFAULT_MAP(seg7);
	static SEG14_DEFAULT_MAP(seg14);

	step += light->major;
	if (wiring->num_segments == 7)
		return map_to_seg7(&seg7, '0' + step % 10) & BIT(light->minor);
	return map_to_seg14(&seg14, 'A' + step % 26) & BIT(light->minor);
}

static bool in_sweep(const struct light *light, int step)
{
	step %= wiring->height + wiring->width;
	return light->major == step || light->minor == step - wiring->height;
}

/* Lights that come on one at a time; a colon's lower dot goes with the upper. */
static bool takes_turns(const struct light *light)
{
	return *light->led != NO_LED && !is_segment(light) && light->kind != LIGHT_PIXEL &&
	       !is_lower_dot(light);
}

/* Plays something in which any light in a wrong place stands out. */
static const char *animate(int count)
{
	int step = count / STEP_TICKS, turns = 0, turn = -1;
	struct frame frame = {};
	const struct light *light;

	if (count % STEP_TICKS)
		return NULL;
	for (light = board->light; light < LIGHTS_END; light++)
		turns += takes_turns(light);
	for (light = board->light; light < LIGHTS_END; light++) {
		turn += takes_turns(light);
		if (is_segment(light) ? in_glyph(light, step) :
		    light->kind == LIGHT_PIXEL ? in_sweep(light, step) : turn == step % (turns + 1))
			frame_add(&frame, *light->led);
	}
	display_set_raw(survey.display, &frame);
	return NULL;
}

static enum reply looks_right(void)
{
	char *turns = NULL, *name;

	for (const struct light *light = board->light; light < LIGHTS_END; light++) {
		if (!takes_turns(light))
			continue;
		name = light_name(board, light);
		if (strchr(name, '^'))
			*strchr(name, '^') = ':';
		append(&turns, " %s", name);
		free(name);
	}
	if (wiring->num_digits)
		say("Each digit should now run through %s, one ahead of the digit to its left.\n",
		    wiring->num_segments == 7 ? "0 to 9" : "A to Z");
	if (wiring->width)
		say("A line should sweep from top to bottom now, then from left to right.\n");
	if (turns)
		say("These should light one at a time, in this order:%s\n", turns);
	free(turns);
	return confirm("Watch a whole round. Is that what you see?", animate);
}

/* Wires the digits in pin order, and returns whether that fits the answers. */
static bool try_layout(bool anode, bool reversed)
{
	for (const struct light *light = board->light; light < LIGHTS_END; light++) {
		int digit = reversed ? wiring->num_digits - 1 - light->major : light->major;
		int part = is_segment(light) ? light->minor : wiring->num_segments;

		if (!is_guessable(light))
			continue;
		if (digit >= MAX_GRIDS)
			return false;
		*light->led = anode ? LED(part, digit) : LED(digit, part);
		if (!frame_has(&survey.display->mask, *light->led))
			return false;
		for (int pattern = 0; pattern < GUESS_AFTER; pattern++)
			if (in_pattern(pattern, *light->led) != was_lit(pattern, light))
				return false;
	}
	return true;
}

static enum reply guess(void)
{
	for (int layout = 0; layout < 4 && wiring->num_digits; layout++) {
		bool anode = layout & 1, reversed = layout & 2;

		if (try_layout(anode, reversed)) {
			say("\nThis looks like a plain common-%s board.\n",
			    anode ? "anode" : "cathode");
			return looks_right();
		}
	}
	return REPLY_NO;
}

/* @owner is the other light on the same LED, or NULL if there is no such LED. */
static void explain_contradiction(const struct light *light, const struct light *owner)
{
	char *name = light_name(board, light), *other = owner ? light_name(board, owner) : NULL;

	if (owner)
		say("\nBy your answers %s and %s are one LED.\n"
		    "If they really are, undo to the first questions and leave one out.\n",
		    other, name);
	else
		say("\nBy your answers %s is on a pin that the chip lacks.\n", name);
	free(other);
	free(name);
}

/* Spells out each light's number, and returns whether they can all be true. */
static bool solve(void)
{
	const struct light *owners[MAX_LEDS] = {}, *owner;

	for (const struct light *light = board->light; light < LIGHTS_END; light++) {
		if (!is_known(light)) {
			*light->led = 0;
			for (int pattern = 0; pattern < NUM_PATTERNS; pattern++)
				*light->led |= was_lit(pattern, light) << pattern_bits[pattern];
		}
		owner = owners[*light->led];
		owners[*light->led] = light;
		if (!frame_has(&survey.display->mask, *light->led)) {
			explain_contradiction(light, NULL);
			return false;
		}
		if (owner && is_lower_dot(light) && owner == light - 1) {
			*light->led = NO_LED;
		} else if (owner) {
			explain_contradiction(light, owner);
			return false;
		}
	}
	say("\n");
	return true;
}

static bool all_known(void)
{
	for (const struct light *light = board->light; light < LIGHTS_END; light++)
		if (!is_known(light))
			return false;
	return true;
}

bool find_leds(void)
{
	enum reply reply;
	int pattern;

	memset(&state, 0, sizeof(state));
	for (pattern = 0; pattern < GUESS_AFTER; pattern++)
		if (!ask_pattern(pattern))
			return false;
	reply = guess();
	if (reply == REPLY_UNDO)
		return false;
	state.guessed = reply == REPLY_YES;
	if (all_known())
		return true;

	for (;;) {
		for (; pattern < NUM_PATTERNS; pattern++)
			if (!ask_pattern(pattern))
				return false;
		reply = solve() ? looks_right() : REPLY_NO;
		if (reply != REPLY_NO)
			return reply == REPLY_YES;

		say("Here are the patterns again, to find the slip.\n");
		/* After a guess, the digits were left out of them. */
		for (pattern = GUESS_AFTER; state.guessed && pattern < NUM_PATTERNS; pattern++)
			state.seen[pattern] = false;
		state.guessed = false;
		pattern = 0;
	}
}
