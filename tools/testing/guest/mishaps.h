/* SPDX-License-Identifier: GPL-2.0-only */
/* What the models share: random faults for a simulated chip, and reading its picture */

#ifndef MISHAPS_H
#define MISHAPS_H

#include "files.h"

/* 0 to 9, on segments a to g */
static const unsigned char numerals[] = {
	0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f
};

struct victim {
	int fault;
	bool on_i2c, sees_errors;
	/* By a fault that no driver can see, which only refresh_ms heals */
	bool upset;
};

static inline void open_victim(struct victim *chip, const char *name)
{
	char node[TEXT_SIZE];

	get_in(SIM, name, "node", node);
	chip->fault = must_open_in(SIM, name, "fault");
	chip->on_i2c = strstr(node, "/i2c-");
	/* The hosts from spi-100 up are on GPIOs. */
	chip->sees_errors = !strstr(node, "/spi-10");
}

static inline void random_bus_fault(struct victim *chip)
{
	static const char * const kinds[] = { "error", "timeout", "absent", "none" };
	const char *kind = PICK(kinds);
	int skip = roll(6), count = roll(4);

	if (one_in(3)) {
		put(chip->fault, "cut=%d skip=%d count=%d", roll(19), skip, count);
	} else {
		put(chip->fault, "%s skip=%d count=%d", kind, skip, count);
		chip->upset |= !chip->on_i2c && !strcmp(kind, "absent");
	}
	chip->upset |= !chip->sees_errors;
}

/* One time in four */
static inline void random_upset(struct victim *chip)
{
	if (!one_in(4))
		return;

	if (one_in(2))
		put(chip->fault, "power-loss");
	else
		put(chip->fault, "flip=%d", roll(7 * 8));
	chip->upset = true;
}

static inline void random_pause(void)
{
	static const int pauses_us[] = { 0, 0, 0, 100, 1000, 20000, 500000 };
	int pause_us = PICK(pauses_us);

	if (pause_us)
		usleep(roll(pause_us));
}

/* The grids in @text must be @grids, and the rest dark */
static inline bool shows(const char *text, const char *grids)
{
	size_t len = strlen(grids);

	return !strncmp(text, grids, len) && !text[len + strspn(text + len, " 0")];
}

#endif /* MISHAPS_H */
