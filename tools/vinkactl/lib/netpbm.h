/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads pictures as PBM, PGM and PPM, plain and raw */
#ifndef NETPBM_H
#define NETPBM_H

#include "lib/color.h"
#include "lib/face.h"
#include "lib/input.h"

/* Of a file, and of each picture in a stream */
#define MAX_PICTURE_MIB	16

struct netpbm {
	struct input input;
	struct size size;	/* that each picture must have */
	int number;		/* of the picture last read, from 1 */
	bool is_bitmap;		/* that was a PBM, whose black is MIX_WHITE here */
	__u8 *pixels;		/* row by row, the mix of the channels that are over half lit */
	long long start;	/* where in the input it began */
	bool crlf;		/* a line of its header ended so */
};

/* These end the program at any fault of the input. */
void netpbm_open(struct netpbm *netpbm, const char *path, struct size size);
bool netpbm_next(struct netpbm *netpbm);

#endif
