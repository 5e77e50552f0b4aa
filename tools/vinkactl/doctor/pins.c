// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl doctor: who has the pins of a display. Most users may not ask, and learn nothing. */

#include <fcntl.h>
#include <sys/ioctl.h>

#include "attach/folder.h"
#include "attach/gpio.h"
#include "attach/mux.h"
#include "doctor/pins.h"
#include "doctor/report.h"
#include "lib/nodetext.h"

/* Asks about the line without requesting it. */
static bool read_info(int controller, struct gpiochip_info *chip, struct gpio_v2_line_info *line)
{
	char *dir = dt_live_device(GPIO_DIR, controller);
	char *path = dir ? path_join("/dev", basename(dir)) : NULL;
	int fd = path ? open(path, O_RDONLY) : -1;
	bool known = fd >= 0 && !ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, chip) &&
		     !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, line);

	if (fd >= 0)
		close(fd);
	free(path);
	free(dir);
	return known;
}

/* Many pin controllers hand out such a pin as a GPIO all the same, and the last user wins. */
static bool check_mux(const char *subject, const char *use, const char *chip, int offset)
{
	char *owner = mux_owner(chip, offset);

	if (!owner)
		return true;
	report(subject, "pin muxed elsewhere", "GPIO %d (%s) belongs to %s. Only one can work.",
	       offset, use, owner);
	fix("switch that device off, or choose another pin; then reboot.");
	free(owner);
	return false;
}

/* A host that runs has its lines itself. */
static bool check_pin(const char *subject, const char *property, int controller, __u32 pin,
		      bool runs)
{
	struct gpio_v2_line_info line = { .offset = pin };
	struct gpiochip_info chip;

	if (!read_info(controller, &chip, &line))
		return true;
	if (!check_mux(subject, property, chip.label, pin))
		return false;
	if (runs || !(line.flags & GPIO_V2_LINE_FLAG_USED))
		return true;
	report(subject, "pins busy", "GPIO %u (%s) is in use by %s.", pin, property,
	       *line.consumer ? line.consumer : "another function of the pin");
	fix(FREE_THE_PIN);
	return false;
}

static bool check_host(const char *subject, int host, bool runs)
{
	static const char *const names[] = { "cs-gpios", "sck-gpios", "mosi-gpios", "miso-gpios" };
	const void *tree = dt_live();
	bool ok = true;

	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		int count, at = 0;
		const fdt32_t *cells = dt_cells(tree, host, names[i], &count);

		while (at + 1 < count) {
			int controller = fdt_node_offset_by_phandle(tree, fdt32_ld(&cells[at]));

			if (controller < 0)
				break;
			ok &= check_pin(subject, names[i], controller, fdt32_ld(&cells[at + 1]),
					runs);
			at += 1 + larger(dt_number(tree, controller, "#gpio-cells", 2), 0);
		}
	}
	return ok;
}

/* Returns true unless a pin of the node @host, which has no driver, is known to be taken. */
bool check_pins(const char *subject, int host)
{
	return check_host(subject, host, false);
}

void check_muxes(const struct display *display)
{
	char *folder = node_folder(display->device);
	struct attachment *attachment = folder ? folder_read(basename(folder)) : NULL;
	int node = dt_live_node(display->device);
	int host = node < 0 ? node : fdt_parent_offset(dt_live(), node);

	if (dt_is_gpio_host(dt_live(), host))
		check_host(display->name, host, true);
	for (int role = 0; attachment && role < NUM_ROLES; role++) {
		const struct pin *pin = &attachment->pins[role];

		if (pin->chip)
			check_mux(display->name, role_names[role], pin->chip, pin->offset);
	}
	attachment_free(attachment);
	free(folder);
}
