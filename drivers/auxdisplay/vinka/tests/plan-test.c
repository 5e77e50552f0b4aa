// SPDX-License-Identifier: GPL-2.0-only
/* The write planner against brute force */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "../device/plan.h"
#include "tests.h"

#define ROUNDS	2000

static const struct plan_case {
	const char *name;
	struct vinka_cost cost;
} buses[] = {
	{ "i2c", { .transfer = 20, .byte = 9 } },
	{ "three-wire", { .transfer = 10, .byte = 8 } },
	{ "a tie", { .transfer = 24, .byte = 8 } },
};

DEFINE_CASE_NAME(struct plan_case)
KUNIT_ARRAY_PARAM(buses, buses, case_name);

static unsigned int wire_time(const struct vinka_cost *cost, u16 plan)
{
	u16 starts = plan & ~(plan << 1);

	return hweight16(starts) * cost->transfer + hweight16(plan) * cost->byte;
}

/* Tries every set of unchanged bytes that could be sent along */
static unsigned int cheapest(const struct vinka_cost *cost, u16 changed, unsigned int size)
{
	unsigned int best = wire_time(cost, changed);
	u16 unchanged = GENMASK(size - 1, 0) & ~changed;
	u16 extra;

	for (extra = unchanged; extra; extra = (extra - 1) & unchanged)
		best = min(best, wire_time(cost, changed | extra));

	return best;
}

static void is_cheapest(struct kunit *test)
{
	const struct plan_case *bus = test->param_value;
	u8 old[VINKA_MAX_RAM], new[VINKA_MAX_RAM];
	unsigned int round, addr, size, odds;
	struct rnd_state rnd;
	unsigned long plan;
	u16 changed;

	prandom_seed_state(&rnd, SEED);

	for (round = 0; round < ROUNDS; round++) {
		size = 1 + below(&rnd, VINKA_MAX_RAM);
		odds = 1 + below(&rnd, 6);
		changed = 0;
		for (addr = 0; addr < VINKA_MAX_RAM; addr++) {
			old[addr] = below(&rnd, 256);
			new[addr] = below(&rnd, odds) ? old[addr] : below(&rnd, 256);
			if (addr < size && old[addr] != new[addr])
				changed |= BIT(addr);
		}

		plan = vinka_plan(&bus->cost, old, new, size);

		KUNIT_ASSERT_EQ(test, plan >> size, 0);
		KUNIT_ASSERT_EQ(test, plan & changed, changed);
		KUNIT_ASSERT_EQ_MSG(test, wire_time(&bus->cost, plan),
				    cheapest(&bus->cost, changed, size), "changed %04x", changed);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(is_cheapest, buses_gen_params),
	{ }
};

static struct kunit_suite plan_suite = {
	.name = "vinka-plan",
	.test_cases = cases,
};

kunit_test_suite(plan_suite);
