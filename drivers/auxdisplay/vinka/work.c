// SPDX-License-Identifier: GPL-2.0-only
/* The queue that runs all work of all displays */

#include <linux/errno.h>

#include "work.h"

struct workqueue_struct *vinka_wq;

int vinka_work_init(void)
{
	/*
	 * Not freezable: bus.running keeps work off a sleeping bus, and an
	 * unbound queue stalls if its work is moved while it is frozen.
	 */
	vinka_wq = alloc_workqueue("vinka", WQ_UNBOUND, 0);

	return vinka_wq ? 0 : -ENOMEM;
}

void vinka_work_exit(void)
{
	destroy_workqueue(vinka_wq);
}
