/* SPDX-License-Identifier: GPL-2.0-only */
/* One surface, of one tile or more */

#ifndef _VINKA_PANEL_H
#define _VINKA_PANEL_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/slab.h>

#include "../device/device.h"
#include "../folder.h"
#include "../text/surface.h"
#include "ticker.h"

struct backlight_device;
struct fb_info;
struct vinka_message;

/**
 * struct vinka_xy - a place or a size
 * @x: from the left
 * @y: from the top
 */
struct vinka_xy {
	int x;
	int y;
};

/**
 * struct vinka_shape - what all the tiles of a panel have in common
 * @num_digits: 0 for none
 * @num_segments: 7 or 14; 0 without digits
 * @width: of the matrix; 0 without one
 * @height: of the matrix
 * @has_fb: the matrix is to be a framebuffer
 */
struct vinka_shape {
	u8 num_digits;
	u8 num_segments;
	u8 width;
	u8 height;
	bool has_fb;
};

/**
 * struct vinka_tile - one place of a panel
 * @panel: the panel
 * @device: the chip that is there; NULL while it is missing
 */
struct vinka_tile {
	struct vinka_panel *panel;
	struct vinka_device *device;
};

/**
 * struct vinka_panel - what a user sees as one display
 * @ref: one for its tiles, and one for each framebuffer that is not yet closed
 * @folder: its name and files
 * @shape: that of each tile
 * @num_tiles: entries in @tiles
 * @max_brightness: the backlight's highest step
 * @chip_blinks: its only chip times the blinking
 * @backlight: its backlight device, or NULL
 * @linedisp: its linedisp.N, or NULL
 * @message: its text; NULL if the core lays none out
 * @lock: guards the fields below and @message, and keeps pictures in order
 * @fb: its framebuffer, or NULL
 * @size: of the matrix, in pixels
 * @surface: what text is laid out on: the digits, or else the matrix
 * @cells: the picture of the text
 * @brightness: 0 for dark, up to @max_brightness
 * @blink_ms: the blink period; 0 for none
 * @dark: it is in the dark half of a blink
 * @blinker: times the halves
 * @tiles: row by row
 */
struct vinka_panel {
	struct kref ref;
	struct vinka_folder *folder;
	struct vinka_shape shape;
	u8 num_tiles;
	u8 max_brightness;
	bool chip_blinks;
	struct backlight_device *backlight;
	struct device *linedisp;
	struct vinka_message *message;
	struct mutex lock; /* see above */
	struct fb_info *fb;
	struct vinka_xy size;
	struct vinka_surface surface;
	u32 *cells;
	u8 brightness;
	u16 blink_ms;
	bool dark;
	struct vinka_ticker blinker;
	struct vinka_tile tiles[];
};

static inline struct vinka_panel *vinka_panel_of(struct device *dev)
{
	return vinka_folder_of(dev)->panel;
}

static inline void vinka_panel_release(struct kref *ref)
{
	kfree(container_of(ref, struct vinka_panel, ref));
}

static inline void vinka_panel_put(struct vinka_panel *panel)
{
	kref_put(&panel->ref, vinka_panel_release);
}

/* panel.c */
struct vinka_panel *vinka_panel_create(struct vinka_device *first, const struct vinka_shape *shape);
void vinka_panel_destroy(struct vinka_panel *panel);
int vinka_panel_publish(struct vinka_panel *panel);
void vinka_panel_withdraw(struct vinka_panel *panel);

/* picture.c: all need the panel's lock */
void vinka_survey(struct vinka_panel *panel);
void vinka_show_cells(struct vinka_panel *panel);
void vinka_show_bitmap(struct vinka_panel *panel, const u8 *bitmap, unsigned int pitch);

/* light.c: all but the first need the panel's lock */
void vinka_light_init(struct vinka_panel *panel);
void vinka_light_update(struct vinka_panel *panel);
void vinka_light_set_blink(struct vinka_panel *panel, u16 period_ms);

/* The front ends. Each may be removed though it was not added; updates need the lock. */
extern const struct attribute_group vinka_panel_group;
extern const struct attribute_group vinka_message_group;
extern const struct attribute_group vinka_text_group;

int vinka_message_init(struct vinka_panel *panel);
void vinka_message_update(struct vinka_panel *panel);
void vinka_message_exit(struct vinka_panel *panel);

int vinka_linedisp_add(struct vinka_panel *panel);
int vinka_linedisp_link(struct vinka_panel *panel);
void vinka_linedisp_remove(struct vinka_panel *panel);

#ifdef CONFIG_VINKA_BACKLIGHT
int vinka_backlight_add(struct vinka_panel *panel);
void vinka_backlight_remove(struct vinka_panel *panel);
#else
static inline int vinka_backlight_add(struct vinka_panel *panel) { return 0; }
static inline void vinka_backlight_remove(struct vinka_panel *panel) { }
#endif

#ifdef CONFIG_VINKA_FB
int vinka_fb_add(struct vinka_panel *panel);
void vinka_fb_update(struct vinka_panel *panel);
void vinka_fb_remove(struct vinka_panel *panel);
#else
static inline int vinka_fb_add(struct vinka_panel *panel) { return 0; }
static inline void vinka_fb_update(struct vinka_panel *panel) { }
static inline void vinka_fb_remove(struct vinka_panel *panel) { }
#endif

#endif /* _VINKA_PANEL_H */
