/* SPDX-License-Identifier: GPL-2.0-only */
/* Which GPIOs have their pins muxed to another function */
#ifndef ATTACH_MUX_H
#define ATTACH_MUX_H

/* The device that has a GPIO's pin for another function, or NULL. Needs debugfs. Free it. */
char *mux_owner(const char *label, int offset);

#endif
