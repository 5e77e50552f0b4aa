// SPDX-License-Identifier: GPL-2.0-only
/*
 * A chip's keys as an input device
 *
 * Without INT the keys are polled while the device is open. INT tells only of
 * presses, so with it they are polled from a press until all are released.
 */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/input.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "display.h"
#include "keys.h"

#define DEFAULT_POLL_MS	10

/* Time for the interrupt core to deliver an edge that it held back */
#define RESEND_US	1000

static void set_irq(struct vinka_keypad *keypad, bool enable)
{
	if (!keypad->irq || keypad->irq_enabled == enable)
		return;

	keypad->irq_enabled = enable;
	if (enable)
		enable_irq(keypad->irq);
	else
		disable_irq_nosync(keypad->irq);
}

static void report(struct vinka_display *display, u64 down)
{
	struct vinka_keypad *keypad = &display->keypad;
	DECLARE_BITMAP(changed, VINKA_MAX_SCAN_CODES);
	unsigned int code;

	if (down == keypad->reported)
		return;

	bitmap_from_u64(changed, down ^ keypad->reported);
	for_each_set_bit(code, changed, VINKA_MAX_SCAN_CODES) {
		input_event(keypad->input, EV_MSC, MSC_SCAN, code);
		input_report_key(keypad->input, display->wiring.keymap[code],
				 !!(down & BIT_ULL(code)));
	}
	input_sync(keypad->input);
	keypad->reported = down;
}

static void poll_later(struct vinka_keypad *keypad)
{
	mod_delayed_work(vinka_wq, &keypad->work, keypad->interval);
}

/*
 * Reads and reports the keys of an open keypad, and arranges the next read.
 * Needs the bus's lock, and leaves errors to the caller.
 */
static int scan(struct vinka_display *display, bool from_irq)
{
	struct vinka_keypad *keypad = &display->keypad;
	int found;

	/* Before the read, or an edge just after it would be lost */
	set_irq(keypad, keypad->open);
	if (!keypad->open)
		return 0;

	found = vinka_bus_read_keys(display);
	if (found < 0)
		return found;

	report(display, display->bus.keys);

	/* INT may be stuck, which must cost no more than polling */
	if (from_irq && !found)
		set_irq(keypad, false);

	if (!keypad->irq_enabled || keypad->reported)
		poll_later(keypad);

	return 0;
}

/* Ends a pause */
int vinka_keypad_scan(struct vinka_display *display)
{
	return scan(display, false);
}

/* Releases all keys. With @wake, a key press wakes the system. */
void vinka_keypad_pause(struct vinka_display *display, bool wake)
{
	lockdep_assert_held(&display->bus.lock);

	set_irq(&display->keypad, wake);
	report(display, 0);
}

/*
 * A press while the keypad was closed may have left an edge pending. Let it in
 * now, or it would pass for a wake-up.
 */
void vinka_keypad_drain(struct vinka_display *display)
{
	mutex_lock(&display->bus.lock);
	set_irq(&display->keypad, true);
	mutex_unlock(&display->bus.lock);

	fsleep(RESEND_US);
	synchronize_irq(display->keypad.irq);
}

static void scan_if_online(struct vinka_display *display, bool from_irq)
{
	int ret;

	mutex_lock(&display->bus.lock);
	if (vinka_bus_online(display)) {
		ret = scan(display, from_irq);
		if (ret)
			vinka_bus_failed(display, ret);
	} else if (from_irq) {
		/* Only a read clears INT, and the bus may be asleep */
		set_irq(&display->keypad, false);
		if (!display->bus.running)
			pm_wakeup_hard_event(display->dev);
	}
	mutex_unlock(&display->bus.lock);
}

static void poll_work(struct work_struct *work)
{
	scan_if_online(container_of(work, struct vinka_display, keypad.work.work), false);
}

static irqreturn_t irq_thread(int irq, void *display)
{
	scan_if_online(display, true);

	return IRQ_HANDLED;
}

static int keypad_open(struct input_dev *input)
{
	struct vinka_display *display = input_get_drvdata(input);
	struct vinka_keypad *keypad = &display->keypad;
	int ret;

	mutex_lock(&display->bus.lock);
	keypad->open = true;
	if (vinka_bus_online(display)) {
		/* The chip may remember presses from while nobody listened */
		ret = vinka_bus_read_keys(display);
		display->bus.keys = 0;
		if (ret < 0) {
			vinka_bus_failed(display, ret);
		} else {
			set_irq(keypad, true);
			poll_later(keypad);
		}
	}
	mutex_unlock(&display->bus.lock);

	return 0;
}

static void keypad_close(struct input_dev *input)
{
	struct vinka_display *display = input_get_drvdata(input);

	mutex_lock(&display->bus.lock);
	display->keypad.open = false;
	vinka_keypad_pause(display, false);
	mutex_unlock(&display->bus.lock);

	cancel_delayed_work_sync(&display->keypad.work);
}

int vinka_keypad_init(struct vinka_display *display, int irq)
{
	const struct vinka_key_layout *keys = &display->chip.keys;
	struct vinka_keypad *keypad = &display->keypad;
	struct device *dev = display->dev;
	u32 poll_ms = DEFAULT_POLL_MS;
	struct input_dev *input;
	unsigned int code;
	int ret;

	if (!display->wiring.has_keymap)
		return 0;

	ret = vinka_read_u32(dev, "poll-interval", 1, INT_MAX, &poll_ms);
	if (ret)
		return ret;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	keypad->input = input;
	keypad->interval = msecs_to_jiffies(max_t(u32, poll_ms, keys->settle_ms));
	INIT_DELAYED_WORK(&keypad->work, poll_work);

	input->name = display->label;
	input->phys = dev_name(dev);
	input->id.bustype = BUS_HOST;
	input->open = keypad_open;
	input->close = keypad_close;
	input->keycode = display->wiring.keymap;
	input->keycodesize = sizeof(*display->wiring.keymap);
	input->keycodemax = vinka_scan_code(keys, keys->rows, 0);
	input_set_drvdata(input, display);

	input_set_capability(input, EV_MSC, MSC_SCAN);
	for (code = 0; code < input->keycodemax; code++)
		input_set_capability(input, EV_KEY, display->wiring.keymap[code]);
	if (device_property_present(dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);

	if (irq) {
		ret = devm_request_threaded_irq(dev, irq, NULL, irq_thread,
						IRQF_ONESHOT | IRQF_NO_AUTOEN, display->label,
						display);
		if (ret)
			return dev_err_probe(dev, ret, "cannot get the interrupt\n");

		keypad->irq = irq;
	}

	ret = input_register_device(input);
	if (ret)
		return dev_err_probe(dev, ret, "cannot add the keypad\n");

	return 0;
}
