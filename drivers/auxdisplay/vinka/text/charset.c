// SPDX-License-Identifier: GPL-2.0-only
/* Reads UTF-8 as the characters that a panel can show */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/string.h>

#include "../compat.h"
#include "charset.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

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

/* Drops a leading byte-order mark and a trailing LF or CR LF */
void vinka_text_trim(struct vinka_text *text)
{
	const size_t mark = strlen(BYTE_ORDER_MARK);

	if (text->len >= mark && !memcmp(text->bytes, BYTE_ORDER_MARK, mark)) {
		text->bytes += mark;
		text->len -= mark;
	}

	if (text->len && text->bytes[text->len - 1] == '\n') {
		text->len--;
		if (text->len && text->bytes[text->len - 1] == '\r')
			text->len--;
	}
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

/* Returns the next character, ASCII or VINKA_DEGREE, or else VINKA_END */
int vinka_text_next(struct vinka_text *text)
{
	u32 code = text->pending;

	if (code) {
		text->pending = 0;
		return code;
	}

	if (text->len && isascii(*text->bytes)) {
		text->len--;
		return *text->bytes++;
	}

	while (text->len) {
		code = next_code_point(text);

		switch (code) {
		case 0x0000 ... 0x007f:
			return code;
		case 0x00b0:
			return VINKA_DEGREE;
		case LATIN_FIRST ... LATIN_FIRST + sizeof(latin) - 2:
			return latin[code - LATIN_FIRST];
		case 0x0300 ... 0x036f:		/* an accent on the letter before */
			continue;
		case ADDITIONAL_FIRST ... ADDITIONAL_FIRST + sizeof(additional) - 2:
			return additional[code - ADDITIONAL_FIRST];
		case 0x2013:			/* en dash */
		case 0x2212:			/* minus */
			return '-';
		case 0x2103:			/* degree Celsius */
			text->pending = 'C';
			return VINKA_DEGREE;
		case 0x2109:			/* degree Fahrenheit */
			text->pending = 'F';
			return VINKA_DEGREE;
		case 0xff01 ... 0xff5e:		/* full-width forms */
			return code - 0xff01 + '!';
		default:
			return ' ';
		}
	}

	return VINKA_END;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_text_next);
