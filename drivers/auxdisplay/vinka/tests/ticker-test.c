// SPDX-License-Identifier: GPL-2.0-only
/* A ticker's end */

#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/time64.h>

#include "../panel/ticker.h"
#include "tests.h"

struct owner {
	struct mutex lock; /* the ticker's */
	struct vinka_ticker ticker;
	struct completion stepping;
};

/* Gets the lock only after it was called off, and starts afresh as a blink would */
static void late_step(struct work_struct *work)
{
	struct owner *owner = container_of(work, struct owner, ticker.work);

	complete(&owner->stepping);
	while (READ_ONCE(owner->ticker.running))
		fsleep(USEC_PER_MSEC);

	mutex_lock(&owner->lock);
	vinka_ticker_start(&owner->ticker, 60 * MSEC_PER_SEC);
	mutex_unlock(&owner->lock);
}

static void a_late_step_leaves_no_timer(struct kunit *test)
{
	struct owner *owner = kunit_kzalloc(test, sizeof(*owner), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, owner);
	mutex_init(&owner->lock);
	init_completion(&owner->stepping);
	vinka_ticker_init(&owner->ticker, &owner->lock, late_step);

	mutex_lock(&owner->lock);
	vinka_ticker_start(&owner->ticker, 1);
	mutex_unlock(&owner->lock);
	wait_for_completion(&owner->stepping);
	vinka_ticker_exit(&owner->ticker);

	KUNIT_EXPECT_FALSE(test, owner->ticker.running);
	KUNIT_EXPECT_FALSE(test, hrtimer_cancel(&owner->ticker.timer));
}

static struct kunit_case cases[] = {
	KUNIT_CASE(a_late_step_leaves_no_timer),
	{ }
};

static struct kunit_suite ticker_suite = {
	.name = "vinka-ticker",
	.test_cases = cases,
};

kunit_test_suite(ticker_suite);
