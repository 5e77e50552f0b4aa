/* SPDX-License-Identifier: GPL-2.0-only */
/* This computer's GPIO chips and their lines. Nothing here requests a line. */
#ifndef ATTACH_GPIO_H
#define ATTACH_GPIO_H

#include <linux/gpio.h>

#include "attach/attachment.h"

#define GPIO_DIR	"/sys/bus/gpio/devices"

struct gpio_chip {
	struct gpiochip_info info;
	char *dir;		/* in sysfs */
	int fd;			/* -1 after the last */
};

const struct gpio_chip *gpio_chips(void);
const struct gpio_chip *gpio_chip_by_label(const char *label);
struct gpio_v2_line_info gpio_line(const struct gpio_chip *chip, int offset);
char *gpio_pin(const struct gpio_chip *chip, int offset, struct pin *pin);
struct pin gpio_parse(const char *parameter, const char *text);

#endif
