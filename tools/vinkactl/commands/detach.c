// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl detach */

#include "attach/folder.h"
#include "attach/live.h"
#include "attach/saved.h"
#include "attach/tiles.h"
#include "commands/commands.h"
#include "lib/display.h"
#include "lib/nodetext.h"

static const struct option options[] = {
	{ "forget", no_argument, NULL, 'f' },
	{}
};

/* A script may have given the folder another name than the display's. */
static char *folder_name(const char *name)
{
	struct display *display;
	char *folder;

	if (name && !displays_find(name, &display))
		return xstrdup(name);
	display = display_pick(name);
	folder = node_folder(display->device);
	return xstrdup(folder ? basename(folder) : display->name);
}

static bool is_saved(const char *name)
{
	char *path = saved_path(name);
	bool saved = attachment_name_is_valid(name) && file_exists(path, NULL);

	free(path);
	return saved;
}

static bool is_panel(const char *name)
{
	return path_exists(CLASS_DIR "/%s/tiles", name);
}

static void take_away(const char *name, bool forget)
{
	char *path = saved_path(name);
	bool saved = is_saved(name);

	if (saved && forget && unlink(path))
		die_of_access(path, NULL, errno);
	if (folder_exists(name))
		detach(name);
	if (saved && !forget)
		printf("%s is still saved, and will come back; --forget drops it.\n", name);
	free(path);
}

static noreturn void die_of_absence(const char *name, bool saved)
{
	if (saved)
		die("%s is not attached, only saved; --forget drops that", name);
	die("%s is not attached%s", name, *name && file_exists(CLASS_DIR, name) ?
	    ": it comes from an overlay or new_device" : "");
}

/* With the tiles whose adapters are away. The panel itself need not be there. */
static void take_tiles(const char *panel, bool forget)
{
	struct tile_record *records = tile_records(panel), *record;
	bool attached = false;

	for (record = records; record; record = record->next)
		attached |= folder_exists(record->name);
	if (!attached && !(records && forget))
		die_of_absence(panel, records);
	for (record = records; record; record = record->next)
		take_away(record->name, forget);
	if (is_panel(panel))
		printf("%s stays, with the tiles that come from overlays.\n", panel);
	tile_records_free(records);
}

static int run(struct args *args)
{
	bool forget = false;
	char *name;

	while (next_option(args) != -1)
		forget = true;
	name = folder_name(args->num_words ? args->words[0] : args->display);

	if (is_panel(name) || (!folder_exists(name) && !is_saved(name)))
		take_tiles(name, forget);
	else if (folder_exists(name) || forget)
		take_away(name, forget);
	else
		die_of_absence(name, true);
	free(name);
	return EXIT_SUCCESS;
}

const struct command detach_command = {
	.name = "detach",
	.usage = "[--forget] [NAME]",
	.summary = "take away an attached display",
	.help = "Darken and remove a display that 'vinkactl attach' brought up; as root.\n"
		"The name of a panel stands for all its tiles.\n\n"
		"  --forget                also drop what --save stored\n",
	.options = options,
	.max_words = 1,
	.run = run,
};
