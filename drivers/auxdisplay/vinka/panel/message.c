// SPDX-License-Identifier: GPL-2.0-only
/* A panel's text, and its scrolling */

#include <linux/bitmap.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "message.h"

#define DIGIT_STEP_MS	500
#define COLUMN_STEP_MS	60

void vinka_message_redraw(struct vinka_message *message)
{
	struct vinka_panel *panel = message->panel;

	vinka_layout_draw(&message->layout, &panel->picture);
	vinka_show_text(panel);
	if (panel->blinks_part)
		vinka_light_update(panel);
}

static bool is_resting(const struct vinka_message *message)
{
	return message->count && message->passes >= message->count;
}

static u64 time_to_step(const struct vinka_message *message)
{
	return (u64)message->step_ms + (message->under_way ? 0 : message->pause_ms);
}

/* Times the next step from now, if there is to be one */
void vinka_message_plan_step(struct vinka_message *message)
{
	bool scrolling = message->layout.scrolls && message->step_ms && !is_resting(message);

	if (scrolling)
		vinka_ticker_start(&message->ticker, time_to_step(message));
	else
		vinka_ticker_stop(&message->ticker);

	if (message->scrolling != scrolling) {
		WRITE_ONCE(message->scrolling, scrolling);
		vinka_folder_notify(message->panel->folder, VINKA_POLLED_SCROLLING);
	}
}

static void scroll_work(struct work_struct *work)
{
	struct vinka_message *message = container_of(work, struct vinka_message, ticker.work);

	mutex_lock(&message->panel->lock);
	while (vinka_ticker_due(&message->ticker) && !is_resting(message)) {
		message->under_way = !vinka_layout_step(&message->layout);
		message->passes += !message->under_way;
		vinka_ticker_next(&message->ticker, time_to_step(message));
	}
	vinka_message_redraw(message);
	if (is_resting(message))
		vinka_message_plan_step(message);
	mutex_unlock(&message->panel->lock);
}

static void restart(struct vinka_message *message)
{
	message->passes = 0;
	message->under_way = false;
	vinka_layout_rewind(&message->layout);
	vinka_message_redraw(message);
	vinka_message_plan_step(message);
}

int vinka_message_set(struct vinka_message *message, const struct vinka_text *text)
{
	struct vinka_text *own = &message->layout.text;
	u8 *bytes = (u8 *)own->bytes;

	if (text->len != own->len) {
		bytes = krealloc(own->bytes, text->len, GFP_KERNEL);
		if (!bytes)
			return -ENOMEM;
	} else if (!is_resting(message) && (!text->len || !memcmp(text->bytes, bytes, text->len))) {
		/* A script that repeats a long text must not hold it at its start */
		message->written = true;
		return 0;
	}

	message->written = true;
	own->bytes = memcpy(bytes, text->bytes, text->len);
	own->len = text->len;
	vinka_layout_fit(&message->layout);
	restart(message);

	return 0;
}

/* Shows a tile's default text, unless there has been another */
int vinka_message_greet(struct vinka_panel *panel, const struct vinka_text *text)
{
	int ret = 0;

	mutex_lock(&panel->lock);
	if (!panel->message->written)
		ret = vinka_message_set(panel->message, text);
	mutex_unlock(&panel->lock);

	return ret;
}

/* Shows the text afresh, after any change to the panel or to how it is laid out */
void vinka_message_update(struct vinka_panel *panel)
{
	struct vinka_message *message = panel->message;
	bool scrolled;

	lockdep_assert_held(&panel->lock);

	if (!message) {
		vinka_show_text(panel);
		return;
	}

	scrolled = message->layout.scrolls;
	vinka_layout_fit(&message->layout);
	if (message->layout.scrolls == scrolled)
		vinka_message_redraw(message);
	else
		restart(message);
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
	message->step_ms = surface->num_segments ? DIGIT_STEP_MS : COLUMN_STEP_MS;
	message->max_digits = surface->num_cells;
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
	bitmap_free(message->layout.blink_digits);
	kfree(message->layout.text.bytes);
	kfree(message);
}
