// SPDX-License-Identifier: GPL-2.0-only
/* Work that runs in steps */

#include <linux/jiffies.h>

#include "../work.h"
#include "ticker.h"

void vinka_ticker_init(struct vinka_ticker *ticker, struct mutex *lock, work_func_t fn)
{
	ticker->lock = lock;
	INIT_DELAYED_WORK(&ticker->work, fn);
}

/* Plans a step @ms from now, in place of any other */
void vinka_ticker_start(struct vinka_ticker *ticker, u64 ms)
{
	lockdep_assert_held(ticker->lock);

	ticker->running = true;
	ticker->due = jiffies + msecs_to_jiffies(ms);
	mod_delayed_work(vinka_wq, &ticker->work, msecs_to_jiffies(ms));
}

/* The work must ask: its step may have been called off while it waited for the lock */
bool vinka_ticker_due(struct vinka_ticker *ticker)
{
	lockdep_assert_held(ticker->lock);

	return ticker->running && time_after_eq(jiffies, ticker->due);
}

void vinka_ticker_next(struct vinka_ticker *ticker, u64 ms)
{
	vinka_ticker_start(ticker, ms);
}

void vinka_ticker_stop(struct vinka_ticker *ticker)
{
	lockdep_assert_held(ticker->lock);

	ticker->running = false;
	cancel_delayed_work(&ticker->work);
}

void vinka_ticker_exit(struct vinka_ticker *ticker)
{
	cancel_delayed_work_sync(&ticker->work);
}
