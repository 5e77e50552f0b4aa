/* SPDX-License-Identifier: GPL-2.0-only */
/* One chip: wanted state, worker, keys and icons. It knows nothing of panels. */

#ifndef _VINKA_DEVICE_H
#define _VINKA_DEVICE_H

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>

#include "../folder.h"
#include "../vinka.h"
#include "../work.h"
#include "wiring.h"

struct regulator;
struct vinka_line;

/* Each front end draws in a layer of its own; the chip shows them ORed */
enum vinka_layer {
	VINKA_LAYER_TEXT,
	VINKA_LAYER_BLINKING_TEXT,
	VINKA_LAYER_LEDS,
	VINKA_LAYER_FB,
	VINKA_LAYER_RAW,
	VINKA_NUM_LAYERS
};

/* What is out, in the dark half of a blink that the chip does not time itself */
enum vinka_dark {
	VINKA_DARK_NONE,
	VINKA_DARK_TEXT,	/* VINKA_LAYER_BLINKING_TEXT */
	VINKA_DARK_ALL,
};

/**
 * struct vinka_light - how a chip shows its picture
 * @blink_ms: the period with which the chip blinks by itself; 0 for none
 * @brightness: 0 for off, else the chip's step plus 1
 * @dark: one of &enum vinka_dark
 */
struct vinka_light {
	u16 blink_ms;
	u8 brightness;
	u8 dark;
};

/**
 * struct vinka_wanted - what the front ends have asked for
 * @lock: guards the fields below; taken in any context, never across the bus
 * @layers: the picture
 * @refresh_ms: the period of @refresh_work; 0 for never
 * @light: how it is shown
 * @rewrite: the chip's state is unknown, so all of it must be written
 * @refresh_work: sets @rewrite now and then
 */
struct vinka_wanted {
	spinlock_t lock; /* see above */
	struct vinka_frame layers[VINKA_NUM_LAYERS];
	u32 refresh_ms;
	struct vinka_light light;
	bool rewrite;
	struct delayed_work refresh_work;
};

/**
 * struct vinka_listener - whoever wants to know of a chip's keys
 * @report: is given the scan codes that are down, changed or not
 */
struct vinka_listener {
	void (*report)(struct vinka_listener *listener, u64 down);
};

/* What a key press is to a sleeping system */
enum vinka_wake {
	VINKA_WAKE_NONE,
	VINKA_WAKE_ARMED,
	VINKA_WAKE_FIRED,
};

/**
 * struct vinka_bus - the chip's side
 * @lock: guards the chip and the fields below
 * @ram: what the chip's RAM holds
 * @control: the rest of the chip's state
 * @running: the chip is in use: probed, and neither suspended nor shut down
 * @retry_ms: the pause before the next try in an outage; 0 if there is none
 * @keys: the scan codes that were down at the last read
 * @keys_read: when that was
 * @listener: is told of @keys; may be NULL
 * @wake: whether a key may wake the system, or has
 * @work: brings the chip to the wanted state
 */
struct vinka_bus {
	struct mutex lock; /* see above */
	u8 ram[VINKA_MAX_RAM];
	struct vinka_control control;
	bool running;
	unsigned int retry_ms;
	u64 keys;
	ktime_t keys_read;
	struct vinka_listener *listener;
	enum vinka_wake wake;
	struct delayed_work work;
};

/**
 * struct vinka_scan - a chip's place among those whose keys are read together
 * @line: they; NULL if only the keys file reads this chip's
 * @node: entry in the line's list
 * @interval: between polls, in jiffies
 */
struct vinka_scan {
	struct vinka_line *line;
	struct list_head node;
	unsigned long interval;
};

/**
 * struct vinka_device - one chip
 * @dev: the I2C or SPI device
 * @chip: the chip's facts
 * @ops: its protocol
 * @context: the first argument to @ops
 * @wiring: its board
 * @folder: its name and files
 * @panel_folder: another whose status depends on this chip's, or NULL
 * @vdd: the supply, or NULL
 * @powered: @vdd is enabled
 * @retain: leave the picture up at removal and shutdown
 * @max_brightness: the highest step that the board allows
 * @default_brightness: the step that it would start at
 * @wanted: what the chip should show
 * @bus: what it does show
 * @scan: when its keys are read
 */
struct vinka_device {
	struct device *dev;
	struct vinka_chip chip;
	const struct vinka_ops *ops;
	void *context;
	struct vinka_wiring wiring;
	struct vinka_folder folder;
	struct vinka_folder *panel_folder;
	struct regulator *vdd;
	bool powered;
	bool retain;
	u8 max_brightness;
	u8 default_brightness;
	struct vinka_wanted wanted;
	struct vinka_bus bus;
	struct vinka_scan scan;
};

static inline struct vinka_device *vinka_device_of(struct device *dev)
{
	return vinka_folder_of(dev)->device;
}

/* device.c: both are undone by devres */
int vinka_device_init(struct vinka_device *device, int irq);
int vinka_device_start(struct vinka_device *device, int irq);

/* power.c */
int vinka_power_init(struct vinka_device *device);
int vinka_power_on(struct vinka_device *device);
void vinka_power_off(struct vinka_device *device);

/* wanted.c: none of these sleeps */
void vinka_wanted_init(struct vinka_device *device);
void vinka_set_layer(struct vinka_device *device, enum vinka_layer layer,
		     const struct vinka_frame *frame);
void vinka_set_text(struct vinka_device *device, const struct vinka_frame *steady,
		    const struct vinka_frame *blinking);
void vinka_set_led(struct vinka_device *device, struct vinka_led led, bool on);
void vinka_set_light(struct vinka_device *device, struct vinka_light light);
void vinka_set_refresh(struct vinka_device *device, u32 period_ms);
void vinka_set_unknown(struct vinka_device *device);
void vinka_get_frame(struct vinka_device *device, unsigned long layers,
		     struct vinka_frame *frame);
bool vinka_take_wanted(struct vinka_device *device, struct vinka_frame *frame,
		       struct vinka_control *control, bool last);

#define VINKA_ALL_LAYERS	GENMASK(VINKA_NUM_LAYERS - 1, 0)

/* bus.c: all but the first two need the bus's lock */
void vinka_bus_init(struct vinka_device *device);
int vinka_bus_wait(struct vinka_device *device);
int vinka_bus_send(struct vinka_device *device);
void vinka_bus_update(struct vinka_device *device, bool forget_keys);
void vinka_bus_failed(struct vinka_device *device, int error);
int vinka_bus_read_keys(struct vinka_device *device);
int vinka_bus_forget_keys(struct vinka_device *device);
bool vinka_bus_keys_settled(struct vinka_device *device);

static inline bool vinka_bus_online(struct vinka_device *device)
{
	return device->bus.running && !device->bus.retry_ms;
}

static inline bool vinka_bus_in_outage(struct vinka_device *device)
{
	return READ_ONCE(device->bus.retry_ms);
}

/* The front ends */
extern const struct attribute_group vinka_device_group;

#ifdef CONFIG_VINKA_LEDS
int vinka_leds_init(struct vinka_device *device);
#else
static inline int vinka_leds_init(struct vinka_device *device) { return 0; }
#endif

#ifdef CONFIG_VINKA_KEYPAD
int vinka_keypad_init(struct vinka_device *device);
#else
static inline int vinka_keypad_init(struct vinka_device *device) { return 0; }
#endif

#endif /* _VINKA_DEVICE_H */
