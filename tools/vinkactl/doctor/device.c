// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl doctor: a device that lacks its driver */

#include "doctor/device.h"
#include "doctor/module.h"
#include "doctor/pins.h"
#include "doctor/report.h"
#include "lib/dt.h"
#include "lib/file.h"
#include "lib/klog.h"

static const char *probe_error(const char *name, const char *driver)
{
	return klog_last("%s %s: error -*", driver, name) ?:
	       klog_last("* %s: deferred probe pending*", name) ?:
	       klog_last("%s*%s*failed with error*", driver, name);
}

/* The driver is there, even if @driver is NULL for want of its name. The log says the rest. */
void check_probe(const char *subject, const char *device, const char *bus, const char *driver)
{
	const char *name = basename(device), *error = probe_error(name, driver ?: "*");
	char *retry = xasprintf("echo %s | sudo tee /sys/bus/%s/", name, bus);

	if (driver)
		append(&retry, "drivers/%s/bind", driver);
	else
		append(&retry, "drivers_probe");

	if (!klog_readable()) {
		report(subject, "not bound",
		       "The reason is in the kernel's log, which is closed to you.");
		fix("sudo vinkactl doctor");
	} else if (!error) {
		report(subject, "not bound", "The kernel's log gives no reason.");
		fix("%s", retry);
	} else if (strstr(error, "panel \"")) {
		report(subject, "tile refused", "%s", error);
		fix("give each tile the same cols and rows, its own col and row inside them,\n"
		    "       and the same shape after rotate; and the panel a name of its own.\n"
		    "       Then %s.",
		    file_exists(device, "of_node") ? "reboot" : "attach it again");
	} else if (strstr(error, "no answer") && streq(bus, "i2c")) {
		report(subject, "no answer at the address", "%s", error);
		fix("check power, SDA and SCL, and that %s is the board's.\n"
		    "       Then reboot, or: %s",
		    file_exists(device, "of_node") ? "the overlay's addr" : "the address", retry);
	} else if (strstr(error, "no answer")) {
		report(subject, "no answer", "%s", error);
		fix("look for the SPI host's errors in dmesg, and check STB, CLK and DIO.\n"
		    "       Then reboot, or: %s", retry);
	} else if (strstr(error, "-EBUSY")) {
		report(subject, "pins busy", "%s", error);
		fix(FREE_THE_PIN);
	} else if (strstr(error, "-EINVAL") || strstr(error, "error -22")) {
		report(subject, "wiring refused", "%s", error);
		fix("correct that in the overlay or its parameters, and reboot.");
	} else {
		report(subject, "not bound", "%s", error);
		fix("remove that cause, then: %s", retry);
	}
	free(retry);
}

void report_taken(const char *subject, const char *device)
{
	char *driver = file_link(device, "driver");
	int node = dt_live_node(device);
	char *path = node >= 0 ? dt_path(dt_live(), node) : NULL;

	report(subject, "chip taken by another driver", "%s belongs to %s%s%s.", basename(device),
	       driver ? basename(driver) : "another device", path ? ", by the node " : "",
	       path ?: "");
	fix("%sblacklist its driver, and reboot.", path ? "remove the other overlay or " : "");
	free(path);
	free(driver);
}

static void report_wrong_bus(const char *subject, const char *device, const char *part, bool i2c)
{
	report(subject, "wrong bus", "The %s is %s, and %s is on %s.", part,
	       i2c ? "an I2C chip" : "a three-wire chip", basename(device), i2c ? "SPI" : "I2C");
	fix("remove that device, and put the chip on %s.",
	    i2c ? "an I2C bus" : "three GPIOs (stb, clk and dio) or on SPI");
}

/* @module is the one for @part, or NULL if none is installed. */
void check_device(const char *subject, const char *device, const char *bus,
		  const struct module *module, const char *part)
{
	char *driver = file_link(device, "driver");

	if (driver && !streq(basename(driver), module ? module->name : part))
		report_taken(subject, device);
	else if (module && module->bus && !streq(module->bus, bus))
		report_wrong_bus(subject, device, part, streq(module->bus, "i2c"));
	else if (check_module(subject, bus, module, part))
		check_probe(subject, device, bus, module ? module->name : NULL);
	free(driver);
}
