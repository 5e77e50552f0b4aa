/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's text, and its scrolling */

#ifndef _VINKA_MESSAGE_H
#define _VINKA_MESSAGE_H

#include "../text/layout.h"
#include "panel.h"

/**
 * struct vinka_message - a panel's text, under the panel's lock
 * @panel: where it shows
 * @layout: the text, whose bytes are owned here, and how far it has scrolled
 * @font: where its map is from
 * @step_ms: between scroll steps; 0 stops
 * @pause_ms: more before the first step of a pass
 * @count: passes, after which the text rests; 0 for ever
 * @passes: how many are done
 * @under_way: the present one has had a step
 * @scrolling: a step is planned, as user space has been told
 * @written: there has been a text
 * @ticker: takes the steps
 * @max_digits: bits in the layout's blink_digits, which are owned here
 */
struct vinka_message {
	struct vinka_panel *panel;
	struct vinka_layout layout;
	enum vinka_font font;
	u32 step_ms;
	u32 pause_ms;
	u32 count;
	u32 passes;
	bool under_way;
	bool scrolling;
	bool written;
	struct vinka_ticker ticker;
	u16 max_digits;
};

static inline struct vinka_message *vinka_message_of(struct device *dev)
{
	return vinka_panel_of(dev)->message;
}

/* These need the panel's lock */
int vinka_message_set(struct vinka_message *message, const struct vinka_text *text);
void vinka_message_redraw(struct vinka_message *message);
void vinka_message_plan_step(struct vinka_message *message);

#endif /* _VINKA_MESSAGE_H */
