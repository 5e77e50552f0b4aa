/* SPDX-License-Identifier: GPL-2.0-only */
/* What the drivers of the three-wire chips share */

#ifndef _VINKA_3WIRE_H
#define _VINKA_3WIRE_H

#include <linux/mod_devicetable.h>

#include "../vinka.h"

#define VINKA_3WIRE_STEPS	8

/*
 * Each byte of key data holds two KS lines, @_col_step bits apart. The first
 * K line is bit @_first_bit, and each next one @_row_step bits on.
 */
#define VINKA_3WIRE_KEYS(_rows, _cols, _first_bit, _row_step, _col_step) {	\
	.rows = _rows,								\
	.cols = _cols,								\
	.first_bit = _first_bit,						\
	.row_step = _row_step,							\
	.col_step = _col_step,							\
	.pair_step = 8,								\
	.floats_high = true,							\
}

#define VINKA_3WIRE_ID(_name, _chip)	{ .name = _name, .driver_data = (kernel_ulong_t)&(_chip) }

struct spi_device;

int vinka_3wire_probe(struct spi_device *spi, bool has_mode_command);
void vinka_3wire_shutdown(struct spi_device *spi);

#endif /* _VINKA_3WIRE_H */
