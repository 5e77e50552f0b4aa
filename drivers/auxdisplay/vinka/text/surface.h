/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What text is laid out on, as the reader sees it
 *
 * The picture of a text is a row of cells. On digits a cell has the bits of 7 or
 * 14 segments, then of the point, and from VINKA_FIRST_COLON on of the colon
 * after the digit. On a matrix it is a column, with the top row in bit 0.
 */

#ifndef _VINKA_SURFACE_H
#define _VINKA_SURFACE_H

#include <linux/bits.h>
#include <linux/types.h>

#define VINKA_FIRST_COLON	15
#define VINKA_CELL_BITS		17
#define VINKA_COLON		GENMASK(VINKA_CELL_BITS - 1, VINKA_FIRST_COLON)

/**
 * struct vinka_surface - a row of digits, or a matrix
 * @marks: for each digit, the bits of the point and the colon that it has
 * @num_cells: digits, or columns
 * @num_segments: 7 or 14; 0 on a matrix
 */
struct vinka_surface {
	u32 *marks;
	u16 num_cells;
	u8 num_segments;
};

/**
 * struct vinka_picture - a text's cells, in two rows that are shown ORed
 * @steady: the part that stays lit
 * @blinking: the part that has been chosen to blink
 */
struct vinka_picture {
	u32 *steady;
	u32 *blinking;
};

#endif /* _VINKA_SURFACE_H */
