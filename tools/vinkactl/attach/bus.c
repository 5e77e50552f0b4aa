// SPDX-License-Identifier: GPL-2.0-only
/* This computer's I2C and SPI buses, from sysfs alone */

#include "attach/bus.h"
#include "lib/nodetext.h"

#define I2C_DIR	"/sys/bus/i2c/devices"
#define SPI_DIR	"/sys/class/spi_master"

glob_t bus_dirs(enum bus_kind kind)
{
	return kind == BUS_I2C ? file_glob(I2C_DIR, "i2c-[0-9]*") : file_glob(SPI_DIR, "spi*");
}

char *bus_dir(enum bus_kind kind, int number)
{
	return xasprintf(kind == BUS_I2C ? I2C_DIR "/i2c-%d" : SPI_DIR "/spi%d", number);
}

int bus_number(const char *dir)
{
	const char *name = basename(dir);

	return atoi(name + strlen(starts_with(name, "spi") ? "spi" : "i2c-"));
}

static void need_bus(enum bus_kind kind, int number)
{
	char *dir = bus_dir(kind, number);

	if (!file_exists(dir, NULL))
		die("there is no bus %s; 'vinkactl buses' lists those that are on", basename(dir));
	free(dir);
}

/* Counts the adapters with this name, or without @whole this part of one, in either case. */
static int find_adapters(const char *text, bool whole, int *number, char **list)
{
	glob_t dirs = bus_dirs(BUS_I2C);
	int count = 0;

	for (size_t i = 0; i < dirs.gl_pathc; i++) {
		char *name = must_read(dirs.gl_pathv[i], "name");

		if (whole ? !strcasecmp(name, text) : *text && strcasestr(name, text)) {
			*number = bus_number(dirs.gl_pathv[i]);
			append(list, " %d", *number);
			count++;
		}
		free(name);
	}
	globfree(&dirs);
	return count;
}

/* @text is 7, i2c-7, /dev/i2c-7, or enough of an adapter's name to tell it from the others. */
int bus_parse_i2c(const char *text)
{
	const char *digits = starts_with(text, "/dev/") ? basename(text) : text;
	char *list = NULL;
	int number, count;

	if (parse_number(digits + (starts_with(digits, "i2c-") ? strlen("i2c-") : 0), 0, INT_MAX,
			 &number)) {
		need_bus(BUS_I2C, number);
		return number;
	}
	count = find_adapters(text, true, &number, &list) ?:
		find_adapters(text, false, &number, &list);
	if (!count)
		die("no I2C bus is called '%s'; 'vinkactl buses' lists them", text);
	if (count > 1)
		die("'%s' names several I2C buses; give one of:%s", text, list);
	free(list);
	return number;
}

/* @text is 0.1 or spi0.1. */
void bus_parse_spi(const char *text, int *bus, int *chip_select)
{
	char *copy = xstrdup(text + (starts_with(text, "spi") ? strlen("spi") : 0)), *rest = copy;

	if (!parse_number(strsep(&rest, "."), 0, INT_MAX, bus) || !rest ||
	    !parse_number(rest, 0, INT_MAX, chip_select))
		die("spi=%s is no bus and chip select, such as 0.1", text);
	free(copy);
	need_bus(BUS_SPI, *bus);
}

glob_t bus_devices(enum bus_kind kind, int number)
{
	char *dir = bus_dir(kind, number);
	glob_t devices = file_glob(dir, kind == BUS_I2C ? "[0-9]*-????" : "spi[-0-9]*");

	free(dir);
	return devices;
}

/* An attached SPI device may be named after its node, so ask that. */
static int attached_address(const char *device)
{
	char *folder = node_folder(device), *text = folder ? must_read(folder, "node") : NULL;
	int line, address = -1;
	void *fdt = text ? node_from_text(text, &line) : NULL;

	if (fdt)
		address = dt_number(fdt, 0, "reg", -1);
	free(fdt);
	free(text);
	free(folder);
	return address;
}

/* The address or chip select of one of bus_devices(), or -1 */
int bus_address(enum bus_kind kind, const char *device)
{
	unsigned int address;

	if (sscanf(basename(device), kind == BUS_I2C ? "%*d-%x" : "spi%*d.%u", &address) == 1)
		return address;
	return attached_address(device);
}

/* Who has that device, to follow "taken by" */
char *bus_device_owner(const char *device)
{
	glob_t displays = file_glob(device, "vinka/*");
	char *driver = file_link(device, "driver"), *owner;

	if (displays.gl_pathc)
		owner = xasprintf("the display %s", basename(displays.gl_pathv[0]));
	else if (driver)
		owner = xasprintf("the driver %s", basename(driver));
	else
		owner = xasprintf("the device %s, which has no driver", basename(device));
	free(driver);
	globfree(&displays);
	return owner;
}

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

void buses_print(enum bus_kind kind)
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
