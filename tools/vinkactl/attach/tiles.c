// SPDX-License-Identifier: GPL-2.0-only
/* The tiles that were attached to a panel or saved for it */

#include "attach/folder.h"
#include "attach/saved.h"
#include "attach/tiles.h"
#include "lib/nodetext.h"

/* NULL if it cannot be read, as while a script fills the folder */
static void *folder_node(const char *dir)
{
	char *text = file_text(dir, "node");
	int bad_line;
	void *fdt = text ? node_from_text(text, &bad_line) : NULL;

	free(text);
	return fdt;
}

/* Frees @fdt, and returns the list's new end. */
static struct tile_record **add_if_tile(struct tile_record **end, const char *panel,
					const char *name, void *fdt)
{
	struct mounting mounting = fdt ? mounting_read(fdt, 0) : (struct mounting){};

	free(fdt);
	if (!mounting_is_tile(&mounting) || !streq(mounting.panel, panel))
		return end;
	*end = zalloc(sizeof(**end));
	(*end)->name = xstrdup(name);
	(*end)->mounting = mounting;
	return &(*end)->next;
}

/* A name that has both a folder and a file is what its folder says. NULL if there are none. */
struct tile_record *tile_records(const char *panel)
{
	glob_t dirs = file_glob(CONFIG_DIR, "*"), files = saved_files();
	struct tile_record *records = NULL, **end = &records;

	for (size_t i = 0; i < dirs.gl_pathc; i++)
		end = add_if_tile(end, panel, basename(dirs.gl_pathv[i]),
				  folder_node(dirs.gl_pathv[i]));
	for (size_t i = 0; i < files.gl_pathc; i++) {
		char *name = saved_name(files.gl_pathv[i]);

		if (!folder_exists(name))
			end = add_if_tile(end, panel, name, saved_node(files.gl_pathv[i]));
		free(name);
	}
	globfree(&dirs);
	globfree(&files);
	return records;
}

void tile_records_free(struct tile_record *records)
{
	while (records) {
		struct tile_record *next = records->next;

		free(records->name);
		free(records);
		records = next;
	}
}
