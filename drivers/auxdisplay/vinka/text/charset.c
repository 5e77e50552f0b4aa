// SPDX-License-Identifier: GPL-2.0-only
/* Reads UTF-8 as the characters that a panel can show */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "../compat.h"
#include "charset.h"

#define UTF8_MARK	"\xef\xbb\xbf"
#define UTF16_LE_MARK	"\xff\xfe"
#define UTF16_BE_MARK	"\xfe\xff"

/* The base letters of Unicode's Latin blocks */
#define LATIN_FIRST	0x00c0
static const char latin[] =
	/* 00c0 */ "AAAAAA CEEEEIIII NOOOOO OUUUUY  "
	/* 00e0 */ "aaaaaa ceeeeiiii nooooo ouuuuy y"
	/* 0100 */ "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"
	/* 0120 */ "GgGgHhHhIiIiIiIiIi  JjKk LlLlLlL"
	/* 0140 */ "lLlNnNnNn   OoOoOo  RrRrRrSsSsSs"
	/* 0160 */ "SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz "
	/* 0180 */ "bBBb   Cc DDd    FfG   IKkl  NnO"
	/* 01a0 */ "Oo  Pp     tTtTUu VYyZz         "
	/* 01c0 */ "             AaIiOoUuUuUuUuUu Aa"
	/* 01e0 */ "Aa  GgGgKkOoOo  j   Gg  NnAa  Oo"
	/* 0200 */ "AaAaEeEeIiIiOoOoRrRrUuUuSsTt  Hh"
	/* 0220 */ "Nd  ZzAaEeOoOoOoOoYylntj  ACcLTs"
	/* 0240 */ "z  B  EeJj qRrYy";

#define ADDITIONAL_FIRST 0x1e00
static const char additional[] =
	/* 1e00 */ "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFf"
	/* 1e20 */ "GgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm"
	/* 1e40 */ "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRr"
	/* 1e60 */ "SsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv"
	/* 1e80 */ "WwWwWwWwWwXxXxYyZzZzZzhtwya     "
	/* 1ea0 */ "AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe"
	/* 1ec0 */ "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOo"
	/* 1ee0 */ "OoOoUuUuUuUuUuUuUuYyYyYyYy    Yy";

/* Returns the ASCII letter that @c is a form of, or a space */
int vinka_base_letter(int c)
{
	switch (c) {
	case LATIN_FIRST ... LATIN_FIRST + sizeof(latin) - 2:
		return latin[c - LATIN_FIRST];
	case ADDITIONAL_FIRST ... ADDITIONAL_FIRST + sizeof(additional) - 2:
		return additional[c - ADDITIONAL_FIRST];
	default:
		return ' ';
	}
}
EXPORT_SYMBOL_FOR_TESTS(vinka_base_letter);

static bool starts_with(const struct vinka_text *text, const char *mark)
{
	return text->len >= strlen(mark) && !memcmp(text->bytes, mark, strlen(mark));
}

static bool is_padding(u8 byte)
{
	return byte == '\n' || byte == '\r' || byte == '\0';
}

/* Drops every trailing LF, CR and NUL, and a byte-order mark. Returns -EILSEQ for UTF-16's. */
int vinka_text_trim(struct vinka_text *text)
{
	while (text->len && is_padding(text->bytes[text->len - 1]))
		text->len--;

	if (!text->len || *text->bytes <= VINKA_LAST_ASCII)
		return 0;

	if (starts_with(text, UTF16_LE_MARK) || starts_with(text, UTF16_BE_MARK))
		return -EILSEQ;

	if (starts_with(text, UTF8_MARK)) {
		text->bytes += strlen(UTF8_MARK);
		text->len -= strlen(UTF8_MARK);
	}

	return 0;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_text_trim);

/* A byte that begins no valid sequence is Latin-1. CONFIG_NLS may be off. */
static u32 next_code_point(struct vinka_text *text)
{
	static const u32 lowest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	const u8 *bytes = text->bytes;
	unsigned int i, len = BITS_PER_BYTE - fls((u8)~bytes[0]);
	u32 code;

	if (len < 2 || len > 4 || len > text->len)
		goto one_byte;

	code = bytes[0] & (0x7f >> len);
	for (i = 1; i < len; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			goto one_byte;
		code = code << 6 | (bytes[i] & 0x3f);
	}

	if (code < lowest[len] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
		goto one_byte;

	text->bytes += len;
	text->len -= len;

	return code;

one_byte:
	text->bytes++;
	text->len--;

	return bytes[0];
}

/* Returns the character that @code shows as, which for most is itself */
static int plain_form(u32 code)
{
	switch (code) {
	case 0x00ba:			/* masculine ordinal */
	case 0x02da:			/* ring above */
		return VINKA_DEGREE;
	case 0x00b4:			/* acute accent */
	case 0x02bc:			/* apostrophe */
	case 0x2018 ... 0x201b:
	case 0x2032:			/* prime */
	case 0x2039 ... 0x203a:
		return '\'';
	case 0x00ab:
	case 0x00bb:
	case 0x201c ... 0x201f:
	case 0x2033:			/* double prime */
		return '"';
	case 0x2010 ... 0x2015:
	case 0x2212:			/* minus */
		return '-';
	case 0x00a0:			/* spaces, and what has no picture at all */
	case 0x00ad:
	case 0x2000 ... 0x200f:
	case 0x2028 ... 0x202f:
	case 0x205f ... 0x206f:
	case 0x3000:
	case 0xfe00 ... 0xfe0f:
	case 0xfeff:
		return ' ';
	case 0xff01 ... 0xff5e:		/* full-width forms */
		return code - 0xff01 + '!';
	default:
		return code;
	}
}

/* All of vinka_text_next() but the short cut for ASCII */
int vinka_text_decode(struct vinka_text *text)
{
	u32 code = text->pending;

	if (code) {
		text->pending = 0;
		return code;
	}

	while (text->len) {
		code = next_code_point(text);

		switch (code) {
		case 0x0300 ... 0x036f:		/* an accent on the letter before */
			continue;
		case 0x2103:			/* degree Celsius */
			text->pending = 'C';
			return VINKA_DEGREE;
		case 0x2109:			/* degree Fahrenheit */
			text->pending = 'F';
			return VINKA_DEGREE;
		default:
			return plain_form(code);
		}
	}

	return VINKA_END;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_text_decode);
