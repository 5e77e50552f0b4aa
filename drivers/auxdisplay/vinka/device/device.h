/* SPDX-License-Identifier: GPL-2.0-only */
/* One display, as the core's files share it */

#ifndef _VINKA_DISPLAY_H
#define _VINKA_DISPLAY_H

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "../vinka.h"
#include "wiring.h"

struct attribute_group;
struct regulator;
struct vinka_line;
struct vinka_message;

/* Each front end draws in a layer of its own; the chip shows them ORed */
enum vinka_layer {
	VINKA_LAYER_TEXT,
	VINKA_LAYER_LEDS,
	VINKA_LAYER_FB,
	VINKA_LAYER_RAW,
	VINKA_NUM_LAYERS
};

/**
 * struct vinka_wanted - what the front ends have asked for
 * @lock: guards the fields below; taken in any context, never across the bus
 * @layers: the picture
 * @refresh_ms: the period of @refresh_work; 0 for never
 * @blink_ms: the blink period; 0 for none
 * @brightness: 0 for off, else the chip's step plus 1
 * @blink_dark: @blink_work is in the dark half of its period
 * @rewrite: the chip's state is unknown, so all of it must be written
 * @blink_work: blinks a chip that cannot by itself
 * @refresh_work: sets @rewrite now and then
 */
struct vinka_wanted {
	spinlock_t lock; /* see above */
	struct vinka_frame layers[VINKA_NUM_LAYERS];
	u32 refresh_ms;
	u16 blink_ms;
	u8 brightness;
	bool blink_dark;
	bool rewrite;
	struct delayed_work blink_work;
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
 * @lock: guards the chip, the fields below and the class device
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
 * struct vinka_display - one chip and its panel
 * @dev: the I2C or SPI device
 * @chip: the chip's facts
 * @ops: its protocol
 * @context: the first argument to @ops
 * @wiring: the panel
 * @label: the name of every class device
 * @label_node: entry in the list of labels that are taken
 * @vdd: the supply, or NULL
 * @powered: @vdd is enabled
 * @retain: leave the picture up at removal and shutdown
 * @max_brightness: the highest step that the board allows
 * @wanted: what the chip should show
 * @bus: what it does show
 * @scan: when its keys are read
 * @message: its text; NULL if the core lays none out
 * @class_dev: its folder in /sys/class/vinka, while that exists
 */
struct vinka_display {
	struct device *dev;
	struct vinka_chip chip;
	const struct vinka_ops *ops;
	void *context;
	struct vinka_wiring wiring;
	const char *label;
	struct list_head label_node;
	struct regulator *vdd;
	bool powered;
	bool retain;
	u8 max_brightness;
	struct vinka_wanted wanted;
	struct vinka_bus bus;
	struct vinka_scan scan;
	struct vinka_message *message;
	struct device *class_dev;
};

/* core.c; the queue runs all work of all displays */
extern struct workqueue_struct *vinka_wq;
int vinka_power_on(struct vinka_display *display);

/* wanted.c: none of these sleeps */
void vinka_wanted_init(struct vinka_display *display);
void vinka_set_layer(struct vinka_display *display, enum vinka_layer layer,
		     const struct vinka_frame *frame);
void vinka_set_led(struct vinka_display *display, struct vinka_led led, bool on);
void vinka_set_brightness(struct vinka_display *display, u8 brightness);
void vinka_set_blink(struct vinka_display *display, u16 period_ms);
void vinka_set_refresh(struct vinka_display *display, u32 period_ms);
void vinka_set_unknown(struct vinka_display *display);
void vinka_get_frame(struct vinka_display *display, unsigned long layers,
		     struct vinka_frame *frame);
bool vinka_take_wanted(struct vinka_display *display, struct vinka_frame *frame,
		       struct vinka_control *control);

#define VINKA_ALL_LAYERS	GENMASK(VINKA_NUM_LAYERS - 1, 0)

/* bus.c: all but the first need the bus's lock */
void vinka_bus_init(struct vinka_display *display);
int vinka_bus_send(struct vinka_display *display);
void vinka_bus_update(struct vinka_display *display, bool forget_keys);
void vinka_bus_failed(struct vinka_display *display, int error);
int vinka_bus_read_keys(struct vinka_display *display);
int vinka_bus_forget_keys(struct vinka_display *display);
bool vinka_bus_keys_settled(struct vinka_display *display);

static inline bool vinka_bus_online(struct vinka_display *display)
{
	return display->bus.running && !display->bus.retry_ms;
}

/* The front ends, each undone by devres */
int vinka_label_init(struct vinka_display *display);
int vinka_message_init(struct vinka_display *display);
int vinka_sysfs_init(struct vinka_display *display);
int vinka_linedisp_init(struct vinka_display *display);

extern struct class vinka_class;
extern const struct attribute_group vinka_message_group;
extern const struct attribute_group vinka_align_group;

#ifdef CONFIG_VINKA_BACKLIGHT
int vinka_backlight_init(struct vinka_display *display);
bool vinka_backlight_exists(const char *name);
#else
static inline int vinka_backlight_init(struct vinka_display *display) { return 0; }
static inline bool vinka_backlight_exists(const char *name) { return false; }
#endif

#ifdef CONFIG_VINKA_LEDS
int vinka_leds_init(struct vinka_display *display);
#else
static inline int vinka_leds_init(struct vinka_display *display) { return 0; }
#endif

#ifdef CONFIG_VINKA_FB
int vinka_fb_init(struct vinka_display *display);
#else
static inline int vinka_fb_init(struct vinka_display *display) { return 0; }
#endif

#ifdef CONFIG_VINKA_KEYPAD
int vinka_keypad_init(struct vinka_display *display);
#else
static inline int vinka_keypad_init(struct vinka_display *display) { return 0; }
#endif

#endif /* _VINKA_DISPLAY_H */
