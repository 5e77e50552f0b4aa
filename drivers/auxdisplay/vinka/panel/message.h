/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's text, and its scrolling */

#ifndef _VINKA_MESSAGE_H
#define _VINKA_MESSAGE_H

#include "../text/layout.h"
#include "panel.h"

#define VINKA_MAX_MESSAGE	4000

/**
 * struct vinka_message - a panel's text, under the panel's lock
 * @panel: where it shows
 * @layout: the text, whose bytes are owned here, and how far it has scrolled
 * @step_ms: between scroll steps; 0 stops
 * @ticker: takes them
 */
struct vinka_message {
	struct vinka_panel *panel;
	struct vinka_layout layout;
	u32 step_ms;
	struct vinka_ticker ticker;
};

void vinka_message_redraw(struct vinka_message *message);
void vinka_message_plan_step(struct vinka_message *message);

#endif /* _VINKA_MESSAGE_H */
