// SPDX-License-Identifier: GPL-2.0-only
/*
 * A text that stood still in the first release stands where it did
 *
 * That release's rule is restated here, and must never follow the driver.
 */

#include "tests.h"

#define ROUNDS		20000
#define MAX_LENGTH	14

/* What is written, and the character that it was to that release; 0x80 is the degree sign */
static const struct piece {
	const char *written;
	u8 c;
} beyond_ascii[] = {
	{ "°", 0x80 }, { "\xb0", 0x80 }, { "Ü", 'U' }, { "é", 'e' }, { "−", '-' },
	{ "：", ':' }, { "．", '.' }, { "７", '7' }, { "中", ' ' }, { "Ж", ' ' },
};

/**
 * struct trial - a random text on a random surface
 * @rnd: the source of randomness
 * @marks: the points and colons
 * @surface: the panel
 * @layout: the text on it today
 * @written: its bytes
 * @chars: its characters
 * @expected: its picture in that release
 */
struct trial {
	struct rnd_state rnd;
	u32 marks[MAX_CELLS];
	struct vinka_surface surface;
	struct vinka_layout layout;
	char written[4 * MAX_LENGTH];
	u8 chars[MAX_LENGTH + 1];
	u32 expected[MAX_CELLS];
};

/* Uses only the first @pieces of beyond_ascii */
static void make_text(struct trial *trial, unsigned int length, unsigned int pieces)
{
	static const char common[] = "..,:::  18";
	const struct piece *piece;
	unsigned int i;

	memset(trial->written, 0, sizeof(trial->written));
	memset(trial->chars, 0, sizeof(trial->chars));

	for (i = 0; i < length; i++) {
		if (below(&trial->rnd, 8)) {
			trial->chars[i] = below(&trial->rnd, 2) ? ' ' + below(&trial->rnd, 95) :
					  common[below(&trial->rnd, strlen(common))];
			trial->written[strlen(trial->written)] = trial->chars[i];
		} else {
			piece = &beyond_ascii[below(&trial->rnd, pieces)];
			trial->chars[i] = piece->c;
			strlcat(trial->written, piece->written, sizeof(trial->written));
		}
	}
}

static u32 segments_of(const struct trial *trial, const union vinka_segment_map *map, u8 c)
{
	if (trial->surface.num_segments == 7)
		return c == 0x80 ? 0x63 : map->seg7.table[c];

	return c == 0x80 ? 0xe3 : be16_to_cpu(map->seg14.table[c]);
}

/* Returns how many points and colons took a digit for their glyph, or -1 if the text is too long */
static int place_digits(const struct trial *trial, const union vinka_segment_map *map,
			int start, u32 *cells)
{
	u32 mark, free = 0, point = BIT(trial->surface.num_segments);
	bool after_point = true;
	int digit = start - 1, misses = 0;
	const u8 *c;

	memset32(cells, 0, MAX_CELLS);
	for (c = trial->chars; *c; c++) {
		mark = *c == ':' ? VINKA_COLON : *c == '.' || *c == ',' ? point : 0;

		if (free & mark) {
			cells[digit] |= mark;
			after_point |= mark == point;
		} else if (++digit < trial->surface.num_cells) {
			free = trial->marks[digit];
			if (after_point && (mark & free & point)) {
				cells[digit] = point;
			} else {
				cells[digit] = segments_of(trial, map, *c);
				misses += mark != 0;
			}
			after_point = mark == point;
		} else {
			return -1;
		}
		free &= ~mark;
	}

	return misses;
}

/* Returns whether the text stood still */
static bool expect_digits(struct trial *trial, const union vinka_segment_map *map)
{
	int start, misses, fewest = INT_MAX;
	u32 cells[MAX_CELLS];

	for (start = 0; start < trial->surface.num_cells; start++) {
		misses = place_digits(trial, map, start, cells);
		if (misses >= 0 && misses - trial->layout.align_right < fewest) {
			fewest = misses;
			memcpy(trial->expected, cells, sizeof(cells));
		}
	}

	return fewest != INT_MAX;
}

static void assert_as_expected(struct kunit *test, struct trial *trial)
{
	u32 cells[MAX_CELLS];
	unsigned int i;

	set_text(&trial->layout, text_of(trial->written));
	draw_cells(&trial->layout, cells);

	KUNIT_ASSERT_FALSE_MSG(test, trial->layout.scrolls, "'%s'", trial->written);
	for (i = 0; i < trial->surface.num_cells; i++)
		KUNIT_ASSERT_EQ_MSG(test, cells[i], trial->expected[i], "'%s', cell %u of %u",
				    trial->written, i, trial->surface.num_cells);
}

static struct trial *new_trial(struct kunit *test)
{
	struct trial *trial = kunit_kzalloc(test, sizeof(*trial), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, trial);
	prandom_seed_state(&trial->rnd, SEED);
	trial->surface.marks = trial->marks;

	return trial;
}

static void try_digits(struct kunit *test, enum vinka_font font)
{
	static const SEG14_DEFAULT_MAP(seg14);
	static const SEG7_DEFAULT_MAP(seg7);
	struct trial *trial = new_trial(test);
	unsigned int round, i, segments, still = 0;
	union vinka_segment_map map;

	for (round = 0; round < ROUNDS; round++) {
		segments = below(&trial->rnd, 2) ? 7 : 14;
		trial->surface.num_segments = segments;
		trial->surface.num_cells = 1 + below(&trial->rnd, 10);
		for (i = 0; i < trial->surface.num_cells; i++)
			trial->marks[i] = (below(&trial->rnd, 3) ? BIT(segments) : 0) |
					  (below(&trial->rnd, 3) ? 0 : VINKA_COLON);
		make_text(trial, below(&trial->rnd, MAX_LENGTH), ARRAY_SIZE(beyond_ascii));

		vinka_layout_init(&trial->layout, &trial->surface);
		vinka_map_load(&trial->layout.map, segments, font);
		trial->layout.align_right = below(&trial->rnd, 2);

		if (font != VINKA_FONT_KERNEL)
			map = trial->layout.map;
		else if (segments == 7)
			map.seg7 = seg7;
		else
			map.seg14 = seg14;

		if (expect_digits(trial, &map)) {
			assert_as_expected(test, trial);
			still++;
		}
	}

	KUNIT_EXPECT_GT(test, still, ROUNDS / 4);
}

static void digits_keep_their_places(struct kunit *test)
{
	try_digits(test, VINKA_FONT_CLEAR);
}

static void the_kernels_font_keeps_the_picture(struct kunit *test)
{
	try_digits(test, VINKA_FONT_KERNEL);
}

/* Each character as it stands alone, and a blank column between them; a space is two columns */
static bool expect_matrix(struct trial *trial)
{
	const struct vinka_surface eight = { .num_cells = 8 };
	int width, end = -1, spare;
	u32 row[MAX_CELLS], alone[8];
	const u8 *c;

	memset32(row, 0, MAX_CELLS);
	for (c = trial->chars; *c; c++) {
		char text[2] = { *c };

		draw(&eight, *c == 0x80 ? "°" : text, false, 0, alone);
		for (width = 8; width && !alone[width - 1]; width--)
			;
		width = width ?: 2;
		end += 1 + width;
		if (end > trial->surface.num_cells)
			return false;
		memcpy(&row[end - width], alone, width * sizeof(u32));
	}

	spare = trial->layout.align_right && end > 0 ? trial->surface.num_cells - end : 0;
	memset32(trial->expected, 0, MAX_CELLS);
	memcpy(&trial->expected[spare], row, (MAX_CELLS - spare) * sizeof(u32));

	return true;
}

static void a_matrix_keeps_its_picture(struct kunit *test)
{
	struct trial *trial = new_trial(test);
	unsigned int round, still = 0;

	for (round = 0; round < ROUNDS; round++) {
		trial->surface.num_cells = 1 + below(&trial->rnd, MAX_CELLS);
		/* The other characters beyond ASCII have gained glyphs */
		make_text(trial, below(&trial->rnd, 8), 2);
		vinka_layout_init(&trial->layout, &trial->surface);
		trial->layout.align_right = below(&trial->rnd, 2);

		if (expect_matrix(trial)) {
			assert_as_expected(test, trial);
			still++;
		}
	}

	KUNIT_EXPECT_GT(test, still, ROUNDS / 4);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(digits_keep_their_places),
	KUNIT_CASE(the_kernels_font_keeps_the_picture),
	KUNIT_CASE(a_matrix_keeps_its_picture),
	{ }
};

static struct kunit_suite released_suite = {
	.name = "vinka-released",
	.test_cases = cases,
};

kunit_test_suite(released_suite);
