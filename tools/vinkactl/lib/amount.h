/* SPDX-License-Identifier: GPL-2.0-only */
/* Amounts as people type them. A wrong one ends the program, with the right ones. */
#ifndef AMOUNT_H
#define AMOUNT_H

#include "lib/args.h"
#include "lib/display.h"

int parse_steps(const struct args *args, const char *text, const char *what, int max);
int parse_brightness(const struct args *args, const struct display *display, const char *text);
int parse_duration(const struct args *args, const char *text);

#endif
