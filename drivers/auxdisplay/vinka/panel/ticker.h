/* SPDX-License-Identifier: GPL-2.0-only */
/* Work that runs in steps, on time. All calls but the first and the last need its lock. */

#ifndef _VINKA_TICKER_H
#define _VINKA_TICKER_H

#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

/**
 * struct vinka_ticker - the steps of a scroll or a blink
 * @lock: its owner's, which guards the fields below
 * @running: a step is planned
 * @ended: no step may be planned any more
 * @due: when the planned one is
 * @timer: queues @work then
 * @work: takes it
 */
struct vinka_ticker {
	struct mutex *lock; /* see above */
	bool running;
	bool ended;
	ktime_t due;
	struct hrtimer timer;
	struct work_struct work;
};

void vinka_ticker_init(struct vinka_ticker *ticker, struct mutex *lock, work_func_t fn);
void vinka_ticker_start(struct vinka_ticker *ticker, u64 ms);
bool vinka_ticker_due(struct vinka_ticker *ticker);
void vinka_ticker_next(struct vinka_ticker *ticker, u64 ms);
void vinka_ticker_stop(struct vinka_ticker *ticker);
void vinka_ticker_exit(struct vinka_ticker *ticker);

#endif /* _VINKA_TICKER_H */
