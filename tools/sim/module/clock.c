// SPDX-License-Identifier: GPL-2.0-only
/* The time of pin edges */

#include <linux/delay.h>
#include <linux/timekeeping.h>

#include "line.h"

/* The step of User-Mode Linux's clock; other machines' clocks are finer. */
#define STEP_NS	256

bool sim_exact_timing;

static u64 edge_ns;
static u64 spent_ns;

/*
 * In virtual time a delay is exact although the clock is not, so the delay
 * that it takes to reach the next step tells where in this step we were.
 */
static unsigned int clock_phase(u64 step)
{
	unsigned int phase = STEP_NS;

	do
		ndelay(1);
	while (--phase && ktime_get_raw_ns() == step);
	ndelay(phase);

	return phase;
}

/* Interrupts are off, so reading User-Mode Linux's clock does not advance it. */
void sim_clock_sample(void)
{
	u64 now = ktime_get_raw_ns();

	edge_ns = now - spent_ns;
	if (IS_ENABLED(CONFIG_UML) && sim_exact_timing) {
		edge_ns += clock_phase(now);
		spent_ns += STEP_NS;
	}
}

/* The time of the host's latest access to a pin */
u64 sim_clock(void)
{
	return edge_ns;
}

/*
 * Did that access come less than @ns after @since? A coarse clock gets the
 * benefit of the doubt, unless it has not moved at all.
 */
bool sim_clock_sooner(u64 since, unsigned int ns)
{
	u64 elapsed = edge_ns - since;

	if (IS_ENABLED(CONFIG_UML) && sim_exact_timing)
		return elapsed < ns;

	return !elapsed || elapsed + STEP_NS <= ns;
}
