// SPDX-License-Identifier: GPL-2.0-only
/* Chooses which bytes of RAM to send */

#include <linux/bits.h>

#include "../compat.h"
#include "plan.h"

/*
 * Returns a bit for each byte to send; each run of bits is one transfer.
 *
 * The unchanged bytes between two changed ones are either sent again or cost a
 * new transfer. No such choice affects another, so taking the cheaper side of
 * each gives the cheapest plan.
 */
unsigned long vinka_plan(const struct vinka_cost *cost, const u8 *old, const u8 *new,
			 unsigned int size)
{
	unsigned int addr, last = 0;
	unsigned long plan = 0;

	for (addr = 0; addr < size; addr++) {
		if (old[addr] == new[addr])
			continue;

		if (plan && (addr - last - 1) * cost->byte <= cost->transfer)
			plan |= GENMASK(addr, last);
		else
			plan |= BIT(addr);
		last = addr;
	}

	return plan;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_plan);
