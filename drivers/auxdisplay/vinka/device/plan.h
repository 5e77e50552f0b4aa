/* SPDX-License-Identifier: GPL-2.0-only */
/* The cheapest way from one content of RAM to another */

#ifndef _VINKA_PLAN_H
#define _VINKA_PLAN_H

#include "../vinka.h"

unsigned long vinka_plan(const struct vinka_cost *cost, const u8 *old, const u8 *new,
			 unsigned int size);

#endif /* _VINKA_PLAN_H */
