// SPDX-License-Identifier: GPL-2.0-only
/* This computer's GPIO chips and their lines */

#include <fcntl.h>
#include <sys/ioctl.h>

#include "attach/gpio.h"
#include "lib/file.h"

/* Read once. The list ends in a chip whose fd is -1. */
const struct gpio_chip *gpio_chips(void)
{
	static struct gpio_chip *chips;
	struct gpio_chip *chip;
	glob_t dirs;

	if (chips)
		return chips;
	dirs = file_glob(GPIO_DIR, "gpiochip*");
	chips = zalloc((dirs.gl_pathc + 1) * sizeof(*chips));
	chip = chips;
	for (size_t i = 0; i < dirs.gl_pathc; i++, chip++) {
		char *device = path_join("/dev", basename(dirs.gl_pathv[i]));

		chip->dir = xstrdup(dirs.gl_pathv[i]);
		chip->fd = open(device, O_RDONLY | O_CLOEXEC);
		if (chip->fd < 0 || ioctl(chip->fd, GPIO_GET_CHIPINFO_IOCTL, &chip->info))
			die("%s: %m%s", device, errno == EACCES ? "; use sudo" : "");
		free(device);
	}
	chip->fd = -1;
	globfree(&dirs);
	return chips;
}

/* NULL if there is none */
const struct gpio_chip *gpio_chip_by_label(const char *label)
{
	for (const struct gpio_chip *chip = gpio_chips(); chip->fd >= 0; chip++)
		if (streq(chip->info.label, label))
			return chip;
	return NULL;
}

struct gpio_v2_line_info gpio_line(const struct gpio_chip *chip, int offset)
{
	struct gpio_v2_line_info line = { .offset = offset };

	if (ioctl(chip->fd, GPIO_V2_GET_LINEINFO_IOCTL, &line))
		die("cannot ask about %s:%d: %m", chip->info.name, offset);
	return line;
}

/*
 * Sets *@pin and returns NULL, or returns the problem, to be freed. The kernel
 * knows a pin only by its chip's label, so that must lead to this chip.
 */
char *gpio_pin(const struct gpio_chip *chip, int offset, struct pin *pin)
{
	const struct gpiochip_info *info = &chip->info;

	if (offset >= (int)info->lines)
		return xasprintf("%s has no line %d, only 0 to %u", info->name, offset,
				 info->lines - 1);
	for (const struct gpio_chip *other = gpio_chips(); other->fd >= 0; other++)
		if (other != chip && streq(other->info.label, info->label))
			return xasprintf("%s and %s are both labelled '%s', so %s", info->name,
					 other->info.name, info->label,
					 "the kernel cannot be told which");
	*pin = (struct pin){ xstrdup(info->label), offset };
	return NULL;
}

static const struct gpio_chip *find_chip(const char *name)
{
	for (const struct gpio_chip *chip = gpio_chips(); chip->fd >= 0; chip++)
		if (streq(name, chip->info.name) ||
		    streq(name, chip->info.name + strlen("gpiochip")))
			return chip;
	return gpio_chip_by_label(name);
}

/* The chip with the one line that is called @name, or NULL */
static const struct gpio_chip *find_line(const char *name, int *offset)
{
	const struct gpio_chip *found = NULL;

	for (const struct gpio_chip *chip = gpio_chips(); *name && chip->fd >= 0; chip++) {
		for (int i = 0; i < (int)chip->info.lines; i++) {
			if (!streq(gpio_line(chip, i).name, name))
				continue;
			if (found)
				die("both %s:%d and %s:%d are called '%s'; give one of those",
				    found->info.name, *offset, chip->info.name, i, name);
			found = chip;
			*offset = i;
		}
	}
	return found;
}

/* @text is a line's name, or CHIP:OFFSET with the chip's name, number or label. */
struct pin gpio_parse(const char *parameter, const char *text)
{
	const char *colon = strrchr(text, ':');
	int offset;
	const struct gpio_chip *chip = find_line(text, &offset);
	struct pin pin;
	char *problem;

	if (!chip && colon && parse_number(colon + 1, 0, INT_MAX, &offset)) {
		char *name = xasprintf("%.*s", (int)(colon - text), text);

		chip = find_chip(name);
		free(name);
	}
	if (!chip)
		die("%s=%s is no pin: give CHIP:OFFSET or a line's name, from 'vinkactl buses'",
		    parameter, text);
	problem = gpio_pin(chip, offset, &pin);
	if (problem)
		die("%s", problem);
	return pin;
}
