// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: model SEED STEPS NAME...
 *
 * Random writes, key presses and faults on the displays of overlays/faults.dtso.
 * Now and then the faults stop. Two seconds later every chip must show what this
 * program expects from its own writes, and so must "frame"; the keypad must hold
 * the keys that are held. refresh_ms is used only after a fault that no driver
 * can see.
 */

#include <linux/input.h>
#include <sys/ioctl.h>

#include "mishaps.h"

#define STEPS_PER_CHECK	50
#define DIGITS		3
#define FIRST_KEY	BTN_TRIGGER_HAPPY1

struct display {
	const char *name;
	struct {
		int message, fb, raw, icon, brightness, blink, refresh, frame, status, keypad;
		int keys, lit, state;
	} fd;
	struct victim chip;
	int max_brightness;

	/* The model */
	unsigned char picture[DIGITS], raw[DIGITS];
	int icon, brightness, blink_ms, keys;
};

static unsigned int seed;
static int step;

static void draw(struct display *d)
{
	int i, number = roll(1000);

	if (d->fd.fb < 0)
		put(d->fd.message, "%03d", number);
	for (i = DIGITS - 1; i >= 0; i--, number /= 10)
		d->picture[i] = numerals[number % 10];
	if (d->fd.fb >= 0 && pwrite(d->fd.fb, d->picture, DIGITS, 0) != DIGITS)
		err(1, "%s: framebuffer", d->name);
}

static void set_raw(struct display *d)
{
	d->raw[roll(DIGITS)] = one_in(2) ? 0 : 1 << roll(7);
	put(d->fd.raw, "%x %x %x", d->raw[0], d->raw[1], d->raw[2]);
}

static void set_icon(struct display *d)
{
	d->icon = roll(2);
	put(d->fd.icon, "%d", d->icon);
}

static void set_brightness(struct display *d)
{
	d->brightness = roll(d->max_brightness + 1);
	put(d->fd.brightness, "%d", d->brightness);
}

static void set_blink(struct display *d)
{
	d->blink_ms = one_in(3) ? 500 << roll(3) : 0;
	put(d->fd.blink, "%d", d->blink_ms);
}

static void hold_keys(struct display *d)
{
	d->keys = roll(4);
	if (d->fd.keypad >= 0)
		put(d->fd.keys, "%s %s", d->keys & 1 ? "0,0" : "", d->keys & 2 ? "1,0" : "");
}

static void break_bus(struct display *d)
{
	random_bus_fault(&d->chip);
}

static void upset_chip(struct display *d)
{
	random_upset(&d->chip);
}

static void (*const actions[])(struct display *d) = {
	draw, draw, set_raw, set_icon, set_brightness, set_blink, hold_keys,
	break_bus, break_bus, upset_chip,
};

static void expect(struct display *d, bool right, const char *what, const char *got)
{
	if (!right)
		errx(1, "seed %u, step %d: %s has the wrong %s: %s",
		     seed, step, d->name, what, got);
}

static void check_keys(struct display *d)
{
	unsigned char down[KEY_CNT / 8];
	char text[16];

	if (ioctl(d->fd.keypad, EVIOCGKEY(sizeof(down)), down) < 0)
		err(1, "%s: keypad", d->name);
	sprintf(text, "%x, not %x", down[FIRST_KEY / 8], d->keys);
	expect(d, down[FIRST_KEY / 8] == d->keys, "keys", text);
}

static void check(struct display *d)
{
	char want[32], text[TEXT_SIZE];
	int i;

	for (i = 0; i < DIGITS; i++)
		sprintf(want + 5 * i, "%04x ", d->picture[i] | d->raw[i]);
	sprintf(want + 5 * i, "%04x", d->icon);

	expect(d, shows(get(d->fd.frame, text), want), "frame", text);
	expect(d, !strcmp(get(d->fd.status, text), "ok"), "status", text);
	if (d->fd.keypad >= 0)
		check_keys(d);

	/* Wait for the bright half. */
	for (i = 0; d->brightness && i < d->blink_ms / 100; i++) {
		if (!shows(get(d->fd.lit, text), ""))
			break;
		usleep(100000);
	}
	expect(d, shows(get(d->fd.lit, text), d->brightness ? want : ""), "picture", text);

	get(d->fd.state, text);
	if (d->brightness)
		expect(d, field(d->fd.state, "brightness") == d->brightness - 1, "step", text);
	if (strstr(text, "vk16k33"))
		expect(d, field(d->fd.state, "blink_ms") == d->blink_ms, "blinking", text);
}

static void stop_faults_and_check(struct display *displays, int count)
{
	struct display *d;

	for (d = displays; d < displays + count; d++) {
		put(d->chip.fault, "none");
		if (d->chip.upset)
			put(d->fd.refresh, "1000");
	}
	usleep(1900000);
	for (d = displays; d < displays + count; d++) {
		put(d->fd.refresh, "0");
		d->chip.upset = false;
	}
	usleep(100000);
	for (d = displays; d < displays + count; d++)
		check(d);
}

static void open_display(struct display *d, const char *name)
{
	char text[TEXT_SIZE];

	d->name = name;
	d->fd.message = must_open_in(VINKA, name, "message");
	d->fd.raw = must_open_in(VINKA, name, "raw");
	d->fd.icon = must_open_in(VINKA, name, ICON);
	d->fd.brightness = must_open_in(VINKA, name, BRIGHTNESS);
	d->fd.blink = must_open_in(VINKA, name, "blink_ms");
	d->fd.refresh = must_open_in(VINKA, name, "refresh_ms");
	d->fd.frame = must_open_in(VINKA, name, "frame");
	d->fd.status = must_open_in(VINKA, name, "status");
	d->fd.fb = open_in(VINKA, name, FRAMEBUFFER);
	d->fd.keypad = open_in(VINKA, name, KEYPAD);
	d->fd.keys = must_open_in(SIM, name, "keys");
	d->fd.lit = must_open_in(SIM, name, "lit");
	d->fd.state = must_open_in(SIM, name, "state");

	d->max_brightness = atoi(get_in(VINKA, name, MAX_BRIGHTNESS, text));
	open_victim(&d->chip, name);

	put(d->fd.raw, "");
	draw(d);
	set_icon(d);
	set_brightness(d);
	set_blink(d);
	hold_keys(d);
}

int main(int argc, char **argv)
{
	struct display *displays = calloc(argc, sizeof(*displays));
	int i, steps, count = argc - 3;

	if (count < 1 || !displays)
		errx(2, "usage: model SEED STEPS NAME...");

	seed = atoi(argv[1]);
	steps = atoi(argv[2]);
	srandom(seed);
	for (i = 0; i < count; i++)
		open_display(&displays[i], argv[3 + i]);

	for (step = 1; step <= steps; step++) {
		i = roll(count);
		PICK(actions)(&displays[i]);
		random_pause();
		if (step % STEPS_PER_CHECK == 0 || step == steps)
			stop_faults_and_check(displays, count);
		if (step % 10000 == 0)
			warnx("%d steps", step);
	}

	return 0;
}
