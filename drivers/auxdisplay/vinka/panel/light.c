// SPDX-License-Identifier: GPL-2.0-only
/* A panel's brightness and blinking */

#include <linux/math.h>
#include <linux/string.h>

#include "panel.h"

/* Of a panel with a name, whose chips may have any number */
#define COMMON_STEPS	16

/* Step 1 is each chip's dimmest, and the highest step its brightest */
static u8 chip_step(const struct vinka_panel *panel, const struct vinka_device *device)
{
	if (!panel->brightness)
		return 0;

	return DIV_ROUND_UP(panel->brightness * device->max_brightness, panel->max_brightness);
}

/* The highest of the panel's steps at which @device is no brighter than by default */
u8 vinka_light_default(const struct vinka_panel *panel, const struct vinka_device *device)
{
	if (!device->max_brightness)
		return panel->max_brightness;

	return device->default_brightness * panel->max_brightness / device->max_brightness;
}

static bool needs_blinker(const struct vinka_panel *panel)
{
	if (!panel->blink_ms)
		return false;

	if (!panel->blinks_part)
		return !panel->chip_blinks;

	return panel->brightness &&
	       memchr_inv(panel->picture.blinking, 0, panel->surface.num_cells * sizeof(u32));
}

/* A blink that goes on keeps its beat, and a new one begins lit */
static void plan_blink(struct vinka_panel *panel)
{
	bool needed = needs_blinker(panel);

	if (needed == panel->blinker.running)
		return;

	panel->dark = false;
	if (needed)
		vinka_ticker_start(&panel->blinker, panel->blink_ms / 2);
	else
		vinka_ticker_stop(&panel->blinker);
}

/* Passes the present state on to every tile */
void vinka_light_update(struct vinka_panel *panel)
{
	struct vinka_light light = { };
	struct vinka_tile *tile;

	lockdep_assert_held(&panel->lock);

	plan_blink(panel);
	if (panel->dark)
		light.dark = panel->blinks_part ? VINKA_DARK_TEXT : VINKA_DARK_ALL;
	if (panel->chip_blinks && !panel->blinks_part)
		light.blink_ms = panel->blink_ms;

	for (tile = panel->tiles; tile < vinka_tiles_end(panel); tile++) {
		if (tile->device) {
			light.brightness = chip_step(panel, tile->device);
			vinka_set_light(tile->device, light);
		}
	}
}

/* Lowers a brightness that no user has chosen to @step. Returns whether it did. */
bool vinka_light_dim(struct vinka_panel *panel, u8 step)
{
	bool dims;

	mutex_lock(&panel->lock);
	dims = !panel->brightness_chosen && step < panel->brightness;
	if (dims)
		panel->brightness = step;
	mutex_unlock(&panel->lock);

	return dims;
}

/* Begins the blinking afresh, after a change to its period or to what blinks */
void vinka_light_restart(struct vinka_panel *panel)
{
	vinka_ticker_stop(&panel->blinker);
	panel->dark = false;
	vinka_light_update(panel);
}

static void blink_work(struct work_struct *work)
{
	struct vinka_panel *panel = container_of(work, struct vinka_panel, blinker.work);

	mutex_lock(&panel->lock);
	while (vinka_ticker_due(&panel->blinker)) {
		panel->dark = !panel->dark;
		vinka_ticker_next(&panel->blinker, panel->blink_ms / 2);
	}
	vinka_light_update(panel);
	mutex_unlock(&panel->lock);
}

void vinka_light_init(struct vinka_panel *panel, struct vinka_device *first)
{
	/* The oscillators of several chips would drift apart */
	panel->chip_blinks = panel->num_tiles == 1 && first->ops->can_blink;
	panel->max_brightness = panel->name ? COMMON_STEPS : first->max_brightness;
	panel->brightness = panel->max_brightness;
	vinka_ticker_init(&panel->blinker, &panel->lock, blink_work);
}
