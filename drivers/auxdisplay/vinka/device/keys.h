/* SPDX-License-Identifier: GPL-2.0-only */
/* Key data as a set of scan codes */

#ifndef _VINKA_KEYS_H
#define _VINKA_KEYS_H

#include <linux/bitops.h>
#include <linux/input/matrix_keypad.h>
#include <linux/math.h>

#include "../vinka.h"

static inline unsigned int vinka_scan_code(const struct vinka_key_layout *keys,
					   unsigned int row, unsigned int col)
{
	return MATRIX_SCAN_CODE(row, col, get_count_order(keys->cols));
}

/* Bytes in one read: up to the end of the last column */
static inline unsigned int vinka_keys_size(const struct vinka_key_layout *keys)
{
	return DIV_ROUND_UP(keys->cols * keys->pair_step / 2, BITS_PER_BYTE);
}

u64 vinka_keys_decode(const struct vinka_key_layout *keys, const u8 *data);

#endif /* _VINKA_KEYS_H */
