/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines of text for a display, from standard input */
#ifndef LINES_H
#define LINES_H

#include "lib/display.h"

bool text_fits(size_t len, const char *what);
bool read_lines(void (*take)(const char *line));

#endif
