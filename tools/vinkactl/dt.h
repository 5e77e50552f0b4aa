/* SPDX-License-Identifier: GPL-2.0-only */
/* The live device tree, where a node is a directory and a property is a file */
#ifndef DT_H
#define DT_H

#include "util.h"

#define DT_ROOT	"/sys/firmware/devicetree/base"

int dt_cells(const char *node, const char *name, __u32 *cells, int max);
int dt_number(const char *node, const char *name, int fallback);
bool dt_enabled(const char *node);

#endif
