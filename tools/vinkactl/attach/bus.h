/* SPDX-License-Identifier: GPL-2.0-only */
/* This computer's I2C and SPI buses, from sysfs alone. Free the strings that these return. */
#ifndef ATTACH_BUS_H
#define ATTACH_BUS_H

#include "attach/attachment.h"
#include "lib/file.h"

glob_t bus_dirs(enum bus_kind kind);
char *bus_dir(enum bus_kind kind, int number);
int bus_number(const char *dir);
int bus_parse_i2c(const char *text);
void bus_parse_spi(const char *text, int *bus, int *chip_select);

glob_t bus_devices(enum bus_kind kind, int number);
int bus_address(enum bus_kind kind, const char *device);
char *bus_device_owner(const char *device);
void buses_print(enum bus_kind kind);

#endif
