/* SPDX-License-Identifier: GPL-2.0-only */
/* Text as a run of characters */

#ifndef _VINKA_CHARSET_H
#define _VINKA_CHARSET_H

#include <linux/types.h>

#define VINKA_MAX_TEXT		4000
#define VINKA_END		(-1)
#define VINKA_LAST_ASCII	0x7f
#define VINKA_DEGREE		0xb0

/**
 * struct vinka_text - what is left to read of a text; a copy keeps the place
 * @bytes: the next byte
 * @len: how many are left
 * @pending: the second half of a character that shows as two, or 0
 */
struct vinka_text {
	const u8 *bytes;
	size_t len;
	u8 pending;
};

int vinka_text_trim(struct vinka_text *text);
int vinka_text_decode(struct vinka_text *text);
int vinka_base_letter(int c);

/* Returns the next character as a code point, or else VINKA_END */
static inline int vinka_text_next(struct vinka_text *text)
{
	if (!text->len || text->pending || *text->bytes > VINKA_LAST_ASCII)
		return vinka_text_decode(text);

	text->len--;

	return *text->bytes++;
}

#endif /* _VINKA_CHARSET_H */
