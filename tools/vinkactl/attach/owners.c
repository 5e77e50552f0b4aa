// SPDX-License-Identifier: GPL-2.0-only
/* Who has what a display is about to take */

#include "attach/bus.h"
#include "attach/folder.h"
#include "attach/gpio.h"
#include "attach/mux.h"
#include "attach/owners.h"
#include "lib/display.h"

/* What the driver calls an INT line, which any number of its chips may share */
#define INT_CONSUMER	"vinka-int"

static void check_address(const struct attachment *attachment)
{
	glob_t devices = bus_devices(attachment->kind, attachment->bus);
	int address = attachment_address(attachment);

	for (size_t i = 0; i < devices.gl_pathc; i++) {
		if (bus_address(attachment->kind, devices.gl_pathv[i]) != address)
			continue;
		if (attachment->kind == BUS_I2C)
			die("0x%02x on i2c-%d is taken by %s", address, attachment->bus,
			    bus_device_owner(devices.gl_pathv[i]));
		die("spi%d.%d is taken by %s; 'vinkactl overlay' with the same words %s",
		    attachment->bus, address, bus_device_owner(devices.gl_pathv[i]),
		    "writes an overlay that replaces it");
	}
	globfree(&devices);
}

static bool may_share(const struct attachment *new, const struct attachment *old, enum role role)
{
	return role == ROLE_INT || (role != ROLE_STB && attachments_share_gpios(new, old));
}

static void check_pin(const struct attachment *attachment, enum role role,
		      struct attachment *const *others)
{
	const struct pin *pin = &attachment->pins[role];
	const struct gpio_chip *chip = gpio_chip_by_label(pin->chip);
	struct gpio_v2_line_info line;
	char *subject, *mux;

	if (!chip)
		die("no GPIO chip is labelled '%s'", pin->chip);
	subject = xasprintf("%s=%s:%d", role_names[role], chip->info.name, pin->offset);
	line = gpio_line(chip, pin->offset);

	for (; *others; others++) {
		for (enum role used = 0; used < NUM_ROLES; used++) {
			if (!pin_equal(pin, &(*others)->pins[used]))
				continue;
			if (used != role || !may_share(attachment, *others, role))
				die("%s is taken by the display %s, as its %s", subject,
				    (*others)->name, role_names[used]);
			line.flags &= ~GPIO_V2_LINE_FLAG_USED;
		}
	}

	mux = mux_owner(pin->chip, pin->offset);
	if (mux)
		die("%s is muxed to %s", subject, mux);
	if (line.flags & GPIO_V2_LINE_FLAG_USED &&
	    !(role == ROLE_INT && streq(line.consumer, INT_CONSUMER)))
		die("%s is taken by '%s'", subject, *line.consumer ? line.consumer : "the kernel");
	free(subject);
}

static void check_place(const struct attachment *attachment)
{
	struct mounting new = mounting_read(attachment->fdt, 0);
	struct display *displays;
	int count;

	if (!mounting_is_tile(&new))
		return;
	count = displays_find(NULL, &displays);
	for (int i = 0; i < count; i++) {
		const struct mounting *old = &displays[i].mounting;

		if (streq(old->panel, new.panel) && old->column == new.column &&
		    old->row == new.row)
			die("column %d, row %d of %s is taken by %s; give another col= or row=",
			    new.column, new.row, new.panel, displays[i].name);
	}
	displays_free(displays, count);
}

/* Ends the program, naming the owner. The kernel refuses most of these too, but not a mux. */
void refuse_if_taken(const struct attachment *attachment)
{
	struct attachment **others = folders_live();

	if (attachment->kind != BUS_GPIO)
		check_address(attachment);
	for (enum role role = 0; role < NUM_ROLES; role++)
		if (attachment->pins[role].chip)
			check_pin(attachment, role, others);
	check_place(attachment);
	if (folder_is_live(attachment->name) || file_exists(CLASS_DIR, attachment->name) ||
	    file_exists("/sys/class/backlight", attachment->name))
		die("the name '%s' is taken; give another with label=", attachment->name);
	folders_free(others);
}
