/* SPDX-License-Identifier: GPL-2.0-only */
/* vinkactl doctor: keeps what names a computer out of a report */
#ifndef DOCTOR_REDACT_H
#define DOCTOR_REDACT_H

#include "lib/util.h"

void copy_redacted(FILE *from);

#endif
