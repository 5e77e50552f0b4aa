// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl doctor: finds every display that should be there, and reports on each */

#include "attach/folder.h"
#include "attach/saved.h"
#include "attach/tiles.h"
#include "doctor/attached.h"
#include "doctor/bound.h"
#include "doctor/device.h"
#include "doctor/examine.h"
#include "doctor/node.h"
#include "doctor/overlay.h"
#include "doctor/report.h"
#include "lib/boot.h"
#include "lib/nodetext.h"

static struct {
	const char *only;
	struct tile_record *tiles;	/* of the panel called @only */
	struct display *displays;
	int num_displays;
	int examined;
} doctor;

static bool is_named(const char *name)
{
	return doctor.only && streq(doctor.only, name);
}

/* To ask for a panel is to ask for its tiles too. @panel is empty for what is no tile. */
static bool wanted(const char *name, const char *panel)
{
	bool yes = !doctor.only || is_named(name) || is_named(panel);

	doctor.examined += yes;
	return yes;
}

/* For a folder in configfs, or a saved file */
static bool record_wanted(const char *name)
{
	const struct tile_record *record = doctor.tiles;

	while (record && !streq(record->name, name))
		record = record->next;
	return wanted(name, record ? record->mounting.panel : "");
}

static bool is_bound(int node)
{
	for (int i = 0; i < doctor.num_displays; i++)
		if (dt_live_node(doctor.displays[i].device) == node)
			return true;
	return false;
}

static void examine_node(int node)
{
	const char *subject;
	char *path;

	if (!node_is_candidate(node) || is_bound(node))
		return;
	path = dt_path(dt_live(), node);
	subject = dt_string(dt_live(), node, "label") ?: path;
	if (wanted(subject, dt_string(dt_live(), node, "vinka,panel") ?: ""))
		check_node(subject, node);
	free(path);
}

/* The same chip under the name that the kernel's own driver answers to */
static bool examine_rivals(void)
{
	const void *tree = dt_live();
	int node = -1;
	char *path;

	do
		node = fdt_node_offset_by_compatible(tree, node, "holtek,ht16k33");
	while (node >= 0 && !dt_enabled(tree, node));
	if (node < 0)
		return false;
	path = dt_path(tree, node);
	report(path, "chip taken by another driver",
	       "This node is for the kernel's ht16k33 driver.");
	fix("in %s, replace the overlay that adds it with a vk16k33 one, and reboot.",
	    boot_settings());
	free(path);
	return true;
}

/* Devices from new_device have no node. */
static void examine_nodeless(const char *device)
{
	char *chip = must_read(device, "name");
	struct module *module = module_for_chip(chip);

	/* With no module to ask, Vinka's part numbers are known by their start. */
	if ((module || (starts_with(chip, "vk") && !modules_are_installed())) &&
	    wanted(basename(device), ""))
		check_device(basename(device), device, "i2c", module, chip);
	module_free(module);
	free(chip);
}

static void examine_i2c_devices(void)
{
	glob_t devices = file_glob("/sys/bus/i2c/devices", "[0-9]*-*");

	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *device = devices.gl_pathv[i];
		char *folder = node_folder(device);

		if (!folder && !file_exists(device, "of_node") && !file_exists(device, "vinka"))
			examine_nodeless(device);
		free(folder);
	}
	globfree(&devices);
}

static bool has_display(const char *folder)
{
	bool found = false;

	for (int i = 0; !found && i < doctor.num_displays; i++) {
		char *own = node_folder(doctor.displays[i].device);

		found = own && streq(own, folder);
		free(own);
	}
	return found;
}

static void examine_folders(void)
{
	glob_t folders = file_glob(CONFIG_DIR, "*");

	for (size_t i = 0; i < folders.gl_pathc; i++) {
		const char *name = basename(folders.gl_pathv[i]);

		if (!has_display(folders.gl_pathv[i]) && record_wanted(name))
			check_folder(name);
	}
	globfree(&folders);
}

static void examine_saved(void)
{
	glob_t files = saved_files();

	for (size_t i = 0; i < files.gl_pathc; i++) {
		char *name = saved_name(files.gl_pathv[i]);

		if (record_wanted(name))
			check_saved(name, files.gl_pathv[i], folder_is_live(name));
		free(name);
	}
	globfree(&files);
}

/* Examines the display called @only, or all for NULL. Returns true if all is well. */
bool examine_displays(const char *only)
{
	doctor.only = only;
	doctor.num_displays = displays_find(NULL, &doctor.displays);
	doctor.tiles = only ? tile_records(only) : NULL;
	for (int i = 0; i < doctor.num_displays; i++) {
		const struct display *display = &doctor.displays[i];

		if (wanted(display->name, display->mounting.panel))
			check_bound(display, is_named(display->name));
	}
	for (int node = 0; (node = fdt_next_node(dt_live(), node, NULL)) >= 0;)
		examine_node(node);
	examine_i2c_devices();
	examine_folders();
	examine_saved();
	if (!doctor.examined && (only || !examine_rivals()))
		check_no_overlay(only);
	else if (!only)
		check_overlay_files();
	displays_free(doctor.displays, doctor.num_displays);
	tile_records_free(doctor.tiles);
	return !count_problems();
}
