// SPDX-License-Identifier: GPL-2.0-only
/* The wanted state: front ends change it, and the worker sends it */

#include <linux/bitops.h>
#include <linux/jiffies.h>
#include <linux/string.h>

#include "device.h"

/* In an outage the work is already waiting for its next try, which this keeps */
static void kick(struct vinka_display *display)
{
	queue_delayed_work(vinka_wq, &display->bus.work, 0);
}

static void rearm(struct delayed_work *work, unsigned int ms)
{
	if (ms)
		mod_delayed_work(vinka_wq, work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(work);
}

void vinka_set_layer(struct vinka_display *display, enum vinka_layer layer,
		     const struct vinka_frame *frame)
{
	struct vinka_wanted *wanted = &display->wanted;
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	if (memcmp(&wanted->layers[layer], frame, sizeof(*frame))) {
		wanted->layers[layer] = *frame;
		kick(display);
	}
	spin_unlock_irqrestore(&wanted->lock, flags);
}

void vinka_set_led(struct vinka_display *display, struct vinka_led led, bool on)
{
	struct vinka_wanted *wanted = &display->wanted;
	u16 *word = &wanted->layers[VINKA_LAYER_LEDS].grid[led.grid];
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	if (on != !!(*word & BIT(led.segment))) {
		*word ^= BIT(led.segment);
		kick(display);
	}
	spin_unlock_irqrestore(&wanted->lock, flags);
}

void vinka_set_brightness(struct vinka_display *display, u8 brightness)
{
	struct vinka_wanted *wanted = &display->wanted;
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	wanted->brightness = brightness;
	spin_unlock_irqrestore(&wanted->lock, flags);
	kick(display);
}

void vinka_set_blink(struct vinka_display *display, u16 period_ms)
{
	struct vinka_wanted *wanted = &display->wanted;
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	if (wanted->blink_ms != period_ms) {
		wanted->blink_ms = period_ms;
		wanted->blink_dark = false;
		if (!display->ops->can_blink)
			rearm(&wanted->blink_work, period_ms / 2);
		kick(display);
	}
	spin_unlock_irqrestore(&wanted->lock, flags);
}

static void blink_work(struct work_struct *work)
{
	struct vinka_display *display = container_of(work, struct vinka_display,
						     wanted.blink_work.work);
	struct vinka_wanted *wanted = &display->wanted;

	spin_lock_irq(&wanted->lock);
	wanted->blink_dark = wanted->blink_ms && !wanted->blink_dark;
	rearm(&wanted->blink_work, wanted->blink_ms / 2);
	spin_unlock_irq(&wanted->lock);
	kick(display);
}

void vinka_set_refresh(struct vinka_display *display, u32 period_ms)
{
	struct vinka_wanted *wanted = &display->wanted;
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	wanted->refresh_ms = period_ms;
	rearm(&wanted->refresh_work, period_ms);
	spin_unlock_irqrestore(&wanted->lock, flags);
}

static void refresh_work(struct work_struct *work)
{
	struct vinka_display *display = container_of(work, struct vinka_display,
						     wanted.refresh_work.work);
	struct vinka_wanted *wanted = &display->wanted;

	spin_lock_irq(&wanted->lock);
	wanted->rewrite = true;
	rearm(&wanted->refresh_work, wanted->refresh_ms);
	spin_unlock_irq(&wanted->lock);
	kick(display);
}

/* Makes the next update write the chip's whole state */
void vinka_set_unknown(struct vinka_display *display)
{
	unsigned long flags;

	spin_lock_irqsave(&display->wanted.lock, flags);
	display->wanted.rewrite = true;
	spin_unlock_irqrestore(&display->wanted.lock, flags);
}

static void merge_layers(const struct vinka_wanted *wanted, unsigned long layers,
			 struct vinka_frame *frame)
{
	unsigned int layer, grid;

	lockdep_assert_held(&wanted->lock);

	memset(frame, 0, sizeof(*frame));
	for_each_set_bit(layer, &layers, VINKA_NUM_LAYERS)
		for (grid = 0; grid < VINKA_MAX_GRIDS; grid++)
			frame->grid[grid] |= wanted->layers[layer].grid[grid];
}

/* @layers has a bit for each layer to include */
void vinka_get_frame(struct vinka_display *display, unsigned long layers,
		     struct vinka_frame *frame)
{
	unsigned long flags;

	spin_lock_irqsave(&display->wanted.lock, flags);
	merge_layers(&display->wanted, layers, frame);
	spin_unlock_irqrestore(&display->wanted.lock, flags);
}

/*
 * Fills @frame and brings @control up to date. A dark display keeps its level,
 * so that lighting it again takes one command. Returns whether the caller must
 * write the chip's whole state.
 */
bool vinka_take_wanted(struct vinka_display *display, struct vinka_frame *frame,
		       struct vinka_control *control)
{
	struct vinka_wanted *wanted = &display->wanted;
	unsigned long flags;
	bool rewrite;

	spin_lock_irqsave(&wanted->lock, flags);
	merge_layers(wanted, VINKA_ALL_LAYERS, frame);
	control->on = wanted->brightness && !wanted->blink_dark;
	if (wanted->brightness)
		control->level = wanted->brightness - 1;
	if (display->ops->can_blink)
		control->blink_ms = wanted->blink_ms;
	rewrite = wanted->rewrite;
	wanted->rewrite = false;
	spin_unlock_irqrestore(&wanted->lock, flags);

	return rewrite;
}

void vinka_wanted_init(struct vinka_display *display)
{
	struct vinka_wanted *wanted = &display->wanted;

	spin_lock_init(&wanted->lock);
	INIT_DELAYED_WORK(&wanted->blink_work, blink_work);
	INIT_DELAYED_WORK(&wanted->refresh_work, refresh_work);
	wanted->rewrite = true;
}
