// SPDX-License-Identifier: GPL-2.0-only
/*
 * Work that runs in steps, on time
 *
 * Each step is due a period after the one before was due, not after it ran, so
 * delays do not add up. A late caller takes all the steps that are due at once.
 */

#include "../compat.h"
#include "../work.h"
#include "ticker.h"

static enum hrtimer_restart expire(struct hrtimer *timer)
{
	queue_work(vinka_wq, &container_of(timer, struct vinka_ticker, timer)->work);

	return HRTIMER_NORESTART;
}

void vinka_ticker_init(struct vinka_ticker *ticker, struct mutex *lock, work_func_t fn)
{
	ticker->lock = lock;
	hrtimer_setup(&ticker->timer, expire, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&ticker->work, fn);
}
EXPORT_SYMBOL_FOR_TESTS(vinka_ticker_init);

/* Plans a step @ms after the one that was due */
void vinka_ticker_next(struct vinka_ticker *ticker, u64 ms)
{
	lockdep_assert_held(ticker->lock);

	ticker->due = ktime_add_ms(ticker->due, ms);
	hrtimer_start(&ticker->timer, ticker->due, HRTIMER_MODE_ABS);
}

/* Plans a step @ms from now, in place of any other */
void vinka_ticker_start(struct vinka_ticker *ticker, u64 ms)
{
	if (ticker->ended)
		return;

	ticker->running = true;
	ticker->due = ktime_get();
	vinka_ticker_next(ticker, ms);
}
EXPORT_SYMBOL_FOR_TESTS(vinka_ticker_start);

/* The work must ask: its step may have been called off while it waited for the lock */
bool vinka_ticker_due(struct vinka_ticker *ticker)
{
	lockdep_assert_held(ticker->lock);

	return ticker->running && !ktime_before(ktime_get(), ticker->due);
}

void vinka_ticker_stop(struct vinka_ticker *ticker)
{
	lockdep_assert_held(ticker->lock);

	if (ticker->running)
		hrtimer_try_to_cancel(&ticker->timer);
	ticker->running = false;
}

void vinka_ticker_exit(struct vinka_ticker *ticker)
{
	/* Work that is waiting for the lock must not start the timer again */
	mutex_lock(ticker->lock);
	ticker->ended = true;
	vinka_ticker_stop(ticker);
	mutex_unlock(ticker->lock);

	hrtimer_cancel(&ticker->timer);
	cancel_work_sync(&ticker->work);
}
EXPORT_SYMBOL_FOR_TESTS(vinka_ticker_exit);
