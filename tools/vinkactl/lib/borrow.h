/* SPDX-License-Identifier: GPL-2.0-only */
/* Takes a display for ourselves, and gives it back as it was */
#ifndef BORROW_H
#define BORROW_H

#include "lib/panel.h"

void panel_borrow(const struct panel *panel);
void display_undim(const struct display *display);

#endif
