// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl buses */

#include "attach/bus.h"
#include "attach/gpio.h"
#include "attach/mux.h"
#include "commands/commands.h"

static void print_devices(enum bus_kind kind, int bus)
{
	glob_t devices = bus_devices(kind, bus);

	for (size_t i = 0; i < devices.gl_pathc; i++) {
		char *owner = bus_device_owner(devices.gl_pathv[i]);
		int address = bus_address(kind, devices.gl_pathv[i]);

		if (kind == BUS_I2C)
			printf("    addr=0x%02x  taken by %s\n", address, owner);
		else
			printf("    spi=%d.%d  taken by %s\n", bus, address, owner);
		free(owner);
	}
	globfree(&devices);
}

static void print_buses(enum bus_kind kind)
{
	glob_t dirs = bus_dirs(kind);

	printf("%s buses:%s\n", kind == BUS_I2C ? "I2C" : "SPI",
	       dirs.gl_pathc ? "" : " none is on");
	for (size_t i = 0; i < dirs.gl_pathc; i++) {
		const char *dir = dirs.gl_pathv[i];
		char *name = kind == BUS_I2C ? must_read(dir, "name") : file_link(dir, "device");
		int bus = bus_number(dir);

		if (kind == BUS_I2C)
			printf("  bus=%d  %s\n", bus, name);
		else
			printf("  spi=%d.SELECT  %s\n", bus, name ? basename(name) : "");
		print_devices(kind, bus);
		free(name);
	}
	globfree(&dirs);
}

static void print_line(const struct gpio_chip *chip, int offset)
{
	struct gpio_v2_line_info line = gpio_line(chip, offset);
	char *mux = mux_owner(chip->info.label, offset);

	printf("    %s:%d%s%s", chip->info.name, offset, *line.name ? "  " : "", line.name);
	if (mux)
		printf("  muxed to %s", mux);
	else if (line.flags & GPIO_V2_LINE_FLAG_USED)
		printf("  taken by '%s'", *line.consumer ? line.consumer : "the kernel");
	putchar('\n');
	free(mux);
}

static bool gpios_are_readable(void)
{
	glob_t devices = file_glob("/dev", "gpiochip*");
	bool readable = true;

	for (size_t i = 0; i < devices.gl_pathc; i++)
		readable &= !access(devices.gl_pathv[i], R_OK);
	globfree(&devices);
	return readable;
}

static int run(struct args *args)
{
	expect_no_options(args);
	print_buses(BUS_I2C);
	print_buses(BUS_SPI);
	if (!gpios_are_readable()) {
		puts("GPIO lines: use sudo to see them");
		return EXIT_SUCCESS;
	}
	printf("GPIO lines:%s\n", gpio_chips()->fd < 0 ? " none" : "");
	for (const struct gpio_chip *chip = gpio_chips(); chip->fd >= 0; chip++) {
		printf("  %s  %s\n", chip->info.name, chip->info.label);
		for (int offset = 0; offset < (int)chip->info.lines; offset++)
			print_line(chip, offset);
	}
	return EXIT_SUCCESS;
}

const struct command buses_command = {
	.name = "buses",
	.usage = "",
	.summary = "list the I2C buses, SPI buses and GPIO lines",
	.help = "List the places that 'vinkactl attach' takes, and who has each already.\n"
		"It only reads, and sends nothing on any bus.\n",
	.run = run,
};
