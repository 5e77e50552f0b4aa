// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl doctor: why the device tree has no display */

#include "doctor.h"
#include "dt.h"

#define CAUSE	"overlay not applied"

/* Steps to the next of our overlays in config.txt. @name holds NAME_SIZE bytes. */
static bool next_overlay(FILE *config, char *name)
{
	char line[PATH_MAX];

	while (config && fgets(line, sizeof(line), config))
		if (sscanf(line, " dtoverlay=%255[^,:# \t\r\n]", name) == 1 &&
		    starts_with(name, "vk"))
			return true;
	if (config)
		fclose(config);
	return false;
}

static FILE *open_config(void)
{
	return fopen(FORMAT("%s/config.txt", boot_dir()), "r");
}

/* Returns true if all that config.txt asks for are installed. */
bool check_overlay_files(void)
{
	FILE *config = open_config();
	char name[NAME_SIZE];
	bool ok = true;

	while (next_overlay(config, name)) {
		if (file_exists(boot_dir(), FORMAT("overlays/%s.dtbo", name)))
			continue;
		report(name, CAUSE,
		       FORMAT("config.txt asks for it, but there is no %s/overlays/%s.dtbo.",
			      boot_dir(), name),
		       "correct the name, or install vinka-display again; then reboot.");
		ok = false;
	}
	return ok;
}

/* @label is that of the display that was asked about, or NULL. */
void check_no_overlay(const char *label)
{
	const char *subject = label ?: "no display";
	char name[NAME_SIZE];
	bool asked = false;

	if (!check_overlay_files())
		return;
	for (FILE *config = open_config(); next_overlay(config, name);)
		asked = true;
	if (!file_exists(DT_ROOT, "."))
		report(subject, "no device tree",
		       "Overlays do not apply to this machine, but an I2C chip can be added by name.",
		       "echo vk16k33 0x70 | sudo tee /sys/bus/i2c/devices/i2c-N/new_device");
	else if (!label && asked)
		report(subject, CAUSE,
		       "config.txt asks for an overlay that is installed, but not in the device tree.",
		       "reboot. If you have, move the line under [all], and read 'sudo vclog -m'.");
	else
		report(subject, CAUSE,
		       label ? "No node in the device tree has that label." :
			       "The device tree has no node for a Vinka chip.",
		       FORMAT("add a line such as dtoverlay=vk16k33 to %s/config.txt, and reboot.",
			      boot_dir()));
}
