/* SPDX-License-Identifier: GPL-2.0-only */
/* Text as a run of characters */

#ifndef _VINKA_CHARSET_H
#define _VINKA_CHARSET_H

#include <linux/types.h>

#define VINKA_END	(-1)
#define VINKA_DEGREE	128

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

void vinka_text_trim(struct vinka_text *text);
int vinka_text_next(struct vinka_text *text);

#endif /* _VINKA_CHARSET_H */
