// SPDX-License-Identifier: GPL-2.0-only
/* That a reader can tell the glyphs apart */

#include "tests.h"

static u8 clear(int c)
{
	union vinka_segment_map map;

	vinka_map_load(&map, 7, VINKA_FONT_CLEAR);

	return map.seg7.table[c];
}

static void the_clear_font_keeps_the_numerals(struct kunit *test)
{
	static const u8 numerals[] = { 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(numerals); i++)
		KUNIT_EXPECT_EQ(test, clear('0' + i), numerals[i]);
}

static void clear_capitals_differ(struct kunit *test)
{
	int c, other;

	for (c = 'A'; c <= 'Z'; c++) {
		KUNIT_EXPECT_NE_MSG(test, clear(c), 0, "%c", c);
		for (other = 'A'; other < c; other++)
			if (clear(c) == clear(other) && !(c == 'X' && other == 'H'))
				KUNIT_FAIL(test, "'%c' looks like '%c'", c, other);
		for (other = '0'; other <= '9'; other++)
			if (clear(c) == clear(other) && !strchr("IOSZ", c))
				KUNIT_FAIL(test, "'%c' looks like '%c'", c, other);
	}
}

#define HOLLOW_BOX	0x7f4141417fULL

/* The columns of a character below U+10000 on a matrix, the first in the lowest byte */
static u64 dots(struct kunit *test, int c)
{
	const struct vinka_surface eight = { .num_cells = 8 };
	char text[4] = { c };
	u64 columns = 0;
	u32 cells[8];
	int x;

	if (c >= 0x800)
		snprintf(text, sizeof(text), "%c%c%c",
			 0xe0 | c >> 12, 0x80 | (c >> 6 & 0x3f), 0x80 | (c & 0x3f));
	else if (c >= 0x80)
		snprintf(text, sizeof(text), "%c%c", 0xc0 | c >> 6, 0x80 | (c & 0x3f));

	KUNIT_EXPECT_FALSE_MSG(test, draw(&eight, text, false, 0, cells), "U+%04X", c);
	for (x = 0; x < 8; x++)
		columns |= (u64)cells[x] << 8 * x;

	return columns;
}

/* Letters of different scripts may be alike, as A and Alpha are; those of one may not */
static const struct script {
	const char *name;
	u16 ranges[8][2];
} scripts[] = {
	/* Without U+00D0, which in any font is U+0110 */
	{ "latin", { { '!', '~' }, { 0xc0, 0xcf }, { 0xd1, 0xd6 }, { 0xd8, 0x17f } } },
	{ "eth", { { 'A', 'Z' }, { 0xd0, 0xd0 } } },
	{ "greek", { { 0x386, 0x386 }, { 0x388, 0x38a }, { 0x38c, 0x38c }, { 0x38e, 0x3a1 },
		     { 0x3a3, 0x3ce } } },
	{ "cyrillic", { { 0x400, 0x45f }, { 0x490, 0x491 } } },
	{ "signs", { { '!', '~' }, { 0xb0, 0xb0 }, { 0x20ac, 0x20ac }, { 0x2190, 0x2193 },
		     { 0x2665, 0x2665 }, { 0x266a, 0x266a } } },
};

DEFINE_CASE_NAME(struct script)
KUNIT_ARRAY_PARAM(scripts, scripts, case_name);

static void each_has_a_glyph_of_its_own(struct kunit *test)
{
	const struct script *script = test->param_value;
	u64 glyph, *seen = kunit_kcalloc(test, 300, sizeof(*seen), GFP_KERNEL);
	unsigned int i, other, count = 0;
	int c;

	KUNIT_ASSERT_NOT_NULL(test, seen);
	seen[count++] = 0;
	seen[count++] = HOLLOW_BOX;

	for (i = 0; script->ranges[i][0]; i++) {
		for (c = script->ranges[i][0]; c <= script->ranges[i][1]; c++) {
			glyph = dots(test, c);
			for (other = 0; other < count; other++)
				if (seen[other] == glyph)
					KUNIT_FAIL(test, "U+%04X has no glyph of its own", c);
			seen[count++] = glyph;
		}
	}
}

static void the_rest_is_a_hollow_box(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, dots(test, 0x05d0), HOLLOW_BOX);
	KUNIT_EXPECT_EQ(test, dots(test, 0x4e2d), HOLLOW_BOX);
	KUNIT_EXPECT_EQ(test, dots(test, 0xfffd), HOLLOW_BOX);
}

static void other_latin_letters_lose_their_accents(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, dots(test, 0x1ec7), dots(test, 'e'));
}

static struct kunit_case cases[] = {
	KUNIT_CASE(the_clear_font_keeps_the_numerals),
	KUNIT_CASE(clear_capitals_differ),
	KUNIT_CASE_PARAM(each_has_a_glyph_of_its_own, scripts_gen_params),
	KUNIT_CASE(the_rest_is_a_hollow_box),
	KUNIT_CASE(other_latin_letters_lose_their_accents),
	{ }
};

static struct kunit_suite font_suite = {
	.name = "vinka-font",
	.test_cases = cases,
};

kunit_test_suite(font_suite);
