// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl attach */

#include <sys/wait.h>

#include "attach/folder.h"
#include "attach/live.h"
#include "attach/request.h"
#include "attach/saved.h"
#include "commands/commands.h"
#include "lib/nodetext.h"
#include "lib/panel.h"

static const struct option options[] = {
	{ "save", no_argument, NULL, 's' },
	{ "saved", no_argument, NULL, 'S' },
	{}
};

static void restore(const char *path)
{
	char *name = saved_name(path), *problem, *absent;
	struct attachment *attachment;

	/* Every message names the file. */
	program_invocation_short_name = xasprintf("vinkactl: %s", path);
	if (folder_is_live(name))
		return;
	attachment = saved_read(path, &problem, &absent);
	if (problem)
		die("%s; skipped", problem);
	if (absent)
		return;
	attach_start(attachment);
	attach_keep();
	printf("Attached %s.\n", name);
}

/* Each in a process of its own, so that whatever ends one leaves the others to go on. */
static int restore_all(void)
{
	glob_t files = saved_files();
	int result = EXIT_SUCCESS, status;

	if (files.gl_pathc)
		attach_lock();
	for (size_t i = 0; i < files.gl_pathc; i++) {
		pid_t child = fork();

		if (!child) {
			restore(files.gl_pathv[i]);
			exit(EXIT_SUCCESS);
		}
		if (child < 0 || waitpid(child, &status, 0) < 0)
			die("cannot start a process: %m");
		if (status)
			result = EXIT_FAILURE;
	}
	globfree(&files);
	attach_unlock();
	attach_await_udev();
	return result;
}

/* Returns false if it was not attached. */
static bool save_chip(const struct display *display)
{
	char *folder = node_folder(display->device);
	struct attachment *attachment;

	if (!folder)
		return false;
	attach_lock();
	attachment = folder_read(basename(folder));
	/* A script may have named the folder otherwise, and the file names the display. */
	free(attachment->name);
	attachment->name = xstrdup(display->name);
	saved_write(attachment);
	printf("Saved %s in " SAVED_DIR ".\n", attachment->name);
	attachment_free(attachment);
	free(folder);
	return true;
}

static int save_attached(const char *name)
{
	struct panel *panel = panel_open(display_pick(name));
	bool any = false;

	for (int place = -1; next_tile(panel, &place);)
		any |= save_chip(panel->tile[place]);
	if (!any)
		die("%s was not attached, so there is nothing to save", panel->display->name);
	panel_close(panel);
	return EXIT_SUCCESS;
}

static void describe_place(const struct attachment *attachment)
{
	struct mounting mounting = mounting_read(attachment->fdt, 0);
	struct panel *panel;

	if (!mounting_is_tile(&mounting))
		return;
	panel = panel_open(display_pick(mounting.panel));
	printf("The panel %s has %d of its %d tiles.\n", panel->display->dir,
	       panel->places - panel_missing(panel), panel->places);
	panel_close(panel);
}

static int run(struct args *args)
{
	struct attachment *attachment;
	bool save = false, saved = false;
	int option;

	while ((option = next_option(args)) != -1) {
		save |= option == 's';
		saved |= option == 'S';
	}
	if (saved && (save || args->num_words))
		usage_error(&attach_command, "--saved takes nothing else; did you mean --save?");
	if (saved)
		return restore_all();
	if (save && !args->num_words)
		return save_attached(args->display);
	if (!args->num_words)
		usage_error(&attach_command, "say which board; 'vinkactl boards' lists them");

	attach_lock();
	attachment = request_parse(&attach_command, args->words);
	attach_start(attachment);
	if (save)
		saved_write(attachment);
	attach_keep();
	attach_unlock();
	attach_await_udev();
	printf("Attached " CLASS_DIR "/%s%s.\n", attachment->name,
	       save ? ", and saved it in " SAVED_DIR : "");
	describe_place(attachment);
	attachment_free(attachment);
	return EXIT_SUCCESS;
}

const struct command attach_command = {
	.name = "attach",
	.usage = "[--save] BOARD [NAME=VALUE...]",
	.summary = "bring up a display now, with no overlay",
	.help = "Bring up a shipped BOARD, or your own .dtbo file. This needs root.\n\n"
		"  bus=N                   an I2C bus's number, or a part of its name\n"
		"  addr=0x71               the I2C address, if it is not the board's default\n"
		"  stb=PIN clk=PIN dio=PIN a three-wire chip's pins: CHIP:OFFSET or a line's name\n"
		"  spi=BUS.SELECT          a hardware SPI host, in place of those\n"
		"  label=NAME              what to call the display\n"
		"  rotate=180 mirror       how the board is mounted\n"
		"  panel=NAME              make it a tile of that panel, of cols= by rows= tiles,\n"
		"                          at col= and row=; it is called NAME-COL-ROW\n\n"
		"'vinkactl boards' lists the other parameters, and 'vinkactl buses' the places.\n\n"
		"  --save                  bring it back at boot, and when its adapter is plugged\n"
		"                          in; with no BOARD, save a display that is attached\n"
		"  --saved                 attach each saved display whose bus is here\n",
	.options = options,
	.max_words = INT_MAX,
	.run = run,
};
