/* SPDX-License-Identifier: GPL-2.0-only */
/* vinkactl doctor: the places of a panel that have no tile */
#ifndef DOCTOR_GAPS_H
#define DOCTOR_GAPS_H

#include "lib/panel.h"

void check_gaps(const struct panel *panel);

#endif
