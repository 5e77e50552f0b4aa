// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl overlay */

#include "attach/dts.h"
#include "attach/folder.h"
#include "attach/request.h"
#include "commands/commands.h"
#include "lib/nodetext.h"
#include "lib/panel.h"

/* What made the tiles of @panel, as a list for folders_free(). Other tiles need no overlay. */
static struct attachment **attached_tiles(const struct panel *panel)
{
	struct attachment **list = zalloc((panel->places + 1) * sizeof(*list)), **end = list;

	for (int place = -1; next_tile(panel, &place);) {
		char *folder = node_folder(panel->tile[place]->device);

		if (folder)
			*end++ = folder_read(basename(folder));
		free(folder);
	}
	return list;
}

/* Two overlays cannot both have CLK and DIO, so those that share them go in one. */
static bool goes_with(const struct attachment *attachment, struct attachment *const *chosen)
{
	for (; *chosen; chosen++)
		if (streq(attachment->name, (*chosen)->name) ||
		    attachments_share_gpios(attachment, *chosen))
			return true;
	return false;
}

static char *overlay_of_attached(const char *name)
{
	const struct display *display = display_pick(name);
	struct panel *panel = panel_open(display);
	struct attachment **chosen = attached_tiles(panel), **all;
	int count = 0;
	char *text;

	if (!*chosen)
		die("%s was not attached; it comes from an overlay already, or new_device",
		    display->name);
	all = folders_live();
	for (int i = 0; all[i]; i++) {
		if (goes_with(all[i], chosen))
			all[count++] = all[i];
		else
			attachment_free(all[i]);
	}
	all[count] = NULL;
	if (!count)
		die("%s has gone", display->name);
	text = dts_overlay(all);
	folders_free(all);
	folders_free(chosen);
	panel_close(panel);
	return text;
}

static int run(struct args *args)
{
	struct attachment *list[2] = {};
	char *text;

	expect_no_options(args);
	if (args->num_words)
		list[0] = request_parse(&overlay_command, args->words);
	text = list[0] ? dts_overlay(list) : overlay_of_attached(args->display);
	fputs(text, stdout);
	attachment_free(list[0]);
	free(text);
	return EXIT_SUCCESS;
}

const struct command overlay_command = {
	.name = "overlay",
	.usage = "[BOARD [NAME=VALUE...]]",
	.summary = "print an overlay for this computer",
	.help = "Print the source of an overlay that gives this computer an attached display\n"
		"or panel at boot, or what 'vinkactl attach' would make of the same words.\n"
		"Compile it with: dtc -O dtb -o NAME.dtbo NAME.dtso\n",
	.max_words = INT_MAX,
	.run = run,
};
