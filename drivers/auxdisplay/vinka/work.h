/* SPDX-License-Identifier: GPL-2.0-only */
/* The queue that runs all work of all displays */

#ifndef _VINKA_WORK_H
#define _VINKA_WORK_H

#include <linux/workqueue.h>

extern struct workqueue_struct *vinka_wq;

int vinka_work_init(void);
void vinka_work_exit(void);

#endif /* _VINKA_WORK_H */
