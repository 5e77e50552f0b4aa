/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the supported kernels, 6.1 and later */

#ifndef _VINKA_COMPAT_H
#define _VINKA_COMPAT_H

#include <linux/export.h>
#include <linux/version.h>

#define VINKA_KERNEL_BEFORE(major, minor) \
	(KERNEL_VERSION(LINUX_VERSION_MAJOR, LINUX_VERSION_PATCHLEVEL, 0) < \
	 KERNEL_VERSION(major, minor, 0))

#if VINKA_KERNEL_BEFORE(6, 3)
#define VINKA_I2C_PROBE		probe_new
#else
#define VINKA_I2C_PROBE		probe
#endif

#if VINKA_KERNEL_BEFORE(6, 13)
#define VINKA_LINEDISP_NS	LINEDISP
#else
#define VINKA_LINEDISP_NS	"LINEDISP"
#endif

/* EXPORT_SYMBOL_IF_KUNIT() is not in 6.1, and needs a namespace */
#if IS_ENABLED(CONFIG_VINKA_KUNIT_TEST)
#define EXPORT_SYMBOL_FOR_TESTS(symbol)	EXPORT_SYMBOL_GPL(symbol)
#else
#define EXPORT_SYMBOL_FOR_TESTS(...)
#endif

#endif /* _VINKA_COMPAT_H */
