/* SPDX-License-Identifier: GPL-2.0-only */
/* Differences between the supported kernels */
#ifndef VINKA_SIM_COMPAT_H
#define VINKA_SIM_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/of.h>
#include <linux/version.h>

#define SIM_KERNEL_BEFORE(major, minor) \
	(LINUX_VERSION_MAJOR * 1000 + LINUX_VERSION_PATCHLEVEL < (major) * 1000 + (minor))

#if SIM_KERNEL_BEFORE(6, 17)
#define SIM_GPIO_SET_TYPE	void
#else
#define SIM_GPIO_SET_TYPE	int
#endif

static inline void sim_timer_setup(struct hrtimer *timer,
				   enum hrtimer_restart (*function)(struct hrtimer *))
{
#if SIM_KERNEL_BEFORE(6, 13)
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	timer->function = function;
#else
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
#endif
}

static inline int sim_overlay_apply(void *blob, u32 size, int *id)
{
#if SIM_KERNEL_BEFORE(6, 6)
	return of_overlay_fdt_apply(blob, size, id);
#else
	return of_overlay_fdt_apply(blob, size, id, NULL);
#endif
}

#endif
