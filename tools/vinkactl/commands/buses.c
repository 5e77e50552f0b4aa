// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl buses */

#include "attach/bus.h"
#include "attach/gpio.h"
#include "attach/mux.h"
#include "commands/commands.h"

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
	buses_print(BUS_I2C);
	buses_print(BUS_SPI);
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
