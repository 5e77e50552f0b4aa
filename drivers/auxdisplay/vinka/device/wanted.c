// SPDX-License-Identifier: GPL-2.0-only
/* The wanted state: front ends change it, and the worker sends it */

#include <linux/bits.h>
#include <linux/jiffies.h>
#include <linux/string.h>

#include "device.h"

/* In an outage the work is already waiting for its next try, which this keeps */
static void kick(struct vinka_device *device)
{
	queue_delayed_work(vinka_wq, &device->bus.work, 0);
}

static void rearm(struct delayed_work *work, unsigned int ms)
{
	if (ms)
		mod_delayed_work(vinka_wq, work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(work);
}

static void replace(struct vinka_device *device, enum vinka_layer layer,
		    const struct vinka_frame *frame)
{
	struct vinka_frame *old = &device->wanted.layers[layer];

	lockdep_assert_held(&device->wanted.lock);

	if (memcmp(old, frame, sizeof(*old))) {
		*old = *frame;
		kick(device);
	}
}

void vinka_set_layer(struct vinka_device *device, enum vinka_layer layer,
		     const struct vinka_frame *frame)
{
	unsigned long flags;

	spin_lock_irqsave(&device->wanted.lock, flags);
	replace(device, layer, frame);
	spin_unlock_irqrestore(&device->wanted.lock, flags);
}

/* Both at once, so that the chip never shows parts of two texts */
void vinka_set_text(struct vinka_device *device, const struct vinka_frame *steady,
		    const struct vinka_frame *blinking)
{
	unsigned long flags;

	spin_lock_irqsave(&device->wanted.lock, flags);
	replace(device, VINKA_LAYER_TEXT, steady);
	replace(device, VINKA_LAYER_BLINKING_TEXT, blinking);
	spin_unlock_irqrestore(&device->wanted.lock, flags);
}

void vinka_set_led(struct vinka_device *device, struct vinka_led led, bool on)
{
	struct vinka_wanted *wanted = &device->wanted;
	u16 *word = &wanted->layers[VINKA_LAYER_LEDS].grid[led.grid];
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	if (on != !!(*word & BIT(led.segment))) {
		*word ^= BIT(led.segment);
		kick(device);
	}
	spin_unlock_irqrestore(&wanted->lock, flags);
}

void vinka_set_light(struct vinka_device *device, struct vinka_light light)
{
	struct vinka_wanted *wanted = &device->wanted;
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	if (memcmp(&wanted->light, &light, sizeof(light))) {
		wanted->light = light;
		kick(device);
	}
	spin_unlock_irqrestore(&wanted->lock, flags);
}

void vinka_set_refresh(struct vinka_device *device, u32 period_ms)
{
	struct vinka_wanted *wanted = &device->wanted;
	unsigned long flags;

	spin_lock_irqsave(&wanted->lock, flags);
	wanted->refresh_ms = period_ms;
	rearm(&wanted->refresh_work, period_ms);
	spin_unlock_irqrestore(&wanted->lock, flags);
}

static void refresh_work(struct work_struct *work)
{
	struct vinka_device *device = container_of(work, struct vinka_device,
						     wanted.refresh_work.work);
	struct vinka_wanted *wanted = &device->wanted;

	spin_lock_irq(&wanted->lock);
	wanted->rewrite = true;
	rearm(&wanted->refresh_work, wanted->refresh_ms);
	spin_unlock_irq(&wanted->lock);
	kick(device);
}

/* Makes the next update write the chip's whole state */
void vinka_set_unknown(struct vinka_device *device)
{
	unsigned long flags;

	spin_lock_irqsave(&device->wanted.lock, flags);
	device->wanted.rewrite = true;
	spin_unlock_irqrestore(&device->wanted.lock, flags);
}

static void merge_layers(const struct vinka_wanted *wanted, unsigned long layers,
			 struct vinka_frame *frame)
{
	struct vinka_frame sum = { };
	unsigned int layer, i;

	lockdep_assert_held(&wanted->lock);

	/* For so few words, a call to bitmap_or() costs more than its work */
	for (layer = 0; layer < VINKA_NUM_LAYERS; layer++)
		if (layers & BIT(layer))
			for (i = 0; i < ARRAY_SIZE(sum.bits); i++)
				sum.bits[i] |= wanted->layers[layer].bits[i];
	*frame = sum;
}

/* @layers has a bit for each layer to include */
void vinka_get_frame(struct vinka_device *device, unsigned long layers,
		     struct vinka_frame *frame)
{
	unsigned long flags;

	spin_lock_irqsave(&device->wanted.lock, flags);
	merge_layers(&device->wanted, layers, frame);
	spin_unlock_irqrestore(&device->wanted.lock, flags);
}

/*
 * Fills @frame and brings @control up to date. A dark display keeps its level,
 * so that lighting it again takes one command. The @last state does not blink,
 * as nothing would be left to end that. Returns whether the caller must write
 * the chip's whole state.
 */
bool vinka_take_wanted(struct vinka_device *device, struct vinka_frame *frame,
		       struct vinka_control *control, bool last)
{
	struct vinka_wanted *wanted = &device->wanted;
	unsigned long flags, layers = VINKA_ALL_LAYERS;
	enum vinka_dark dark;
	bool rewrite;

	spin_lock_irqsave(&wanted->lock, flags);
	dark = last ? VINKA_DARK_NONE : wanted->light.dark;
	if (dark == VINKA_DARK_TEXT)
		layers &= ~BIT(VINKA_LAYER_BLINKING_TEXT);
	merge_layers(wanted, layers, frame);
	control->on = wanted->light.brightness && dark != VINKA_DARK_ALL;
	control->blink_ms = last ? 0 : wanted->light.blink_ms;
	if (wanted->light.brightness)
		control->level = wanted->light.brightness - 1;
	rewrite = wanted->rewrite;
	wanted->rewrite = false;
	spin_unlock_irqrestore(&wanted->lock, flags);

	return rewrite;
}

void vinka_wanted_init(struct vinka_device *device)
{
	struct vinka_wanted *wanted = &device->wanted;

	spin_lock_init(&wanted->lock);
	INIT_DELAYED_WORK(&wanted->refresh_work, refresh_work);
	wanted->rewrite = true;
}
