// SPDX-License-Identifier: GPL-2.0-only
/* Core of the drivers for Vinka's LED controllers: a display's life and power */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "device/device.h"
#include "device/scan.h"

/* VK16K33, 3.2: the bus must stay idle after power-on */
#define POWER_ON_US	1000

/* A VK16K33 samples its address pins in every frame, and can miss its address */
#define PROBE_TRIES	3
#define PROBE_PAUSE_US	10000

struct workqueue_struct *vinka_wq;

int vinka_power_on(struct vinka_display *display)
{
	int ret;

	if (!display->vdd || display->powered)
		return 0;

	ret = regulator_enable(display->vdd);
	if (ret)
		return ret;

	display->powered = true;
	fsleep(POWER_ON_US);

	return 0;
}

static void power_off(struct vinka_display *display)
{
	if (display->powered && !regulator_disable(display->vdd))
		display->powered = false;
}

/* Takes the chip out of use. One that does not answer holds nothing up. */
static void stop_chip(struct vinka_display *display, bool keep_picture)
{
	const struct vinka_ops *ops = display->ops;
	struct vinka_bus *bus = &display->bus;

	mutex_lock(&bus->lock);
	if (bus->running) {
		bus->running = false;
		bus->keys = 0;
		if (keep_picture) {
			/* Nothing will be left to end a dark half of a blink */
			vinka_set_blink(display, 0);
			if (!vinka_bus_send(display) && ops->release_int)
				ops->release_int(display->context);
		} else if (ops->stop(display->context, bus->wake)) {
			/* INT may still be up from an old press, and would end every sleep */
			bus->wake = VINKA_WAKE_NONE;
		}
	}
	mutex_unlock(&bus->lock);

	vinka_scan_update(display);
}

/* Runs after every front end has gone, so nothing queues work again */
static void remove_display(void *data)
{
	struct vinka_display *display = data;

	cancel_delayed_work_sync(&display->wanted.refresh_work);
	cancel_delayed_work_sync(&display->wanted.blink_work);
	stop_chip(display, display->retain);
	cancel_delayed_work_sync(&display->bus.work);
	power_off(display);
}

static int read_brightness(struct vinka_display *display)
{
	const struct vinka_chip *chip = &display->chip;
	u32 limit = chip->max_brightness, initial;
	int ret;

	ret = vinka_read_u32(display->dev, "max-brightness", 0, U32_MAX, &limit);
	if (ret)
		return ret;

	limit = min_t(u32, limit, chip->max_brightness);
	initial = min_t(u32, limit, chip->default_brightness ?: limit);

	ret = vinka_read_u32(display->dev, "default-brightness", 0, U32_MAX, &initial);
	if (ret)
		return ret;

	if (initial > limit)
		dev_warn(display->dev, "default-brightness is %u, using the maximum, %u\n",
			 initial, limit);

	display->max_brightness = limit;
	display->wanted.brightness = min(initial, limit);

	return 0;
}

static int start_chip(struct vinka_display *display)
{
	struct device *dev = display->dev;
	struct regulator *vdd;
	int tries = PROBE_TRIES;
	int ret;

	vdd = devm_regulator_get_optional(dev, "vdd");
	if (!IS_ERR(vdd))
		display->vdd = vdd;
	else if (PTR_ERR(vdd) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(vdd), "cannot get vdd-supply\n");

	ret = devm_add_action_or_reset(dev, remove_display, display);
	if (ret)
		return ret;

	ret = vinka_power_on(display);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable vdd-supply\n");

	mutex_lock(&display->bus.lock);
	display->bus.running = true;
	while ((ret = vinka_bus_send(display)) && --tries)
		fsleep(PROBE_PAUSE_US);
	mutex_unlock(&display->bus.lock);
	if (ret)
		return dev_err_probe(dev, ret,
				     "no answer from the %s: check its address, wires and power\n",
				     display->chip.name);

	return 0;
}

static int add_front_ends(struct vinka_display *display)
{
	int ret;

	ret = vinka_message_init(display);
	if (ret)
		return ret;

	ret = vinka_backlight_init(display);
	if (ret)
		return ret;

	ret = vinka_leds_init(display);
	if (ret)
		return ret;

	ret = vinka_fb_init(display);
	if (ret)
		return ret;

	ret = vinka_keypad_init(display);
	if (ret)
		return ret;

	/* Late, so that a script that waits for the class device finds the rest */
	ret = vinka_sysfs_init(display);
	if (ret)
		return ret;

	return vinka_linedisp_init(display);
}

/**
 * vinka_probe() - start a chip, and offer its panel to user space
 * @dev: the chip's device, whose driver data the core takes over
 * @chip: the chip's facts; copied
 * @ops: its protocol
 * @context: the first argument to @ops
 * @irq: its INT pin's interrupt, or 0
 *
 * Everything is undone when @dev is unbound.
 *
 * Return: 0, or a negative error code with the cause in the log.
 */
int vinka_probe(struct device *dev, const struct vinka_chip *chip,
		const struct vinka_ops *ops, void *context, int irq)
{
	struct vinka_display *display;
	u32 refresh_ms = 0;
	int ret;

	display = devm_kzalloc(dev, sizeof(*display), GFP_KERNEL);
	if (!display)
		return -ENOMEM;

	display->dev = dev;
	display->chip = *chip;
	display->ops = ops;
	display->context = context;
	display->retain = device_property_present(dev, "retain-state-shutdown");
	dev_set_drvdata(dev, display);

	ret = vinka_wiring_parse(dev, chip, irq, &display->wiring);
	if (ret)
		return ret;

	vinka_wanted_init(display);
	vinka_bus_init(display);

	ret = read_brightness(display);
	if (ret)
		return ret;

	ret = vinka_read_u32(dev, "vinka,refresh-ms", 0, U32_MAX, &refresh_ms);
	if (ret)
		return ret;

	ret = vinka_label_init(display);
	if (ret)
		return ret;

	ret = vinka_scan_init(display, irq);
	if (ret)
		return ret;

	ret = start_chip(display);
	if (ret)
		return ret;

	vinka_set_refresh(display, refresh_ms);

	return add_front_ends(display);
}
EXPORT_SYMBOL_GPL(vinka_probe);

/**
 * vinka_shutdown() - leave a chip as it should be while the system is off
 * @dev: a device that was given to vinka_probe()
 */
void vinka_shutdown(struct device *dev)
{
	struct vinka_display *display = dev_get_drvdata(dev);

	stop_chip(display, display->retain);
	if (!display->retain)
		power_off(display);
}
EXPORT_SYMBOL_GPL(vinka_shutdown);

static int vinka_suspend(struct device *dev)
{
	struct vinka_display *display = dev_get_drvdata(dev);
	bool wake = device_may_wakeup(dev) && vinka_scan_arm(display);

	stop_chip(display, false);
	if (!wake)
		power_off(display);

	return 0;
}

static int vinka_resume(struct device *dev)
{
	struct vinka_display *display = dev_get_drvdata(dev);
	struct vinka_bus *bus = &display->bus;

	if (READ_ONCE(bus->wake) == VINKA_WAKE_ARMED)
		vinka_scan_flush(display);

	/* Of the presses during the sleep, only the one that ended it counts */
	mutex_lock(&bus->lock);
	bus->running = true;
	vinka_set_unknown(display);
	vinka_bus_update(display, bus->wake != VINKA_WAKE_FIRED);
	bus->wake = VINKA_WAKE_NONE;
	mutex_unlock(&bus->lock);

	vinka_scan_update(display);

	return 0;
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(vinka_pm_ops, vinka_suspend, vinka_resume);

static int __init vinka_init(void)
{
	int ret;

	/*
	 * Not freezable: bus.running keeps work off a sleeping bus, and an
	 * unbound queue stalls if its work is moved while it is frozen.
	 */
	vinka_wq = alloc_workqueue("vinka", WQ_UNBOUND, 0);
	if (!vinka_wq)
		return -ENOMEM;

	ret = class_register(&vinka_class);
	if (ret)
		destroy_workqueue(vinka_wq);

	return ret;
}
subsys_initcall(vinka_init);

static void __exit vinka_exit(void)
{
	class_unregister(&vinka_class);
	destroy_workqueue(vinka_wq);
}
module_exit(vinka_exit);

MODULE_DESCRIPTION("Core for Vinka LED controllers");
MODULE_LICENSE("GPL");
