// SPDX-License-Identifier: GPL-2.0-only
/* A panel's text, and its scrolling */

#include <linux/slab.h>

#include "message.h"

#define DEFAULT_STEP_MS	500

void vinka_message_redraw(struct vinka_message *message)
{
	vinka_layout_draw(&message->layout, message->panel->cells);
	vinka_show_cells(message->panel);
}

void vinka_message_plan_step(struct vinka_message *message)
{
	if (message->layout.scrolls && message->step_ms)
		vinka_ticker_start(&message->ticker, message->step_ms);
	else
		vinka_ticker_stop(&message->ticker);
}

static void scroll_work(struct work_struct *work)
{
	struct vinka_message *message = container_of(work, struct vinka_message, ticker.work);

	mutex_lock(&message->panel->lock);
	while (vinka_ticker_due(&message->ticker)) {
		vinka_layout_step(&message->layout);
		vinka_ticker_next(&message->ticker, message->step_ms);
	}
	vinka_message_redraw(message);
	mutex_unlock(&message->panel->lock);
}

/* Shows the text afresh, after any change to the panel or to how it is laid out */
void vinka_message_update(struct vinka_panel *panel)
{
	struct vinka_message *message = panel->message;
	bool scrolled;

	lockdep_assert_held(&panel->lock);

	if (!message) {
		vinka_show_cells(panel);
		return;
	}

	scrolled = message->layout.scrolls;
	vinka_layout_fit(&message->layout);
	vinka_message_redraw(message);
	if (message->layout.scrolls != scrolled)
		vinka_message_plan_step(message);
}

int vinka_message_init(struct vinka_panel *panel)
{
	const struct vinka_surface *surface = &panel->surface;
	struct vinka_message *message;

	/* The kernel's linedisp takes over digits, but cannot draw on a matrix */
	if (surface->num_segments ? IS_ENABLED(CONFIG_VINKA_TEXT_LINEDISP) : !surface->num_cells)
		return 0;

	message = kzalloc(sizeof(*message), GFP_KERNEL);
	if (!message)
		return -ENOMEM;

	message->panel = panel;
	message->step_ms = DEFAULT_STEP_MS;
	vinka_layout_init(&message->layout, surface);
	vinka_ticker_init(&message->ticker, &panel->lock, scroll_work);
	panel->message = message;

	return 0;
}

void vinka_message_exit(struct vinka_panel *panel)
{
	struct vinka_message *message = panel->message;

	if (!message)
		return;

	vinka_ticker_exit(&message->ticker);
	kfree(message->layout.text.bytes);
	kfree(message);
}
