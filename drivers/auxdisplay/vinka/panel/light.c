// SPDX-License-Identifier: GPL-2.0-only
/* A panel's brightness and blinking */

#include "panel.h"

/* Passes the present state on to every tile */
void vinka_light_update(struct vinka_panel *panel)
{
	const struct vinka_light light = {
		.blink_ms = panel->chip_blinks ? panel->blink_ms : 0,
		.brightness = panel->brightness,
		.dark = panel->dark,
	};

	lockdep_assert_held(&panel->lock);

	vinka_set_light(panel->tiles[0].device, light);
}

void vinka_light_set_blink(struct vinka_panel *panel, u16 period_ms)
{
	if (panel->blink_ms == period_ms)
		return;

	WRITE_ONCE(panel->blink_ms, period_ms);
	panel->dark = false;
	if (period_ms && !panel->chip_blinks)
		vinka_ticker_start(&panel->blinker, period_ms / 2);
	else
		vinka_ticker_stop(&panel->blinker);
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

void vinka_light_init(struct vinka_panel *panel)
{
	vinka_ticker_init(&panel->blinker, &panel->lock, blink_work);
}
