/* SPDX-License-Identifier: GPL-2.0-only */
/* vinkactl doctor --report */
#ifndef DOCTOR_DOSSIER_H
#define DOCTOR_DOSSIER_H

#include "lib/util.h"

bool print_dossier(const char *only);

#endif
