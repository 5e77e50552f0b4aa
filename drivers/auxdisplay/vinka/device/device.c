// SPDX-License-Identifier: GPL-2.0-only
/* A chip's life: probe, removal, sleep and shutdown */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "device.h"
#include "scan.h"

/* A VK16K33 samples its address pins in every frame, and can miss its address */
#define PROBE_TRIES	3
#define PROBE_PAUSE_US	10000

static int read_brightness(struct vinka_device *device)
{
	const struct vinka_chip *chip = &device->chip;
	u32 limit = chip->max_brightness, initial;
	int ret;

	ret = vinka_read_u32(device->dev, "max-brightness", 0, U32_MAX, &limit);
	if (ret)
		return ret;

	limit = min_t(u32, limit, chip->max_brightness);
	initial = min_t(u32, limit, chip->default_brightness ?: limit);

	ret = vinka_read_u32(device->dev, "default-brightness", 0, U32_MAX, &initial);
	if (ret)
		return ret;

	if (initial > limit)
		dev_warn(device->dev, "default-brightness is %u, using the maximum, %u\n",
			 initial, limit);

	device->max_brightness = limit;
	device->default_brightness = min(initial, limit);

	return 0;
}

/* Runs after every front end has gone, so nothing queues work again */
static void cancel_all_work(void *data)
{
	struct vinka_device *device = data;

	cancel_delayed_work_sync(&device->wanted.refresh_work);
	cancel_delayed_work_sync(&device->bus.work);
}

/* Reads the chip's node. From here on the wanted state may change, but nothing is sent yet. */
int vinka_device_init(struct vinka_device *device, int irq)
{
	struct device *dev = device->dev;
	int ret;

	device->retain = device_property_present(dev, "retain-state-shutdown");
	device->folder.parent = dev;
	device->folder.device = device;
	dev_set_drvdata(dev, &device->folder);

	ret = vinka_wiring_parse(dev, &device->chip, irq, &device->wiring);
	if (ret)
		return ret;

	ret = read_brightness(device);
	if (ret)
		return ret;

	ret = vinka_read_u32(dev, "vinka,refresh-ms", 0, U32_MAX, &device->wanted.refresh_ms);
	if (ret)
		return ret;

	vinka_wanted_init(device);
	vinka_bus_init(device);

	return devm_add_action_or_reset(dev, cancel_all_work, device);
}

static void release_label(void *folder)
{
	vinka_folder_release(folder);
}

static int claim_label(struct vinka_device *device)
{
	struct vinka_folder *folder = &device->folder;
	struct device *dev = device->dev;
	const char *label = dev_name(dev);
	int ret;

	if (device_property_present(dev, "label") &&
	    (device_property_read_string(dev, "label", &label) ||
	     !vinka_is_file_name(label, NAME_MAX)))
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: label must be a file name: 1 to %d bytes, no '/'\n",
				     dev_fwnode(dev), NAME_MAX);

	if (vinka_folder_claim(folder, label)) {
		ret = vinka_folder_claim(folder, dev_name(dev));
		if (ret)
			return dev_err_probe(dev, ret, "label \"%s\" is taken\n", label);

		dev_notice(dev, "label \"%s\" is taken, using \"%s\"\n", label, folder->name);
	}

	ret = devm_add_action_or_reset(dev, release_label, folder);
	if (ret)
		return ret;

	return devm_device_add_group(dev, &vinka_label_group);
}

/* Takes the chip out of use. One that does not answer holds nothing up. */
static void stop_chip(struct vinka_device *device, bool keep_picture)
{
	const struct vinka_ops *ops = device->ops;
	struct vinka_bus *bus = &device->bus;

	mutex_lock(&bus->lock);
	if (bus->running) {
		bus->running = false;
		bus->keys = 0;
		if (keep_picture) {
			if (!vinka_bus_send(device) && ops->release_int)
				ops->release_int(device->context);
		} else if (ops->stop(device->context, bus->wake)) {
			/* INT may still be up from an old press, and would end every sleep */
			bus->wake = VINKA_WAKE_NONE;
		}
	}
	mutex_unlock(&bus->lock);

	vinka_scan_update(device);
}

static void remove_chip(void *data)
{
	struct vinka_device *device = data;

	stop_chip(device, device->retain);
	vinka_power_off(device);
}

static int start_chip(struct vinka_device *device)
{
	struct device *dev = device->dev;
	int tries = PROBE_TRIES;
	int ret;

	ret = vinka_power_init(device);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, remove_chip, device);
	if (ret)
		return ret;

	ret = vinka_power_on(device);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable vdd-supply\n");

	mutex_lock(&device->bus.lock);
	device->bus.running = true;
	while ((ret = vinka_bus_send(device)) && --tries)
		fsleep(PROBE_PAUSE_US);
	mutex_unlock(&device->bus.lock);
	if (ret)
		return dev_err_probe(dev, ret,
				     "no answer from the %s: check its address, wires and power\n",
				     device->chip.name);

	return 0;
}

/* Brings the chip to the wanted state, and offers its icons and its keys */
int vinka_device_start(struct vinka_device *device, int irq)
{
	int ret;

	ret = claim_label(device);
	if (ret)
		return ret;

	ret = vinka_scan_init(device, irq);
	if (ret)
		return ret;

	ret = start_chip(device);
	if (ret)
		return ret;

	vinka_set_refresh(device, device->wanted.refresh_ms);

	ret = vinka_leds_init(device);
	if (ret)
		return ret;

	return vinka_keypad_init(device);
}

/**
 * vinka_shutdown() - leave a chip as it should be while the system is off
 * @dev: a device that was given to vinka_probe()
 */
void vinka_shutdown(struct device *dev)
{
	struct vinka_device *device = vinka_device_of(dev);

	stop_chip(device, device->retain);
	if (!device->retain)
		vinka_power_off(device);
}
EXPORT_SYMBOL_GPL(vinka_shutdown);

static int vinka_suspend(struct device *dev)
{
	struct vinka_device *device = vinka_device_of(dev);
	bool wake = device_may_wakeup(dev) && vinka_scan_arm(device);

	stop_chip(device, false);
	if (!wake)
		vinka_power_off(device);

	return 0;
}

static int vinka_resume(struct device *dev)
{
	struct vinka_device *device = vinka_device_of(dev);
	struct vinka_bus *bus = &device->bus;

	if (READ_ONCE(bus->wake) == VINKA_WAKE_ARMED)
		vinka_scan_flush(device);

	/* Of the presses during the sleep, only the one that ended it counts */
	mutex_lock(&bus->lock);
	bus->running = true;
	vinka_set_unknown(device);
	vinka_bus_update(device, bus->wake != VINKA_WAKE_FIRED);
	bus->wake = VINKA_WAKE_NONE;
	mutex_unlock(&bus->lock);

	vinka_scan_update(device);

	return 0;
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(vinka_pm_ops, vinka_suspend, vinka_resume);
