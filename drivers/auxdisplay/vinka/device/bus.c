// SPDX-License-Identifier: GPL-2.0-only
/* The worker: brings the chip to the wanted state, through bus errors too */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "device.h"
#include "keys.h"
#include "plan.h"

#define FIRST_RETRY_MS	10
#define LAST_RETRY_MS	1000

static u16 ram_word(const struct vinka_chip *chip, u16 segments)
{
	u16 below = (chip->skipped & -chip->skipped) - 1;

	return (segments & below) | (segments & ~below) << hweight16(chip->skipped);
}

static void fill_ram(const struct vinka_chip *chip, const struct vinka_frame *frame, u8 *ram)
{
	const u16 *grid = frame->grid;
	unsigned int addr;

	for (addr = 0; addr < chip->ram_size; addr += chip->grid_bytes, grid++) {
		u16 word = chip->skipped ? ram_word(chip, *grid) : *grid;

		ram[addr] = word;
		if (chip->grid_bytes > 1)
			ram[addr + 1] = word >> BITS_PER_BYTE;
	}
}

static int send_ram(struct vinka_device *device, const struct vinka_frame *frame, bool all)
{
	unsigned int addr, end, size = device->chip.ram_size;
	u8 ram[VINKA_MAX_RAM];
	unsigned long plan;
	int ret;

	fill_ram(&device->chip, frame, ram);
	if (all)
		plan = GENMASK(size - 1, 0);
	else
		plan = vinka_plan(&device->ops->cost, device->bus.ram, ram, size);

	for_each_set_bitrange(addr, end, &plan, size) {
		ret = device->ops->write(device->context, addr, &ram[addr], end - addr);
		if (ret)
			return ret;
	}
	memcpy(device->bus.ram, ram, size);

	return 0;
}

/* RAM goes before the control registers, so that noise in it is never lit */
static int send_state(struct vinka_device *device)
{
	struct vinka_control *old = &device->bus.control, new = *old;
	struct vinka_frame frame;
	bool all;
	int ret;

	all = vinka_take_wanted(device, &frame, &new, !device->bus.running);
	if (all) {
		ret = device->ops->start(device->context, &new);
		if (ret)
			return ret;
	}

	ret = send_ram(device, &frame, all);
	if (ret)
		return ret;

	if (all || new.on != old->on || new.level != old->level || new.blink_ms != old->blink_ms)
		ret = device->ops->control(device->context, all ? NULL : old, &new);
	*old = new;

	return ret;
}

/* One try, which leaves errors to the caller */
int vinka_bus_send(struct vinka_device *device)
{
	int ret;

	lockdep_assert_held(&device->bus.lock);

	ret = vinka_power_on(device) ?: send_state(device);
	if (ret)
		vinka_set_unknown(device);

	return ret;
}

static void set_retry(struct vinka_device *device, unsigned int ms)
{
	bool changed = !device->bus.retry_ms != !ms;

	WRITE_ONCE(device->bus.retry_ms, ms);
	if (!changed)
		return;

	vinka_folder_notify(&device->folder, VINKA_POLLED_STATUS);
	if (device->panel_folder)
		vinka_folder_notify(device->panel_folder, VINKA_POLLED_STATUS);
}

/* Begins an outage, or goes on with one */
void vinka_bus_failed(struct vinka_device *device, int error)
{
	struct vinka_bus *bus = &device->bus;

	lockdep_assert_held(&bus->lock);

	if (!bus->retry_ms)
		dev_err(device->dev, "cannot reach the chip (%d), retrying\n", error);

	set_retry(device, clamp_t(unsigned int, 2 * bus->retry_ms, FIRST_RETRY_MS, LAST_RETRY_MS));
	bus->keys = 0;
	vinka_set_unknown(device);
	mod_delayed_work(vinka_wq, &bus->work, msecs_to_jiffies(bus->retry_ms));
}

/* @forget_keys: the chip was out of reach, so any press that it remembers is old */
void vinka_bus_update(struct vinka_device *device, bool forget_keys)
{
	int ret;

	ret = vinka_bus_send(device);
	if (!ret && forget_keys)
		ret = vinka_bus_forget_keys(device);

	if (ret) {
		vinka_bus_failed(device, ret);
	} else if (device->bus.retry_ms) {
		dev_info(device->dev, "the chip is back\n");
		set_retry(device, 0);
		/* After a resume, the next try is still waiting and would hold up writes */
		mod_delayed_work(vinka_wq, &device->bus.work, 0);
	}
}

static void bus_work(struct work_struct *work)
{
	struct vinka_device *device = container_of(work, struct vinka_device, bus.work.work);

	mutex_lock(&device->bus.lock);
	if (device->bus.running)
		vinka_bus_update(device, device->bus.retry_ms);
	mutex_unlock(&device->bus.lock);
}

/* Waits until the chip has what is wanted now, but not for the end of an outage */
int vinka_bus_wait(struct vinka_device *device)
{
	flush_work(&device->bus.work.work);

	return vinka_bus_in_outage(device) ? -EIO : 0;
}

/* Whether the chip has had the time to see held keys again since the last read */
bool vinka_bus_keys_settled(struct vinka_device *device)
{
	return ktime_ms_delta(ktime_get(), device->bus.keys_read) >= device->chip.keys.settle_ms;
}

/*
 * Brings bus.keys up to date: a read that comes too soon adds presses, but
 * releases nothing. Returns whether this read found a key, or an error.
 */
int vinka_bus_read_keys(struct vinka_device *device)
{
	const struct vinka_key_layout *layout = &device->chip.keys;
	struct vinka_bus *bus = &device->bus;
	u8 data[VINKA_MAX_KEY_BYTES];
	u64 down;
	int ret;

	lockdep_assert_held(&bus->lock);

	if (vinka_bus_keys_settled(device))
		bus->keys = 0;

	ret = device->ops->read_keys(device->context, data, vinka_keys_size(layout));
	if (ret)
		return ret;

	down = vinka_keys_decode(layout, data);
	bus->keys |= down;
	bus->keys_read = ktime_get();

	return down != 0;
}

/* Keeps from the listener the presses that the chip remembers from before now */
int vinka_bus_forget_keys(struct vinka_device *device)
{
	int ret;

	if (!device->bus.listener)
		return 0;

	ret = vinka_bus_read_keys(device);
	device->bus.keys = 0;

	return min(ret, 0);
}

void vinka_bus_init(struct vinka_device *device)
{
	mutex_init(&device->bus.lock);
	INIT_DELAYED_WORK(&device->bus.work, bus_work);
	device->bus.control.grids = device->wiring.num_grids;
}
