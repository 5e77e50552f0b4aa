// SPDX-License-Identifier: GPL-2.0-only
/* From bytes to characters */

#include <linux/module.h>

#include "tests.h"

static const struct charset_case {
	const char *name;
	const char *written;
	const char *read;
	const char *on_digits;	/* for each character beyond ASCII, if not all are blank */
} readings[] = {
	{ "ascii", " az09~\t", " az09~\t" },
	{ "every line feed is dropped", "a\n\n", "a" },
	{ "cr lf is dropped", "a\r\n\r\n", "a" },
	{ "a lone cr is dropped", "a\r", "a" },
	{ "other line ends stay", "\na\r\nb ", "\na\r\nb " },
	{ "a leading mark is dropped", "\xef\xbb\xbfx\xef\xbb\xbfy", "x y" },
	{ "only a mark", "\xef\xbb\xbf\r\n", "" },
	{ "degree", "25°C", "25°C" },
	{ "degree in latin-1", "25\260C", "25°C" },
	{ "what is typed for a degree", "º˚", "°°" },
	{ "celsius and fahrenheit", "℃℉", "°C°F" },
	{ "dashes", "−1–2—3‐4‑5", "-1-2-3-4-5" },
	{ "single quotes", "‘it’s’ 5′", "'it's' 5'" },
	{ "double quotes", "“a”„b‟«c»6″", "\"a\"\"b\"\"c\"6\"" },
	{ "spaces", "w\xc2\xa0x\xe2\x80\xafy\xe2\x80\x89z", "w x y z" },
	{ "full-width", "！１２：Ａｚ～", "!12:Az~" },
	{ "western accents", "ÀÇÉÑØÜàçéñøÿ",
	  "ÀÇÉÑØÜàçéñøÿ", "ACENOUacenoy" },
	{ "eastern accents", "ĀŁłŐŠžȘțǎɏ", "ĀŁłŐŠžȘțǎɏ", "ALlOSzStay" },
	{ "vietnamese", "ḀĐệởỹ", "ḀĐệởỹ", "ADeoy" },
	{ "accents in latin-1", "caf\xe9 \xc4x", "café Äx", "eA" },
	{ "a combining accent takes no cell", "e\xcc\x81x", "ex" },
	{ "no latin letter", "€×中😀.", "€×中😀." },
	{ "a cut sequence", "\xe2\x84", "â\xc2\x84", "a " },
	{ "an overlong sequence", "\xc0\xb0", "À°", "A " },
	{ "a surrogate", "\xed\xa0\x80", "í \xc2\x80", "i " },
	{ "beyond unicode", "\xf4\x90\x80\x80", "ô\xc2\x90\xc2\x80\xc2\x80", "o   " },
	{ "bytes that begin nothing", "\xff\xf8\xb0", "ÿø°", "yo " },
};

DEFINE_CASE_NAME(struct charset_case)
KUNIT_ARRAY_PARAM(readings, readings, case_name);

/* Takes a code point from @string, which is valid UTF-8 */
static int next_expected(const char **string)
{
	int c = (u8)*(*string)++, more = (c >= 0xc0) + (c >= 0xe0) + (c >= 0xf0);

	if (more)
		c &= 0x3f >> more;
	while (more--)
		c = c << 6 | (*(*string)++ & 0x3f);

	return c;
}

static void reads_as(struct kunit *test)
{
	const struct charset_case *param = test->param_value;
	const char *read = param->read, *base = param->on_digits;
	struct vinka_text text = text_of(param->written);
	int c;

	while (*read) {
		c = vinka_text_next(&text);
		KUNIT_ASSERT_EQ(test, c, next_expected(&read));
		if (c > VINKA_LAST_ASCII)
			KUNIT_EXPECT_EQ(test, vinka_base_letter(c), base ? *base++ : ' ');
	}
	KUNIT_EXPECT_EQ(test, vinka_text_next(&text), VINKA_END);
}

#define TEXT(string)	((struct vinka_text){ (const u8 *)(string), sizeof(string) - 1 })

static void nul_bytes_at_the_end_are_dropped(struct kunit *test)
{
	struct vinka_text text = TEXT("1\0002\0\n\0");

	KUNIT_EXPECT_EQ(test, vinka_text_trim(&text), 0);
	KUNIT_EXPECT_EQ(test, text.len, 3);
}

static void utf16_is_refused(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, vinka_text_trim(&TEXT("\xff\xfeH\0i\0\n\0")), -EILSEQ);
	KUNIT_EXPECT_EQ(test, vinka_text_trim(&TEXT("\xfe\xff\0H\0i\0\n")), -EILSEQ);
	KUNIT_EXPECT_EQ(test, vinka_text_trim(&TEXT("\xff\xfe")), -EILSEQ);
	KUNIT_EXPECT_EQ(test, vinka_text_trim(&TEXT("\xff")), 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(reads_as, readings_gen_params),
	KUNIT_CASE(nul_bytes_at_the_end_are_dropped),
	KUNIT_CASE(utf16_is_refused),
	{ }
};

static struct kunit_suite charset_suite = {
	.name = "vinka-charset",
	.test_cases = cases,
};

kunit_test_suite(charset_suite);

MODULE_DESCRIPTION("KUnit tests for the Vinka core");
MODULE_LICENSE("GPL");
