// SPDX-License-Identifier: GPL-2.0-only
/* From bytes to characters */

#include <linux/module.h>

#include "tests.h"

#define DEGREE	"\x80"

static const struct charset_case {
	const char *name;
	const char *written;
	const char *read;
} readings[] = {
	{ "ascii", " az09~\t", " az09~\t" },
	{ "one line feed is dropped", "a\n\n", "a\n" },
	{ "cr lf is dropped", "a\r\n", "a" },
	{ "a lone cr stays", "a\r", "a\r" },
	{ "a leading mark is dropped", "\xef\xbb\xbfx\xef\xbb\xbfy", "x y" },
	{ "only a mark", "\xef\xbb\xbf\r\n", "" },
	{ "degree", "25°C", "25" DEGREE "C" },
	{ "degree in latin-1", "25\260C", "25" DEGREE "C" },
	{ "celsius and fahrenheit", "℃℉", DEGREE "C" DEGREE "F" },
	{ "dashes", "−1–2", "-1-2" },
	{ "full-width", "！１２：Ａｚ～", "!12:Az~" },
	{ "western accents", "ÀÇÉÑØÜàçéñøÿ", "ACENOUacenoy" },
	{ "eastern accents", "ĀŁłŐŠžȘțǎɏ", "ALlOSzStay" },
	{ "vietnamese", "ḀĐệởỹ", "ADeoy" },
	{ "accents in latin-1", "caf\xe9 \xc4x", "cafe Ax" },
	{ "a combining accent takes no cell", "e\xcc\x81x", "ex" },
	{ "no glyph", "€×中😀.", "    ." },
	{ "a cut sequence", "\xe2\x84", "a " },
	{ "an overlong sequence", "\xc0\xb0", "A" DEGREE },
	{ "a surrogate", "\xed\xa0\x80", "i  " },
	{ "beyond unicode", "\xf4\x90\x80\x80", "o   " },
	{ "bytes that begin nothing", "\xff\xf8\xb0", "yo" DEGREE },
};

DEFINE_CASE_NAME(struct charset_case)
KUNIT_ARRAY_PARAM(readings, readings, case_name);

static void reads_as(struct kunit *test)
{
	const struct charset_case *param = test->param_value;
	struct vinka_text text = text_of(param->written);
	char read[32] = { };
	int c, len = 0;

	while (len < sizeof(read) - 1 && (c = vinka_text_next(&text)) != VINKA_END)
		read[len++] = c;

	KUNIT_EXPECT_STREQ(test, &read[0], param->read);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(reads_as, readings_gen_params),
	{ }
};

static struct kunit_suite charset_suite = {
	.name = "vinka-charset",
	.test_cases = cases,
};

kunit_test_suite(charset_suite);

MODULE_DESCRIPTION("KUnit tests for the Vinka core");
MODULE_LICENSE("GPL");
