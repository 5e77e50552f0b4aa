/* SPDX-License-Identifier: GPL-2.0-only */
/* Key data as a set of scan codes */

#ifndef _VINKA_KEYS_H
#define _VINKA_KEYS_H

#include <linux/bitops.h>
#include <linux/input/matrix_keypad.h>

#include "vinka.h"

static inline unsigned int vinka_scan_code(const struct vinka_key_layout *keys,
					   unsigned int row, unsigned int col)
{
	return MATRIX_SCAN_CODE(row, col, get_count_order(keys->cols));
}

u64 vinka_keys_decode(const struct vinka_key_layout *keys, const u8 *data);

#endif /* _VINKA_KEYS_H */
