/* SPDX-License-Identifier: GPL-2.0-only */
/* Whose turn it is to write a text: a notice goes before a timer, and that before a clock */
#ifndef CLAIM_H
#define CLAIM_H

#include "lib/display.h"

enum claim { CLAIM_TIMER, CLAIM_NOTICE };

/* Returns a descriptor. To close it, or to end, gives up its claims. */
int claim_open(const struct display *display);

/* These are about @claim and the higher ones. */
bool claim_try(int fd, enum claim claim);
void claim_wait(int fd, enum claim claim);
void claim_drop(int fd, enum claim claim);

#endif
