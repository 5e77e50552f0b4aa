// SPDX-License-Identifier: GPL-2.0-only
/* A display with the chips that show it */

#include "lib/panel.h"

static void drop_tile(struct panel *panel, int place)
{
	if (panel->tile[place] && panel->tile[place] != panel->display)
		displays_free((struct display *)panel->tile[place], 1);
	panel->tile[place] = NULL;
	panel->face.tile[place].wiring = NULL;
}

static void set_tile(struct panel *panel, int place, const struct display *tile)
{
	panel->tile[place] = tile;
	panel->face.tile[place].wiring = &tile->wiring;
	/* A lone display's own turn is its panel's. */
	if (display_is_tile(tile))
		panel->face.tile[place].turn = tile->mounting.turn;
}

/* @name is empty for a tile that is missing. */
static void update_tile(struct panel *panel, int place, const char *name)
{
	struct display *tile;

	if (panel->tile[place] && streq(panel->tile[place]->name, name))
		return;
	drop_tile(panel, place);
	if (!*name)
		return;
	if (displays_find(name, &tile))
		set_tile(panel, place, tile);
	else
		displays_free(tile, 0);
}

/* The file has "COLUMN ROW NAME" for each place, row by row. */
static void read_tiles(struct panel *panel)
{
	char *text = must_read(panel->display->dir, "tiles"), *rest = text, *line;
	int place = 0, column = 0, row = 0, used;

	while ((line = strsep(&rest, "\n"))) {
		if (place == MAX_TILES || sscanf(line, "%2d %2d%n", &column, &row, &used) != 2)
			die("%s/tiles holds '%s', which is no place", panel->display->dir, line);
		update_tile(panel, place++, line + used + (line[used] == ' '));
	}
	if (column < 0 || (column + 1) * (row + 1) != place)
		die("%s/tiles does not list each place once", panel->display->dir);
	while (panel->places > place)
		drop_tile(panel, --panel->places);
	panel->places = place;
	panel->face.columns = column + 1;
	panel->face.rows = row + 1;
	free(text);
}

/* Catches up with tiles that have come or gone, and with a new rotation. */
void panel_refresh(struct panel *panel)
{
	if (display_has_tiles(panel->display))
		read_tiles(panel);
	panel->face.turn = turn_read(panel->display->panel_dir, (struct turn){});
}

/* @display must outlive the result. */
struct panel *panel_open(const struct display *display)
{
	struct panel *panel = zalloc(sizeof(*panel));

	panel->display = display;
	if (!display_has_tiles(display)) {
		panel->places = 1;
		panel->face.columns = 1;
		panel->face.rows = 1;
		set_tile(panel, 0, display);
	}
	panel_refresh(panel);
	return panel;
}

void panel_close(struct panel *panel)
{
	for (int place = 0; place < panel->places; place++)
		drop_tile(panel, place);
	free(panel);
}

/* Moves *@place, which starts at -1, to the next tile that is there; false after the last. */
bool next_tile(const struct panel *panel, int *place)
{
	while (++*place < panel->places)
		if (panel->tile[*place])
			return true;
	return false;
}

int panel_missing(const struct panel *panel)
{
	int missing = panel->places;

	for (int place = -1; next_tile(panel, &place);)
		missing--;
	return missing;
}

bool panel_is_dark(const struct panel *panel)
{
	for (int place = -1; next_tile(panel, &place);) {
		struct frame frame = frame_read(panel->tile[place]->dir, "frame");

		if (frame_count(&frame))
			return false;
	}
	return true;
}

/* After a write, which the driver takes even for chips that it cannot reach */
void panel_need_answer(const struct display *display, const char *what)
{
	if (display_answers(display))
		return;
	if (display_has_tiles(display))
		die("a tile of %s %s, so the %s is not all up yet; see 'vinkactl doctor'",
		    display->name,
		    panel_missing(panel_open(display)) ? "is missing" : "does not answer", what);
	die("%s does not answer, so the %s is not up yet; see 'vinkactl doctor'", display->name,
	    what);
}
