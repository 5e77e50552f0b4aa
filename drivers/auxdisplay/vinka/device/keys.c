// SPDX-License-Identifier: GPL-2.0-only
/* Turns a chip's key data into scan codes */

#include <linux/string.h>

#include "../compat.h"
#include "keys.h"

/* Returns a bit for the scan code of each key that is down in @data */
u64 vinka_keys_decode(const struct vinka_key_layout *keys, const u8 *data)
{
	int row, col, bit;
	u64 down = 0;

	/* Eight keys in one byte are the pull-up, with no chip answering */
	if (keys->floats_high && memchr(data, 0xff, vinka_keys_size(keys)))
		return 0;

	for (col = 0; col < keys->cols; col++) {
		bit = keys->first_bit + col / 2 * keys->pair_step + col % 2 * keys->col_step;

		for (row = 0; row < keys->rows; row++, bit += keys->row_step)
			if (data[bit / BITS_PER_BYTE] & BIT(bit % BITS_PER_BYTE))
				down |= BIT_ULL(vinka_scan_code(keys, row, col));
	}

	return down;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_keys_decode);
