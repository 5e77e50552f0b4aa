// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl doctor: the places of a panel that have no tile */

#include "attach/tiles.h"
#include "doctor/gaps.h"
#include "doctor/report.h"
#include "lib/dt.h"

static bool claims(const struct mounting *mounting, const char *panel, int column, int row)
{
	return streq(mounting->panel, panel) && mounting->column == column && mounting->row == row;
}

/* The node of dt_live() that asks for the place, or negative */
static int claiming_node(const char *panel, int column, int row)
{
	int node = 0;

	while ((node = fdt_next_node(dt_live(), node, NULL)) >= 0) {
		struct mounting mounting = mounting_read(dt_live(), node);

		if (claims(&mounting, panel, column, row))
			break;
	}
	return node;
}

/* The name of what was attached or saved for the place, or NULL. Free it. */
static char *claiming_record(const char *panel, int column, int row)
{
	struct tile_record *records = tile_records(panel);
	char *name = NULL;

	for (const struct tile_record *record = records; record && !name; record = record->next)
		if (claims(&record->mounting, panel, column, row))
			name = xstrdup(record->name);
	tile_records_free(records);
	return name;
}

static void report_gap(const struct panel *panel, int column, int row)
{
	const char *name = panel->display->name;
	char *tile = claiming_record(name, column, row);
	int node = tile ? -FDT_ERR_NOTFOUND : claiming_node(name, column, row);

	/* Copies of an overlay have one label, so only the path tells which it is. */
	if (node >= 0)
		tile = dt_path(dt_live(), node);
	if (tile) {
		report(name, "tile missing", "Column %d, row %d is for %s, which is not there.",
		       column, row, tile);
		fix("see the finding for %s. It joins the panel as soon as it works.",
		    dt_string(dt_live(), node, "label") ?: tile);
	} else {
		report(name, "tile missing", "No board is set up for column %d, row %d.", column,
		       row);
		fix("add one with panel=%s cols=%d rows=%d col=%d row=%d,\n"
		    "       or give every tile a smaller cols or rows.",
		    name, panel->face.columns, panel->face.rows, column, row);
	}
	free(tile);
}

void check_gaps(const struct panel *panel)
{
	for (int place = 0; place < panel->places; place++)
		if (!panel->tile[place])
			report_gap(panel, place % panel->face.columns, place / panel->face.columns);
}
