// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl list */

#include "commands/commands.h"
#include "lib/panel.h"

#define TILE_INDENT	"  "

enum { NAME, CHIP, BUS, SIZE, KEYPAD, STATUS, NUM_COLUMNS };

struct row {
	char *column[NUM_COLUMNS];
};

struct table {
	struct row *rows;
	int count;
};

/* What a display has in all. The sizes are the framebuffer's: turned, and of all planes. */
struct totals {
	int digits, segments, width, height, icons;
};

static const struct option options[] = {
	{ "json", no_argument, NULL, 'j' },
	{}
};

/* An I2C device is called 1-0070, and an SPI device spi0.0, or after its software node. */
static char *bus_name(const struct display *display)
{
	const char *device = basename(display->device);
	unsigned int bus, address;
	char *host, *name;

	if (display_has_tiles(display))
		return NULL;
	if (sscanf(device, "%u-%x", &bus, &address) == 2)
		return xasprintf("i2c-%u@0x%02x", bus, address);
	if (!starts_with(device, "spi-vinka."))
		return xstrdup(device);
	host = path_parent(display->device);
	name = xstrdup(basename(host));
	free(host);
	return name;
}

static struct totals add_up(const struct panel *panel)
{
	const struct wiring *shape = face_shape(&panel->face);
	struct size pixels = face_pixels(&panel->face);
	struct totals totals = {
		.digits = shape->num_digits * panel->places,
		.segments = shape->num_segments,
		.width = pixels.width,
		.height = pixels.height * shape->num_planes,
	};

	for (int place = -1; next_tile(panel, &place);)
		totals.icons += panel->tile[place]->wiring.num_icons;
	return totals;
}

static char *describe_size(const struct display *display)
{
	struct panel *panel = panel_open(display);
	struct totals totals = add_up(panel);
	char *size = NULL;

	if (totals.digits)
		append(&size, "%dx%dseg", totals.digits, totals.segments);
	if (totals.width)
		append(&size, "%s%dx%dpx", size ? "+" : "", totals.width, totals.height);
	if (totals.icons)
		append(&size, "%s%dled", size ? "+" : "", totals.icons);
	if (!size)
		append(&size, "unwired");
	if (display_is_tile(display))
		append(&size, "@%d,%d", display->mounting.column, display->mounting.row);
	panel_close(panel);
	return size;
}

/* The table owns the row's texts. Those left NULL print as a dash. */
static char **add_row(struct table *table)
{
	table->rows = xrealloc(table->rows, (table->count + 1) * sizeof(*table->rows));
	table->rows[table->count] = (struct row){};
	return table->rows[table->count++].column;
}

static void add_display(struct table *table, const struct display *display, const char *indent)
{
	char **column = add_row(table);

	column[NAME] = xasprintf("%s%s", indent, display->name);
	column[CHIP] = xstrdup(display->chip ?: "panel");
	column[BUS] = bus_name(display);
	column[SIZE] = describe_size(display);
	column[KEYPAD] = display_keypad(display);
	column[STATUS] = must_read(display->dir, "status");
}

static void add_tiles(struct table *table, const struct display *display)
{
	struct panel *panel = panel_open(display);

	for (int place = 0; place < panel->places; place++) {
		char **column;

		if (panel->tile[place]) {
			add_display(table, panel->tile[place], TILE_INDENT);
			continue;
		}
		column = add_row(table);
		column[NAME] = xstrdup(TILE_INDENT "-");
		column[SIZE] = xasprintf("@%d,%d", place % panel->face.columns,
					 place / panel->face.columns);
		column[STATUS] = xstrdup("missing");
	}
	panel_close(panel);
}

static void print_table(const struct display *displays, int count)
{
	static const char *const titles[] = { "NAME", "CHIP", "BUS", "SIZE", "KEYPAD", "STATUS" };
	struct table table = {};
	char **heading = add_row(&table);
	int widths[NUM_COLUMNS] = {};

	for (int col = 0; col < NUM_COLUMNS; col++)
		heading[col] = xstrdup(titles[col]);
	for (int i = 0; i < count; i++) {
		add_display(&table, &displays[i], "");
		if (display_has_tiles(&displays[i]))
			add_tiles(&table, &displays[i]);
	}

	for (struct row *row = table.rows; row < table.rows + table.count; row++)
		for (int col = 0; col < STATUS; col++)
			widths[col] = larger(widths[col], strlen(row->column[col] ?: "-") + 2);
	for (struct row *row = table.rows; row < table.rows + table.count; row++) {
		for (int col = 0; col < NUM_COLUMNS; col++) {
			printf("%-*s", widths[col], row->column[col] ?: "-");
			free(row->column[col]);
		}
		putchar('\n');
	}
	free(table.rows);
}

static void json_value(const char *value)
{
	fputs(value ? "\"" : "null", stdout);
	for (const char *c = value ?: ""; *c; c++) {
		if ((unsigned char)*c < ' ' || *c == '"' || *c == '\\')
			printf("\\u%04x", *c);
		else
			putchar(*c);
	}
	fputs(value ? "\"" : "", stdout);
}

static void json_string(const char *key, const char *value, const char *end)
{
	printf("\"%s\": ", key);
	json_value(value);
	fputs(end, stdout);
}

static void print_colors(const struct wiring *shape)
{
	fputs(", \"colors\": [", stdout);
	for (int plane = 0; plane < shape->num_planes && shape->color[plane] != NO_COLOR; plane++)
		printf("%s\"%s\"", plane ? ", " : "", color_name(shape->color[plane]));
	putchar(']');
}

/* The keys that only a tile has, or only a panel */
static void print_places(const struct panel *panel)
{
	const struct mounting *mounting = &panel->display->mounting;

	if (display_is_tile(panel->display)) {
		fputs(", ", stdout);
		json_string("panel", mounting->panel, ", ");
		printf("\"column\": %d, \"row\": %d", mounting->column, mounting->row);
	} else if (display_has_tiles(panel->display)) {
		printf(", \"columns\": %d, \"rows\": %d, \"tiles\": [", panel->face.columns,
		       panel->face.rows);
		for (int place = 0; place < panel->places; place++) {
			fputs(place ? ", " : "", stdout);
			json_value(panel->tile[place] ? panel->tile[place]->name : NULL);
		}
		putchar(']');
	}
}

/* A panel's object is followed by its tiles'. */
static void print_objects(const struct display *display, const char *separator)
{
	struct panel *panel = panel_open(display);
	struct turn turn = turn_read(display->dir, display->mounting.turn);
	struct totals totals = add_up(panel);
	char *bus = bus_name(display), *keypad = display_keypad(display);
	char *status = must_read(display->dir, "status");

	printf("%s\n  {", separator);
	json_string("name", display->name, ", ");
	json_string("chip", display->chip, ", ");
	json_string("bus", bus, ", ");
	json_string("path", display->dir, ", ");
	printf("\"digits\": %d, \"segments\": %d, \"width\": %d, \"height\": %d, \"icons\": %d, ",
	       totals.digits, totals.segments, totals.width, totals.height, totals.icons);
	printf("\"brightness\": %d, \"max_brightness\": %d, ", display_brightness(display),
	       display->max_brightness);
	json_string("keypad", keypad, ", ");
	json_string("status", status, ", ");
	printf("\"rotation\": %d, \"mirror\": %s", turn.rotation, turn.mirror ? "true" : "false");
	print_colors(face_shape(&panel->face));
	print_places(panel);
	putchar('}');

	if (display_has_tiles(display))
		for (int place = -1; next_tile(panel, &place);)
			print_objects(panel->tile[place], ",");
	free(status);
	free(keypad);
	free(bus);
	panel_close(panel);
}

static int run(struct args *args)
{
	struct display *displays;
	bool json = false;
	int count;

	while (next_option(args) == 'j')
		json = true;

	/* To a script, an empty list is an answer like any other. */
	if (json && !args->display)
		count = displays_find_whole(NULL, &displays);
	else
		count = displays_need(args->display, &displays);

	if (!json) {
		print_table(displays, count);
		return EXIT_SUCCESS;
	}
	putchar('[');
	for (int i = 0; i < count; i++)
		print_objects(&displays[i], i ? "," : "");
	puts(count ? "\n]" : "]");
	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.usage = "[--json]",
	.summary = "list the displays",
	.help = "List each display with its chip, bus, size, keypad and status. Under a panel\n"
		"are its tiles, each with its @COLUMN,ROW.\n"
		"\n"
		"  --json  print an array of objects, for scripts\n",
	.options = options,
	.run = run,
};
