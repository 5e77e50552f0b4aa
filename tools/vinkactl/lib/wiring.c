// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a panel's wiring from a blob whose root is its node. The node may be one
 * that the driver refused, so whatever is out of range is left out.
 */

#include "lib/dt.h"
#include "lib/wiring.h"

void wiring_init(struct wiring *wiring)
{
	memset(wiring, 0, sizeof(*wiring));
	wiring->num_planes = 1;
	wiring->color[0] = NO_COLOR;
	for (int digit = 0; digit < MAX_DIGITS; digit++)
		for (int part = 0; part < NUM_PARTS; part++)
			wiring->digit[digit][part] = NO_LED;
}

void wiring_drop_icons(struct wiring *wiring)
{
	while (wiring->num_icons)
		free(wiring->icon[--wiring->num_icons].function);
}

static int read_leds(const void *fdt, int node, const char *name, int *leds, int max)
{
	int count;
	const fdt32_t *cells = dt_cells(fdt, node, name, &count);

	count = count / 2 < max ? count / 2 : max;
	for (int i = 0; i < count; i++) {
		__u32 grid = fdt32_ld(&cells[2 * i]), seg = fdt32_ld(&cells[2 * i + 1]);

		leds[i] = grid < MAX_GRIDS && seg < GRID_BITS ? (int)LED(grid, seg) : NO_LED;
	}
	return count;
}

static void read_digit(struct wiring *wiring, const void *fdt, int node)
{
	int index = dt_number(fdt, node, "reg", -1);
	int count, *part;

	if (index < 0 || index >= MAX_DIGITS ||
	    index >= dt_number(fdt, 0, "vinka,num-digits", MAX_DIGITS))
		return;
	part = wiring->digit[index];
	count = read_leds(fdt, node, "segments", part, MAX_SEGMENTS + 1);
	if (count == 8) {
		part[PART_POINT] = part[7];
		part[7] = NO_LED;
	}
	read_leds(fdt, node, "colon", &part[PART_COLON], 2);
	wiring->num_segments = count < MAX_SEGMENTS ? 7 : MAX_SEGMENTS;
	wiring->num_digits = larger(wiring->num_digits, index + 1);
}

static void read_icon(struct wiring *wiring, const void *fdt, int node)
{
	struct icon *icon = &wiring->icon[wiring->num_icons];

	if (wiring->num_icons == MAX_LEDS || !read_leds(fdt, node, "reg", &icon->led, 1))
		return;
	icon->color = dt_number(fdt, node, "color", NO_COLOR);
	icon->enumerator = dt_number(fdt, node, "function-enumerator", -1);
	icon->function = xstrdup(dt_string(fdt, node, "label") ?:
				 dt_string(fdt, node, "function") ?: "");
	wiring->num_icons++;
}

static void read_colors(struct wiring *wiring, const void *fdt, int node)
{
	int count;
	const fdt32_t *cells = dt_cells(fdt, node, "vinka,colors", &count);

	if (!count || count > MAX_PLANES || wiring->height % count)
		return;
	for (int plane = 0; plane < count; plane++)
		if (fdt32_ld(&cells[plane]) < COLOR_RED || fdt32_ld(&cells[plane]) > COLOR_BLUE)
			return;
	for (int plane = 0; plane < count; plane++)
		wiring->color[plane] = fdt32_ld(&cells[plane]);
	wiring->num_planes = count;
}

static void read_matrix(struct wiring *wiring, const void *fdt, int node)
{
	int count = read_leds(fdt, node, "pixels", wiring->pixel, MAX_LEDS);
	int width = dt_number(fdt, node, "width", 0);

	if (width > 0 && width <= count) {
		wiring->width = width;
		wiring->height = count / width;
		read_colors(wiring, fdt, node);
	}
}

static void read_nodes(struct wiring *wiring, const void *fdt, const char *name,
		       void (*read_node)(struct wiring *wiring, const void *fdt, int node))
{
	int parent = fdt_subnode_offset(fdt, 0, name), node;

	if (!dt_enabled(fdt, parent))
		return;
	fdt_for_each_subnode(node, fdt, parent) {
		if (dt_enabled(fdt, node))
			read_node(wiring, fdt, node);
	}
}

static int by_name(const void *left, const void *right)
{
	const struct icon *a = left, *b = right;

	return strcmp(a->function, b->function) ?: a->color - b->color ?:
	       a->enumerator - b->enumerator ?: a->led - b->led;
}

void wiring_read(struct wiring *wiring, const void *fdt)
{
	int matrix = fdt_subnode_offset(fdt, 0, "matrix");

	wiring_init(wiring);
	read_nodes(wiring, fdt, "digits", read_digit);
	read_nodes(wiring, fdt, "leds", read_icon);
	if (dt_enabled(fdt, matrix))
		read_matrix(wiring, fdt, matrix);
	qsort(wiring->icon, wiring->num_icons, sizeof(*wiring->icon), by_name);
}

/* NULL for NO_COLOR, or one that Linux does not know */
const char *color_name(int color)
{
	static const char *const names[] = {
		"white", "red", "green", "blue", "amber", "violet", "yellow", "ir",
		"multicolor", "rgb", "purple", "orange", "pink", "cyan", "lime",
	};

	return color >= 0 && color < ARRAY_SIZE(names) ? names[color] : NULL;
}

/* As in /sys/class/leds, without the display's label. Free it. */
char *icon_name(const struct icon *icon)
{
	const char *color = color_name(icon->color);
	char *name;

	if (!color && !*icon->function)
		return xasprintf("led-%d-%d", LED_GRID(icon->led), LED_SEG(icon->led));
	name = xasprintf("%s%s%s", color ?: "", color ? ":" : "", icon->function);
	if (icon->enumerator >= 0)
		append(&name, "-%d", icon->enumerator);
	return name;
}

const char *part_name(const struct wiring *wiring, int part)
{
	static const char *const names[NUM_PARTS] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
		"point", "colon", "colon",
	};

	return wiring->num_segments == 7 && part == 6 ? "g" : names[part];
}
