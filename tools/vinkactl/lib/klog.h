/* SPDX-License-Identifier: GPL-2.0-only */
/* Searches the kernel's log */
#ifndef LIB_KLOG_H
#define LIB_KLOG_H

#include "lib/util.h"

bool klog_readable(void);
const char *klog_next(const char *line, const char *pattern);
__printf(1, 2) const char *klog_last(const char *fmt, ...);

#endif
