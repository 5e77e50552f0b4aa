/* SPDX-License-Identifier: GPL-2.0-only */
/* The tiles that were attached to a panel or saved for it, whether they are there or not */
#ifndef ATTACH_TILES_H
#define ATTACH_TILES_H

#include "lib/mounting.h"

struct tile_record {
	struct tile_record *next;
	char *name;		/* of its folder in configfs, and its saved file */
	struct mounting mounting;
};

struct tile_record *tile_records(const char *panel);
void tile_records_free(struct tile_record *records);

#endif
