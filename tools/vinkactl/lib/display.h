/* SPDX-License-Identifier: GPL-2.0-only */
/* A folder of /sys/class/vinka: a lone display, a named panel, or one of its tiles */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "lib/file.h"
#include "lib/mounting.h"
#include "lib/wiring.h"

#define CLASS_DIR	"/sys/class/vinka"
#define MAX_MESSAGE	4000

struct display {
	char *name;
	char *chip;		/* NULL for a named panel, which has no mask or wiring either */
	char *dir;
	char *panel_dir;	/* with its text and its rotation: @dir, unless it is a tile */
	char *device;		/* the I2C or SPI device, or a named panel's own */
	char *backlight;	/* a tile has its panel's; NULL on a kernel without that class */
	void *fdt;		/* its description: a blob whose root is its node, or is empty */
	struct wiring wiring;	/* from @fdt */
	struct mounting mounting;	/* likewise */
	struct frame mask;
	int max_brightness;
};

int displays_find(const char *name, struct display **displays);
int displays_find_whole(const char *name, struct display **displays);
int displays_need(const char *name, struct display **displays);
struct display *display_pick(const char *name);
void displays_free(struct display *displays, int count);

int display_brightness(const struct display *display);
bool display_blanked(const struct display *display);
bool display_answers(const struct display *display);
char *display_keypad(const struct display *display);
void display_set_brightness(const struct display *display, int step);
void display_set_raw(const struct display *display, const struct frame *frame);
void display_need_whole(const struct display *display);
void display_need_text(const struct display *display);
void display_need_file(const struct display *display, const char *name);
const char *display_advice(const struct display *display);

static inline bool display_has_tiles(const struct display *display)
{
	return !display->chip;
}

static inline bool display_is_tile(const struct display *display)
{
	return mounting_is_tile(&display->mounting);
}

#endif
