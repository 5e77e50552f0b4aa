// SPDX-License-Identifier: GPL-2.0-only
/* A chip's keys as an input device */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/input.h>
#include <linux/property.h>

#include "keys.h"
#include "scan.h"

/**
 * struct vinka_keypad - the input device
 * @listener: is told of the keys, under the bus's lock, while @input is open
 * @device: whose keys they are
 * @input: the device
 * @down: the scan codes last reported as down
 * @held: the key code that each had when it went down; the keymap can change
 */
struct vinka_keypad {
	struct vinka_listener listener;
	struct vinka_device *device;
	struct input_dev *input;
	u64 down;
	u16 held[VINKA_MAX_SCAN_CODES];
};

/* Several scan codes may have one key code */
static bool is_held(const struct vinka_keypad *keypad, u16 key)
{
	unsigned int code;

	for (code = 0; code < VINKA_MAX_SCAN_CODES; code++)
		if ((keypad->down & BIT_ULL(code)) && keypad->held[code] == key)
			return true;

	return false;
}

static void report(struct vinka_listener *listener, u64 down)
{
	struct vinka_keypad *keypad = container_of(listener, struct vinka_keypad, listener);
	DECLARE_BITMAP(changed, VINKA_MAX_SCAN_CODES);
	unsigned int code;

	if (down == keypad->down)
		return;

	bitmap_from_u64(changed, down ^ keypad->down);
	for_each_set_bit(code, changed, VINKA_MAX_SCAN_CODES) {
		keypad->down ^= BIT_ULL(code);
		if (down & BIT_ULL(code))
			keypad->held[code] = READ_ONCE(keypad->device->wiring.keymap[code]);

		input_event(keypad->input, EV_MSC, MSC_SCAN, code);
		input_report_key(keypad->input, keypad->held[code],
				 is_held(keypad, keypad->held[code]));
	}
	input_sync(keypad->input);
}

static int keypad_open(struct input_dev *input)
{
	struct vinka_keypad *keypad = input_get_drvdata(input);

	vinka_scan_listen(keypad->device, &keypad->listener);

	return 0;
}

static void keypad_close(struct input_dev *input)
{
	struct vinka_keypad *keypad = input_get_drvdata(input);

	vinka_scan_listen(keypad->device, NULL);
	report(&keypad->listener, 0);
}

int vinka_keypad_init(struct vinka_device *device)
{
	const struct vinka_key_layout *keys = &device->chip.keys;
	struct device *dev = device->dev;
	struct vinka_keypad *keypad;
	struct input_dev *input;
	unsigned int code;
	int ret;

	if (!device->wiring.has_keymap || device_property_present(dev, "vinka,no-keypad"))
		return 0;

	keypad = devm_kzalloc(dev, sizeof(*keypad), GFP_KERNEL);
	if (!keypad)
		return -ENOMEM;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	keypad->listener.report = report;
	keypad->device = device;
	keypad->input = input;

	input->name = device->folder.name;
	input->phys = dev_name(dev);
	input->id.bustype = BUS_HOST;
	input->open = keypad_open;
	input->close = keypad_close;
	input->keycode = device->wiring.keymap;
	input->keycodesize = sizeof(*device->wiring.keymap);
	input->keycodemax = vinka_scan_code(keys, keys->rows, 0);
	input_set_drvdata(input, keypad);

	/* All keys can change in one scan, and the size of a reader's queue follows this */
	input_set_events_per_packet(input, 2 * keys->rows * keys->cols + 1);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	for (code = 0; code < input->keycodemax; code++)
		input_set_capability(input, EV_KEY, device->wiring.keymap[code]);
	if (device_property_present(dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);

	ret = input_register_device(input);
	if (ret)
		return dev_err_probe(dev, ret, "cannot add the keypad\n");

	return 0;
}
