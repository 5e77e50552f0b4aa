/* SPDX-License-Identifier: GPL-2.0-only */
/* Files that we change for a while. They are put back at our end, however it comes. */
#ifndef LOAN_H
#define LOAN_H

#include "lib/file.h"

size_t loan_save(const char *dir, const char *name);
void loan_remember(const char *dir, const char *name, const void *data, size_t len);
void loan_change(const char *dir, const char *name, const char *text);
void loan_text(const char *dir, const char *text);

void loans_give_back(void);
void loans_keep(void);

#endif
