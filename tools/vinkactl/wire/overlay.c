// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes a whole overlay for a surveyed board. How the chip is connected is
 * copied from the live device tree. The text needs no preprocessor.
 */

#include <fnmatch.h>

#include "lib/dt.h"
#include "wire/overlay.h"
#include "wire/survey.h"

#define LEDS_A_LINE	8

static FILE *out;
static int depth;

static void indent(void)
{
	for (int i = 0; i < depth; i++)
		fputc('\t', out);
}

static __printf(1, 2) void line(const char *fmt, ...)
{
	va_list args;

	indent();
	va_start(args, fmt);
	vfprintf(out, fmt, args);
	va_end(args);
	fputc('\n', out);
}

static __printf(1, 2) void open_node(const char *fmt, ...)
{
	va_list args;

	fputc('\n', out);
	indent();
	va_start(args, fmt);
	vfprintf(out, fmt, args);
	va_end(args);
	fputs(" {\n", out);
	depth++;
}

static void close_nodes(int count)
{
	while (count--) {
		depth--;
		line("};");
	}
}

static void address_cells(int cells)
{
	line("#address-cells = <%d>;", cells);
	line("#size-cells = <0>;");
}

static bool matches(const char *name, const char *pattern)
{
	return !fnmatch(pattern, name, FNM_EXTMATCH);
}

/* Prints a reference, and returns the number of cells that go with it. */
static int print_phandle(const char *property, __u32 phandle)
{
	const void *tree = dt_live();
	int node = fdt_node_offset_by_phandle(tree, phandle);
	const char *label = node >= 0 ? dt_label(tree, node) : NULL;

	if (!label)
		die("an overlay cannot refer to the node in this display's %s: it has no label; %s",
		    property, "build the board's device tree with dtc -@");
	fprintf(out, "&%s", label);
	if (matches(property, "*gpios"))
		return dt_number(tree, node, "#gpio-cells", 0);
	if (streq(property, "interrupts-extended"))
		return dt_number(tree, node, "#interrupt-cells", 0);
	return 0;
}

static void print_cells(const void *fdt, int node, const char *name)
{
	bool phandles =
		matches(name, "@(*gpios|*-supply|interrupt@(-parent|s-extended)|pinctrl-*)");
	int count, arguments = 0;
	const fdt32_t *cells = dt_cells(fdt, node, name, &count);

	for (int i = 0; i < count; i++) {
		__u32 cell = fdt32_ld(&cells[i]);

		fputs(i ? " " : " = <", out);
		if (phandles && !arguments && cell) {
			arguments = print_phandle(name, cell);
		} else {
			fprintf(out, streq(name, "reg") ? "%#x" : "%u", cell);
			arguments = larger(arguments - 1, 0);
		}
	}
	fputs(count ? ">" : "", out);
}

static void print_strings(const void *fdt, int node, const char *name)
{
	int len;
	const char *text = fdt_getprop(fdt, node, name, &len);

	fputs(" = \"", out);
	for (int i = 0; i < len - 1; i++) {
		if (!text[i])
			fputs("\", \"", out);
		else
			fprintf(out, strchr("\"\\", text[i]) ? "\\%c" : "%c", text[i]);
	}
	fputc('"', out);
}

static void copy_property(const void *fdt, int node, const char *name)
{
	indent();
	fputs(name, out);
	if (matches(name, "@(compatible|label|vinka,panel|vinka,default-message|*-names)"))
		print_strings(fdt, node, name);
	else
		print_cells(fdt, node, name);
	fputs(";\n", out);
}

/* @except is a list of names with spaces between them. */
static void copy_properties(const void *fdt, int node, const char *except)
{
	const char *name;
	int property;

	copy_property(fdt, node, "compatible");
	fdt_for_each_property_offset(property, fdt, node) {
		fdt_getprop_by_offset(fdt, property, &name, NULL);
		if (!matches(name, "@(compatible|status|*phandle|#*)") && !has_word(except, name))
			copy_property(fdt, node, name);
	}
}

static void print_leds(const char *name, const int *leds, int count, int per_line)
{
	int printed = 0;

	indent();
	fprintf(out, "%s = ", name);
	for (int i = 0; i < count; i++) {
		if (leds[i] == NO_LED)
			continue;
		if (printed && printed % per_line == 0) {
			fputs(",\n\t", out);
			indent();
		} else if (printed) {
			fputs(", ", out);
		}
		fprintf(out, "<%d %d>", LED_GRID(leds[i]), LED_SEG(leds[i]));
		printed++;
	}
	fputs(";\n", out);
}

static void print_digits(const struct wiring *wiring)
{
	open_node("digits");
	address_cells(1);
	for (int digit = 0; digit < wiring->num_digits; digit++) {
		const int *leds = wiring->digit[digit];

		open_node("digit@%x", digit);
		line("reg = <%d>;", digit);
		print_leds("segments", leds, PART_POINT + 1, LEDS_A_LINE);
		if (leds[PART_COLON] != NO_LED)
			print_leds("colon", &leds[PART_COLON], 2, LEDS_A_LINE);
		close_nodes(1);
	}
	close_nodes(1);
}

static void print_icons(const struct wiring *wiring)
{
	open_node("leds");
	address_cells(2);
	for (int i = 0; i < wiring->num_icons; i++) {
		const struct icon *icon = &wiring->icon[i];

		open_node("led@%x,%x", LED_GRID(icon->led), LED_SEG(icon->led));
		print_leds("reg", &icon->led, 1, 1);
		line("function = \"%s\";", icon->function);
		if (icon->enumerator >= 0)
			line("function-enumerator = <%d>;", icon->enumerator);
		close_nodes(1);
	}
	close_nodes(1);
}

static void print_matrix(const struct wiring *wiring)
{
	open_node("matrix");
	line("width = <%d>;", wiring->width);
	line("height = <%d>;", wiring->height);
	print_leds("pixels", wiring->pixel, wiring->width * wiring->height, wiring->width);
	close_nodes(1);
}

static void print_key(const struct key *key)
{
	indent();
	fprintf(out, "\t0x%08x\t/* row %d, column %d: ", key_entry(key), key->row, key->column);
	/* No name may end the comment. */
	for (const char *c = key->name; *c; c++)
		fprintf(out, starts_with(c, "*/") ? "%c " : "%c", *c);
	fputs(" */\n", out);
}

static void print_keymap(const struct board *board)
{
	line("linux,keymap = <");
	for (const struct key *key = board->key; key < board->key + board->num_keys; key++)
		if (key->row >= 0)
			print_key(key);
	line(">;");
}

/* @node is the display's in the live tree, if it has one. */
static void print_display(const struct display *display, int node, const struct board *board)
{
	const char *address = strchr(basename(display->device), '-');

	if (node >= 0) {
		open_node("%s", fdt_get_name(dt_live(), node, NULL));
		copy_properties(display->fdt, 0, board_has_keys(board) ? WIRING_PROPERTIES :
				WIRING_PROPERTIES " " KEYPAD_PROPERTIES);
	} else {
		/* It came from new_device, and is called BUS-ADDRESS. */
		open_node("display@%lx", strtoul(address + 1, NULL, 16));
		line("compatible = \"vinka,%s\";", display->chip);
		line("reg = <%#lx>;", strtoul(address + 1, NULL, 16));
	}
	if (board_has_keys(board))
		print_keymap(board);
	if (board->wiring.num_digits)
		print_digits(&board->wiring);
	if (board->wiring.num_icons)
		print_icons(&board->wiring);
	if (board->wiring.width)
		print_matrix(&board->wiring);
	close_nodes(1);
}

static void open_fragment(int number, int target)
{
	const char *label = dt_label(dt_live(), target);
	char *path = dt_path(dt_live(), target);

	open_node("fragment@%d", number);
	if (label)
		line("target = <&%s>;", label);
	else
		line("target-path = \"%s\";", path);
	open_node("__overlay__");
	free(path);
}

/* A node that was switched off to make room, as spidev@0 is, must stay so. */
static void disable_rivals(int bus, int node)
{
	const void *tree = dt_live();
	int address = dt_number(tree, node, "reg", -2), fragment = 0, rival;

	fdt_for_each_subnode(rival, tree, bus) {
		if (!dt_enabled(tree, rival) && dt_number(tree, rival, "reg", -1) == address) {
			open_fragment(++fragment, rival);
			line("status = \"disabled\";");
			close_nodes(2);
		}
	}
}

static int find_bus(const struct display *display, int node)
{
	char *host = path_parent(display->device);
	int bus = node >= 0 ? fdt_parent_offset(dt_live(), node) : dt_live_node(host);

	if (bus < 0 || (node < 0 && !strchr(basename(display->device), '-')))
		die("the bus of %s is in no device tree, so no overlay can describe it",
		    display->name);
	free(host);
	return bus;
}

void overlay_print(FILE *file, const void *data)
{
	const struct survey *found = data;
	const struct display *display = found->display;
	int node = dt_live_node(display->device), bus = find_bus(display, node);
	const void *tree = dt_live();

	out = file;
	line("/* A %s board, as found by vinkactl wire. Coordinates are <grid segment>. */\n",
	     display->chip);
	line("/dts-v1/;\n/plugin/;");
	open_node("/");
	line("compatible = \"brcm,bcm2835\";");
	if (dt_is_gpio_host(tree, bus)) {
		open_fragment(0, fdt_parent_offset(tree, bus));
		open_node("%s", fdt_get_name(tree, bus, NULL));
		copy_properties(tree, bus, "");
	} else {
		open_fragment(0, bus);
		line("status = \"okay\";");
	}
	address_cells(1);
	print_display(display, node, &found->board);
	close_nodes(depth - 1);
	disable_rivals(bus, node);
	close_nodes(1);
}
