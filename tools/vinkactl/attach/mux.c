// SPDX-License-Identifier: GPL-2.0-only
/* Which GPIOs have their pins muxed to another function, by the pin controllers' debugfs */

#include "attach/mux.h"
#include "lib/file.h"

#define PINCTRL_DIR	"/sys/kernel/debug/pinctrl"

/* The texts of a pin controller's files; empty for one that it lacks */
struct controller {
	struct controller *next;
	char *pins, *ranges, *muxes;
};

static char *read_optional(const char *dir, const char *name)
{
	return file_text(dir, name) ?: xstrdup("");
}

/* Read once: for each read the kernel asks the hardware about every pin. */
static const struct controller *controllers(void)
{
	static struct controller *first;
	struct controller **end = &first;
	glob_t dirs;

	if (first || access(PINCTRL_DIR, R_OK))
		return first;
	dirs = file_glob(PINCTRL_DIR, "*/");
	for (size_t i = 0; i < dirs.gl_pathc; i++, end = &(*end)->next) {
		*end = zalloc(sizeof(**end));
		(*end)->pins = read_optional(dirs.gl_pathv[i], "pins");
		(*end)->ranges = read_optional(dirs.gl_pathv[i], "gpio-ranges");
		(*end)->muxes = read_optional(dirs.gl_pathv[i], "pinmux-pins");
	}
	globfree(&dirs);
	return first;
}

/* The line of @text that has @part in it, or NULL. Free it. */
static char *find_line(const char *text, const char *part)
{
	char *copy = xstrdup(text), *rest = copy, *line, *found = NULL;

	while (!found && (line = strsep(&rest, "\n"))) {
		char *padded = xasprintf(" %s ", line);

		found = strstr(padded, part) ? xstrdup(line) : NULL;
		free(padded);
	}
	free(copy);
	return found;
}

/*
 * The line of "pins" for a GPIO, where that file does not name it, as on a Raspberry Pi.
 * In "gpio-ranges": 0: pinctrl-bcm2835 GPIOS [512 - 565] PINS [0 - 53]
 */
static char *find_by_range(const struct controller *controller, const char *label, int offset)
{
	char *text = xstrdup(controller->ranges), *rest = text, *line, *pin = NULL;
	char *name = xasprintf(": %s GPIOS ", label);
	int start, first, last;

	while (!pin && (line = strsep(&rest, "\n"))) {
		const char *pins = strstr(line, name) ? strstr(line, " PINS ") : NULL;

		if (pins && sscanf(line, "%d:", &start) == 1 &&
		    sscanf(pins, " PINS [%d - %d]", &first, &last) == 2 &&
		    offset >= start && offset - start <= last - first) {
			char *part = xasprintf(" pin %d (", first + offset - start);

			pin = find_line(controller->pins, part);
			free(part);
		}
	}
	free(name);
	free(text);
	return pin;
}

/*
 * In "pins":        pin 3 (gpio3) 3:pinctrl-bcm2835 ...
 * In "pinmux-pins": pin 3 (gpio3): 3f804000.i2c (GPIO UNCLAIMED) function alt0 group gpio3
 *               or: pin 3 (PA3): device 1c2ac00.i2c function i2c0 group PA3
 */
static char *mux_owner_in(const struct controller *controller, const char *label, int offset)
{
	char *part = xasprintf(") %d:%s ", offset, label);
	char *pin = find_line(controller->pins, part) ?: find_by_range(controller, label, offset);
	char *mux = NULL, *owner = NULL;
	const char *device, *function;

	if (pin) {
		free(part);
		part = xasprintf(" %.*s(", (int)strcspn(pin, "("), pin);
		mux = find_line(controller->muxes, part);
	}
	device = mux ? strstr(mux, "): ") : NULL;
	function = device ? strstr(device, " function ") : NULL;
	if (function) {
		device += strlen(starts_with(device, "): device ") ? "): device " : "): ");
		function += strlen(" function ");
		if (!starts_with(function, "gpio"))
			owner = xasprintf("%.*s (function %.*s)", (int)strcspn(device, " "), device,
					  (int)strcspn(function, " "), function);
	}
	free(part);
	free(pin);
	free(mux);
	return owner;
}

char *mux_owner(const char *label, int offset)
{
	char *owner = NULL;

	for (const struct controller *each = controllers(); each && !owner; each = each->next)
		owner = mux_owner_in(each, label, offset);
	return owner;
}
