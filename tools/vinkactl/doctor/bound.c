// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl doctor: a display that has its driver */

#include <grp.h>
#include <sys/stat.h>

#include "attach/saved.h"
#include "doctor/bound.h"
#include "doctor/gaps.h"
#include "doctor/pins.h"
#include "doctor/report.h"
#include "lib/nodetext.h"

static void advise_on_permission(const struct stat *info, int mode)
{
	const struct group *group = getgrgid(info->st_gid);

	if (!info->st_gid || !(info->st_mode & mode << 3))
		fix("use sudo, or install vinka-display's udev rules and reboot.");
	else if (group)
		fix("sudo usermod -aG %s $USER, then log in again.", group->gr_name);
	else
		fix("sudo usermod -aG %u $USER, then log in again.", info->st_gid);
}

/* Returns true if we may use the file, or it is not there. */
static bool check_permission(const struct display *display, const char *dir, const char *name,
			     int mode)
{
	char *path = dir ? path_join(dir, name) : NULL;
	struct stat info;
	bool allowed = !path || stat(path, &info) || !access(path, mode);

	if (!allowed) {
		report(display->name, "no permission", "You may not %s %s.",
		       mode == W_OK ? "write" : "read", path);
		advise_on_permission(&info, mode);
	}
	free(path);
	return allowed;
}

static void check_permissions(const struct display *display)
{
	const char *text = file_exists(display->dir, "message") ? "message" : "raw";
	const char *backlight = display_is_tile(display) ? NULL : display->backlight;
	char *keypad = display_keypad(display);

	if (check_permission(display, display->dir, text, W_OK) &&
	    check_permission(display, backlight, "brightness", W_OK))
		check_permission(display, keypad, NULL, R_OK);
	free(keypad);
}

static bool is_three_wire(const struct display *display)
{
	return starts_with(basename(display->device), "spi");
}

static void report_silence(const struct display *display)
{
	const char *device = basename(display->device);

	if (is_three_wire(display)) {
		report(display->name, "no answer", "The SPI host fails to send to the %s at %s.",
		       display->chip, device);
		fix("look for the host's errors in dmesg. The picture comes back by itself.");
	} else {
		report(display->name, "no answer at the address",
		       "The %s at %s answered at first, and has stopped.", display->chip, device);
		fix("check its power and wires. The picture comes back by itself.");
	}
}

/* Other drivers for these chips take their wiring from properties such as tm16xx,digits. */
static const char *foreign_property(const void *fdt)
{
	const char *name;
	int property;

	fdt_for_each_property_offset(property, fdt, 0) {
		fdt_getprop_by_offset(fdt, property, &name, NULL);
		if (strchr(name, ',') && !starts_with(name, "vinka,") &&
		    !starts_with(name, "linux,") &&
		    (strstr(name, "digit") || strstr(name, "grid") || strstr(name, "segment")))
			return name;
	}
	return NULL;
}

static void report_no_wiring(const struct display *display)
{
	const char *foreign = foreign_property(display->fdt);
	char *folder = node_folder(display->device);

	if (foreign)
		report(display->name, "binding not supported",
		       "Its wiring is in %s, which is for another driver.", foreign);
	else
		report(display->name, "no wiring",
		       "Its description names no digits, so only raw can light it.");
	fix("%svinkactl -d %s wire", folder ? "sudo " : "", display->name);
	free(folder);
}

static void describe_attached(const struct display *display)
{
	char *folder = node_folder(display->device);
	char *saved = folder ? saved_path(basename(folder)) : NULL;

	if (saved && !file_exists(saved, NULL))
		printf("  It is attached until the next boot. To keep it: sudo vinkactl -d %s %s\n",
		       display->name, "attach --save");
	free(saved);
	free(folder);
}

static void describe_healthy(const struct panel *panel)
{
	const struct display *display = panel->display;

	printf("%s: ok\n", display->name);
	if (display_is_tile(display))
		printf("  It is column %d, row %d of %s.\n", display->mounting.column,
		       display->mounting.row, display->mounting.panel);
	else if (panel_is_dark(panel))
		printf("  It has been given nothing to show. Try: vinkactl -d %s test\n",
		       display->name);
	if (is_three_wire(display))
		puts("  Three-wire chips confirm nothing: if it stays dark, check the wires.");
	if (is_three_wire(display) && geteuid())
		puts("  With sudo, the doctor also sees whether its pins are muxed elsewhere.");
	describe_attached(display);
}

static void check_backlight(const struct display *display)
{
	if (!display_brightness(display)) {
		report(display->name, "brightness 0", "At step 0 the display is off.");
		fix("vinkactl -d %s brightness 50%%", basename(display->panel_dir));
	}
	if (display_blanked(display)) {
		report(display->name, "backlight powered down", "bl_power is not 0.");
		fix("echo 0 | sudo tee %s/bl_power", display->backlight);
	}
}

static void check_tiles_answer(const struct panel *panel)
{
	for (int place = -1; next_tile(panel, &place);) {
		const char *tile = panel->tile[place]->name;

		if (display_answers(panel->tile[place]))
			continue;
		report(panel->display->name, "tile does not answer", "%s has stopped.", tile);
		fix("see the finding for %s. The other tiles go on.", tile);
	}
}

/* With @alone, a tile's panel is not examined, so the tile tells of their backlight. */
void check_bound(const struct display *display, bool alone)
{
	struct panel *panel = panel_open(display);
	int before = count_problems();

	if (display_has_tiles(display)) {
		check_gaps(panel);
		check_tiles_answer(panel);
	} else if (!display_answers(display)) {
		report_silence(display);
	}
	if (alone || !display_is_tile(display))
		check_backlight(display);
	if (wiring_is_empty(&display->wiring) && dt_has(display->fdt, 0, "compatible"))
		report_no_wiring(display);
	check_muxes(display);
	check_permissions(display);
	if (count_problems() == before)
		describe_healthy(panel);
	panel_close(panel);
}
