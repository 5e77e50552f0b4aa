/* SPDX-License-Identifier: GPL-2.0-only */
/* When a chip's keys are read. None of these may be called with the bus's lock. */

#ifndef _VINKA_SCAN_H
#define _VINKA_SCAN_H

#include "device.h"

int vinka_scan_init(struct vinka_device *device, int irq);
void vinka_scan_listen(struct vinka_device *device, struct vinka_listener *listener);
void vinka_scan_update(struct vinka_device *device);
bool vinka_scan_arm(struct vinka_device *device);
void vinka_scan_flush(struct vinka_device *device);

#endif /* _VINKA_SCAN_H */
