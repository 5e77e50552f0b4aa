// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl wire: the node of an attached display, without its wiring or with the new */

#include "lib/nodetext.h"
#include "wire/node.h"

static void drop_properties(void *fdt, const char *names)
{
	char *list = xstrdup(names);

	for (char *name = strtok(list, " "); name; name = strtok(NULL, " "))
		if (dt_has(fdt, 0, name))
			node_check(fdt_delprop(fdt, 0, name));
	free(list);
}

static void *copy_bare(const void *from, bool with_keys)
{
	static const char *const children[] = { "digits", "leds", "matrix" };
	void *fdt = node_create();

	node_check(fdt_open_into(from, fdt, fdt_totalsize(fdt)));
	drop_properties(fdt, WIRING_PROPERTIES);
	if (!with_keys)
		drop_properties(fdt, KEYPAD_PROPERTIES);
	for (int i = 0; i < ARRAY_SIZE(children); i++) {
		int child = fdt_subnode_offset(fdt, 0, children[i]);

		if (child >= 0)
			node_check(fdt_del_node(fdt, child));
	}
	return fdt;
}

void *node_without_wiring(const void *from, int grids)
{
	void *fdt = copy_bare(from, false);

	/* Without its wiring it has not the shape of its panel's other tiles. */
	drop_properties(fdt, "vinka,panel vinka,panel-size vinka,panel-position");
	drop_properties(fdt, "vinka,default-message");
	if (grids)
		node_check(fdt_setprop_u32(fdt, 0, "vinka,num-grids", grids));
	return fdt;
}

/* libfdt puts a new node in front of the others, so lists are added from their ends. */
static __printf(3, 4) int add_node(void *fdt, int parent, const char *fmt, ...)
{
	va_list args;
	char *name;
	int node;

	va_start(args, fmt);
	name = xvasprintf(fmt, args);
	va_end(args);
	node = fdt_add_subnode(fdt, parent, name);
	node_check(node);
	free(name);
	return node;
}

/* Makes no property if none of the LEDs is fitted. */
static void add_leds(void *fdt, int node, const char *name, const int *leds, int count)
{
	for (int i = 0; i < count; i++) {
		if (leds[i] == NO_LED)
			continue;
		node_check(fdt_appendprop_u32(fdt, node, name, LED_GRID(leds[i])));
		node_check(fdt_appendprop_u32(fdt, node, name, LED_SEG(leds[i])));
	}
}

static void add_digits(void *fdt, const struct wiring *wiring)
{
	int parent = add_node(fdt, 0, "digits");

	for (int digit = wiring->num_digits - 1; digit >= 0; digit--) {
		int node = add_node(fdt, parent, "digit@%x", digit);

		add_leds(fdt, node, "colon", &wiring->digit[digit][PART_COLON], 2);
		add_leds(fdt, node, "segments", wiring->digit[digit], PART_POINT + 1);
		node_check(fdt_setprop_u32(fdt, node, "reg", digit));
	}
}

static void add_icons(void *fdt, const struct wiring *wiring)
{
	int parent = add_node(fdt, 0, "leds");

	for (int i = wiring->num_icons - 1; i >= 0; i--) {
		const struct icon *icon = &wiring->icon[i];
		int node = add_node(fdt, parent, "led@%x,%x", LED_GRID(icon->led),
				    LED_SEG(icon->led));

		if (icon->enumerator >= 0)
			node_check(fdt_setprop_u32(fdt, node, "function-enumerator",
						   icon->enumerator));
		node_check(fdt_setprop_string(fdt, node, "function", icon->function));
		add_leds(fdt, node, "reg", &icon->led, 1);
	}
}

static void add_matrix(void *fdt, const struct wiring *wiring)
{
	int node = add_node(fdt, 0, "matrix");

	add_leds(fdt, node, "pixels", wiring->pixel, wiring->width * wiring->height);
	node_check(fdt_setprop_u32(fdt, node, "height", wiring->height));
	node_check(fdt_setprop_u32(fdt, node, "width", wiring->width));
}

void *node_with_wiring(const void *from, const struct board *board)
{
	void *fdt = copy_bare(from, board_has_keys(board));

	for (const struct key *key = board->key; key < board->key + board->num_keys; key++)
		if (key->row >= 0)
			node_check(fdt_appendprop_u32(fdt, 0, "linux,keymap", key_entry(key)));
	if (board->wiring.width)
		add_matrix(fdt, &board->wiring);
	if (board->wiring.num_icons)
		add_icons(fdt, &board->wiring);
	if (board->wiring.num_digits)
		add_digits(fdt, &board->wiring);
	return fdt;
}
