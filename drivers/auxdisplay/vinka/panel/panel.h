/* SPDX-License-Identifier: GPL-2.0-only */
/* One surface, of one tile or more */

#ifndef _VINKA_PANEL_H
#define _VINKA_PANEL_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/slab.h>

#include "../device/device.h"
#include "../folder.h"
#include "../text/charset.h"
#include "../text/surface.h"
#include "mount.h"
#include "ticker.h"

struct backlight_device;
struct fb_info;
struct vinka_message;

/**
 * struct vinka_tile - one place of a panel
 * @panel: the panel
 * @device: the chip that is there; NULL while it is missing
 * @turn: how its board is mounted
 * @points: a bit for each digit of its wiring that has one
 * @colons: likewise
 * @first_cell: the digit of the picture that its digit 0 shows
 * @published: @device has answered, and has its folder
 */
struct vinka_tile {
	struct vinka_panel *panel;
	struct vinka_device *device;
	struct vinka_turn turn;
	u32 points;
	u32 colons;
	u16 first_cell;
	bool published;
};

/**
 * struct vinka_panel - what a user sees as one display
 * @ref: one for its tiles, and one for each framebuffer that is not yet closed
 * @node: entry in the list of panels
 * @name: NULL for a lone display
 * @folder: its name and files: @own_folder, or the lone chip's
 * @own_folder: that of a panel with a name
 * @grid: its columns and rows
 * @shape: that of each tile
 * @num_tiles: entries in @tiles
 * @joined: how many have a device
 * @max_brightness: the backlight's highest step
 * @chip_blinks: its only chip times the blinking
 * @backlight: its backlight device, or NULL
 * @linedisp: its linedisp.N, or NULL
 * @message: its text; NULL if the core lays none out
 * @tiles_lock: keeps chips from coming and going, for whoever waits for them
 * @lock: guards the fields below and @message, and keeps pictures in order
 * @published: how many tiles are
 * @fb: its framebuffer, or NULL
 * @turn: of the whole picture
 * @size: of one plane of the picture, in pixels
 * @reversed: a bit for each tile, in the picture's order, whose digits run from the right
 * @surface: what text is laid out on: the digits, or else the matrix
 * @picture: that of the text
 * @text_planes: a bit for each plane that shows it
 * @brightness: 0 for dark, up to @max_brightness
 * @brightness_chosen: a user has set it
 * @blink_ms: the blink period; 0 for none
 * @blinks_part: only that part of @picture blinks which is set apart
 * @dark: it is in the dark half of a blink
 * @blinker: times the halves
 * @tiles: row by row, as they are mounted
 */
struct vinka_panel {
	struct kref ref;
	struct list_head node;
	const char *name;
	struct vinka_folder *folder;
	struct vinka_folder own_folder;
	struct vinka_xy grid;
	struct vinka_shape shape;
	u8 num_tiles;
	u8 joined;
	u8 max_brightness;
	bool chip_blinks;
	struct backlight_device *backlight;
	struct device *linedisp;
	struct vinka_message *message;
	struct mutex tiles_lock; /* see above */
	struct mutex lock; /* see above */
	u8 published;
	struct fb_info *fb;
	struct vinka_turn turn;
	struct vinka_xy size;
	u64 reversed;
	struct vinka_surface surface;
	struct vinka_picture picture;
	u8 text_planes;
	u8 brightness;
	bool brightness_chosen;
	u16 blink_ms;
	bool blinks_part;
	bool dark;
	struct vinka_ticker blinker;
	struct vinka_tile tiles[];
};

static inline struct vinka_tile *vinka_tiles_end(struct vinka_panel *panel)
{
	return panel->tiles + panel->num_tiles;
}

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
extern const struct attribute_group *vinka_folder_groups[];

struct vinka_panel *vinka_panel_create(struct vinka_device *first, const struct vinka_mount *mount);
void vinka_panel_destroy(struct vinka_panel *panel);
int vinka_panel_publish(struct vinka_panel *panel);
void vinka_panel_withdraw(struct vinka_panel *panel);

/* picture.c: all but the last need the panel's lock */
void vinka_survey(struct vinka_panel *panel);
void vinka_show_text(struct vinka_panel *panel);
void vinka_show_bitmap(struct vinka_panel *panel, const u8 *bitmap, unsigned int pitch);
int vinka_wait_for_tiles(struct vinka_panel *panel);

/* light.c: the last two need the panel's lock */
void vinka_light_init(struct vinka_panel *panel, struct vinka_device *first);
u8 vinka_light_default(const struct vinka_panel *panel, const struct vinka_device *device);
bool vinka_light_dim(struct vinka_panel *panel, u8 step);
void vinka_light_update(struct vinka_panel *panel);
void vinka_light_restart(struct vinka_panel *panel);

/* The front ends. Each may be removed though it was not added; updates need the lock. */
extern const struct attribute_group vinka_panel_group;
extern const struct attribute_group vinka_message_group;
extern const struct attribute_group vinka_text_group;

int vinka_message_init(struct vinka_panel *panel);
int vinka_message_greet(struct vinka_panel *panel, const struct vinka_text *text);
void vinka_message_update(struct vinka_panel *panel);
void vinka_message_exit(struct vinka_panel *panel);

int vinka_linedisp_add(struct vinka_panel *panel);
int vinka_linedisp_link(struct vinka_panel *panel);
void vinka_linedisp_remove(struct vinka_panel *panel);

#ifdef CONFIG_VINKA_BACKLIGHT
int vinka_backlight_add(struct vinka_panel *panel);
void vinka_backlight_dim(struct vinka_panel *panel, u8 step);
void vinka_backlight_remove(struct vinka_panel *panel);
#else
static inline int vinka_backlight_add(struct vinka_panel *panel) { return 0; }
static inline void vinka_backlight_remove(struct vinka_panel *panel) { }

static inline void vinka_backlight_dim(struct vinka_panel *panel, u8 step)
{
	vinka_light_dim(panel, step);
}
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
