/* SPDX-License-Identifier: GPL-2.0-only */
/* vinkactl doctor: a display that has its driver */
#ifndef DOCTOR_BOUND_H
#define DOCTOR_BOUND_H

#include "lib/display.h"

void check_bound(const struct display *display, bool alone);

#endif
