// SPDX-License-Identifier: GPL-2.0-only
/*
 * When a chip's keys are read
 *
 * Without INT they are polled while someone listens. INT tells only of presses,
 * so with it they are polled from a press until all are released.
 *
 * A chip holds INT from a press until its keys are read, and so hides the
 * presses of the others on its line. All the chips on a line are therefore read
 * together, whether or not anyone listens to each.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "scan.h"

#define DEFAULT_POLL_MS	10

/* Time for the interrupt core to deliver an edge that it held back */
#define RESEND_US	1000

/**
 * struct vinka_line - the chips on one INT line, or one chip with none
 * @node: entry in @lines
 * @irq: the line's interrupt; 0 for none
 * @gpio: its pin, held for the sake of its pull-up; may be NULL
 * @lock: guards the fields below, and comes before a bus's lock
 * @devices: the chips
 * @irq_enabled: whether @irq is enabled
 * @work: polls
 */
struct vinka_line {
	struct list_head node;
	int irq;
	struct gpio_desc *gpio;
	struct mutex lock; /* see above */
	struct list_head devices;
	bool irq_enabled;
	struct delayed_work work;
};

/* Guards the list and each line's life, and comes before a line's lock */
static DEFINE_MUTEX(lines_lock);
static LIST_HEAD(lines);

static void set_irq(struct vinka_line *line, bool enable)
{
	if (!line->irq || line->irq_enabled == enable)
		return;

	line->irq_enabled = enable;
	if (enable)
		enable_irq(line->irq);
	else
		disable_irq_nosync(line->irq);
}

/* Whether a press matters to anyone */
static bool in_use(struct vinka_line *line)
{
	struct vinka_device *device;
	bool used = false;

	list_for_each_entry(device, &line->devices, scan.node) {
		struct vinka_bus *bus = &device->bus;

		mutex_lock(&bus->lock);
		used |= bus->wake == VINKA_WAKE_ARMED || (bus->running && bus->listener);
		mutex_unlock(&bus->lock);
	}

	return used;
}

/* Returns whether the chip needs another look. Sets @found if it had a key. */
static bool scan_chip(struct vinka_device *device, bool from_irq, bool *found)
{
	struct vinka_bus *bus = &device->bus;
	int ret;

	if (!bus->running) {
		if (from_irq && bus->wake == VINKA_WAKE_ARMED) {
			bus->wake = VINKA_WAKE_FIRED;
			pm_wakeup_hard_event(device->dev);
		}
		return false;
	}

	/* In an outage it may be holding INT, with no way to make it let go */
	if (!vinka_bus_online(device) || !(from_irq || vinka_bus_keys_settled(device)))
		return true;

	ret = vinka_bus_read_keys(device);
	if (ret < 0)
		vinka_bus_failed(device, ret);
	*found |= ret > 0;

	return ret || bus->keys || !device->scan.line->irq;
}

/* Reads and reports the keys on a line, and arranges the next read */
static void scan_line(struct vinka_line *line, bool from_irq)
{
	bool used = in_use(line), again = false, found = false;
	unsigned long interval = MAX_JIFFY_OFFSET;
	struct vinka_device *device;

	lockdep_assert_held(&line->lock);

	/* Before the reads, or an edge just after them would be lost */
	set_irq(line, used);

	list_for_each_entry(device, &line->devices, scan.node) {
		struct vinka_bus *bus = &device->bus;

		mutex_lock(&bus->lock);
		if (used)
			again |= scan_chip(device, from_irq, &found);
		if (bus->listener)
			bus->listener->report(bus->listener, bus->keys);
		mutex_unlock(&bus->lock);

		interval = min(interval, device->scan.interval);
	}

	/* INT may be stuck, which must cost no more than polling */
	if (used && from_irq && !found) {
		set_irq(line, false);
		again = true;
	}

	if (again)
		mod_delayed_work(vinka_wq, &line->work, interval);
	else
		cancel_delayed_work(&line->work);
}

static void lock_and_scan(struct vinka_line *line, bool from_irq)
{
	mutex_lock(&line->lock);
	scan_line(line, from_irq);
	mutex_unlock(&line->lock);
}

static void poll_work(struct work_struct *work)
{
	lock_and_scan(container_of(work, struct vinka_line, work.work), false);
}

static irqreturn_t irq_thread(int irq, void *line)
{
	lock_and_scan(line, true);

	return IRQ_HANDLED;
}

/* To be called when a chip has stopped or started */
void vinka_scan_update(struct vinka_device *device)
{
	if (device->scan.line)
		lock_and_scan(device->scan.line, false);
}

/* With NULL, nothing is reported once this has returned */
void vinka_scan_listen(struct vinka_device *device, struct vinka_listener *listener)
{
	int ret;

	mutex_lock(&device->bus.lock);
	device->bus.listener = listener;
	if (vinka_bus_online(device)) {
		ret = vinka_bus_forget_keys(device);
		if (ret)
			vinka_bus_failed(device, ret);
	}
	mutex_unlock(&device->bus.lock);

	vinka_scan_update(device);
}

/* Waits for an interrupt that was held back while it, or the system, was off */
void vinka_scan_flush(struct vinka_device *device)
{
	fsleep(RESEND_US);
	synchronize_irq(device->scan.line->irq);
}

/* Lets a press wake the system once the chip has stopped. Returns whether it can. */
bool vinka_scan_arm(struct vinka_device *device)
{
	if (!device->scan.line || !device->scan.line->irq)
		return false;

	mutex_lock(&device->bus.lock);
	device->bus.wake = VINKA_WAKE_ARMED;
	mutex_unlock(&device->bus.lock);

	/* An edge from while nobody listened would pass for a wake-up */
	vinka_scan_update(device);
	vinka_scan_flush(device);

	return true;
}

static struct vinka_line *get_line(int irq)
{
	struct vinka_line *line;
	int ret;

	lockdep_assert_held(&lines_lock);

	list_for_each_entry(line, &lines, node)
		if (irq && line->irq == irq)
			return line;

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return ERR_PTR(-ENOMEM);

	line->irq = irq;
	mutex_init(&line->lock);
	INIT_LIST_HEAD(&line->devices);
	INIT_DELAYED_WORK(&line->work, poll_work);

	if (irq) {
		ret = request_threaded_irq(irq, NULL, irq_thread, IRQF_ONESHOT | IRQF_NO_AUTOEN,
					   "vinka", line);
		if (ret) {
			kfree(line);
			return ERR_PTR(ret);
		}
	}
	list_add(&line->node, &lines);

	return line;
}

static void leave_line(void *data)
{
	struct vinka_device *device = data;
	struct vinka_line *line = device->scan.line;

	mutex_lock(&lines_lock);
	mutex_lock(&line->lock);
	list_del(&device->scan.node);
	scan_line(line, false);
	mutex_unlock(&line->lock);

	if (list_empty(&line->devices)) {
		list_del(&line->node);
		if (line->irq)
			free_irq(line->irq, line);
		cancel_delayed_work_sync(&line->work);
		if (line->gpio)
			gpiod_put(line->gpio);
		kfree(line);
	}
	mutex_unlock(&lines_lock);
}

/* INT is open-drain. The line outlives this chip, so devres cannot hold the pin. */
static void pull_up(struct vinka_line *line, struct device *dev)
{
	struct gpio_desc *gpio;

	if (!line->irq || line->gpio)
		return;

	gpio = gpiod_get_optional(dev, "irq", GPIOD_IN);
	if (IS_ERR(gpio)) {
		dev_warn(dev, "cannot get irq-gpios (%pe), so INT may lack its pull-up\n", gpio);
	} else if (gpio) {
		/* By this name user space knows that another chip may join */
		gpiod_set_consumer_name(gpio, "vinka-int");
		line->gpio = gpio;
	}
}

static int join_line(struct vinka_device *device, int irq)
{
	struct vinka_line *line;

	mutex_lock(&lines_lock);
	line = get_line(irq);
	if (!IS_ERR(line)) {
		pull_up(line, device->dev);
		mutex_lock(&line->lock);
		device->scan.line = line;
		list_add_tail(&device->scan.node, &line->devices);
		mutex_unlock(&line->lock);
	}
	mutex_unlock(&lines_lock);

	return PTR_ERR_OR_ZERO(line);
}

/* Comes before the chip starts, since from then on it can hold INT */
int vinka_scan_init(struct vinka_device *device, int irq)
{
	const struct vinka_key_layout *keys = &device->chip.keys;
	bool has_keymap = device->wiring.has_keymap;
	struct device *dev = device->dev;
	u32 poll_ms = DEFAULT_POLL_MS;
	int ret;

	if (!keys->rows || !(irq || has_keymap))
		return 0;

	if (has_keymap) {
		ret = vinka_read_u32(dev, "poll-interval", 1, INT_MAX, &poll_ms);
		if (ret)
			return ret;
	}
	device->scan.interval = msecs_to_jiffies(max_t(u32, poll_ms, keys->settle_ms));

	ret = join_line(device, irq);
	/* With no keymap, the interrupt served only other chips */
	if (ret == -EBUSY && !has_keymap)
		return 0;
	if (ret)
		return dev_err_probe(dev, ret, "cannot get the interrupt\n");

	return devm_add_action_or_reset(dev, leave_line, device);
}
