// SPDX-License-Identifier: GPL-2.0-only
/* Puts a panel's picture on the LEDs */

#include <linux/bitops.h>

#include "../text/font.h"
#include "panel.h"

/* Finds what the panel has to draw on */
void vinka_survey(struct vinka_panel *panel)
{
	const struct vinka_wiring *wiring = &panel->tiles[0].device->wiring;
	unsigned int i;

	panel->size = (struct vinka_xy){ wiring->width, wiring->height };
	for (i = 0; i < wiring->num_digits; i++)
		panel->surface.marks[i] = wiring->digits[i].present >> wiring->num_segments
								    << wiring->num_segments;
}

static void draw_digit(const struct vinka_digit *digit, unsigned long cell,
		       struct vinka_frame *frame)
{
	unsigned int i;

	cell &= digit->present;
	for_each_set_bit(i, &cell, VINKA_CELL_BITS)
		vinka_frame_light(frame, digit->leds[i]);
}

void vinka_show_cells(struct vinka_panel *panel)
{
	struct vinka_device *device = panel->tiles[0].device;
	const struct vinka_wiring *wiring = &device->wiring;
	struct vinka_frame frame = { };
	unsigned int x, y;

	lockdep_assert_held(&panel->lock);

	for (x = 0; x < wiring->num_digits; x++)
		draw_digit(&wiring->digits[x], panel->cells[x], &frame);

	for (y = 0; !wiring->num_digits && y < wiring->height && y < VINKA_FONT_HEIGHT; y++)
		for (x = 0; x < wiring->width; x++)
			if (panel->cells[x] & BIT(y))
				vinka_frame_light(&frame, wiring->pixels[y * wiring->width + x]);

	vinka_set_layer(device, VINKA_LAYER_TEXT, &frame);
}

/* @bitmap has @pitch bytes a row, with the leftmost pixel in bit 0. NULL is dark. */
void vinka_show_bitmap(struct vinka_panel *panel, const u8 *bitmap, unsigned int pitch)
{
	struct vinka_device *device = panel->tiles[0].device;
	const struct vinka_wiring *wiring = &device->wiring;
	const struct vinka_led *pixel = wiring->pixels;
	struct vinka_frame frame = { };
	unsigned int x, y;

	lockdep_assert_held(&panel->lock);

	for (y = 0; bitmap && y < wiring->height; y++, bitmap += pitch)
		for (x = 0; x < wiring->width; x++, pixel++)
			if (bitmap[x / BITS_PER_BYTE] & BIT(x % BITS_PER_BYTE))
				vinka_frame_light(&frame, *pixel);

	vinka_set_layer(device, VINKA_LAYER_FB, &frame);
}
