// SPDX-License-Identifier: GPL-2.0-only
/*
 * Attachments as the source of an overlay for this computer
 *
 * Most boards' trees have no labels, so buses are named by their paths, and GPIO
 * controllers by their phandles where nothing else will do.
 */

#include "attach/bus.h"
#include "attach/dts.h"
#include "attach/gpio.h"
#include "lib/nodetext.h"

/* From the kernel's dt-bindings headers */
#define ACTIVE_LOW	1
#define PULL_UP		16
#define EDGE_FALLING	2

#define ALLWINNER_BANK	32

struct source {
	char *text;
	int depth;
	int fragments;
	bool uses_phandles;
};

static __printf(2, 3) void line(struct source *out, const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = xvasprintf(fmt, args);
	va_end(args);
	out->depth -= *text == '}';
	for (int i = 0; *text && i < out->depth; i++)
		append(&out->text, "\t");
	append(&out->text, "%s\n", text);
	out->depth += *text && text[strlen(text) - 1] == '{';
	free(text);
}

static void gap(struct source *out)
{
	append(&out->text, "\n");
}

static void close_nodes(struct source *out, int depth)
{
	while (out->depth > depth)
		line(out, "};");
}

static void address_cells(struct source *out, int cells)
{
	line(out, "#address-cells = <%d>;", cells);
	line(out, "#size-cells = <0>;");
}

static void open_fragment(struct source *out, int target)
{
	char *path = dt_path(dt_live(), target);

	close_nodes(out, 1);
	if (out->fragments)
		gap(out);
	line(out, "fragment@%d {", out->fragments++);
	line(out, "target-path = \"%s\";", path);
	gap(out);
	line(out, "__overlay__ {");
	free(path);
}

static int node_of(const char *dir)
{
	int node = dt_live_node(dir);

	if (node < 0)
		die("%s is in no device tree, so no overlay can name it; use 'attach --save'",
		    basename(dir));
	return node;
}

static int controller_of(const struct pin *pin)
{
	const struct gpio_chip *chip = gpio_chip_by_label(pin->chip);

	if (!chip)
		die("no GPIO chip is labelled '%s'", pin->chip);
	for (const struct gpio_chip *other = gpio_chips(); other < chip; other++)
		if (dt_live_node(other->dir) == node_of(chip->dir))
			die("%s shares its node with %s, and its lines' numbers there are unknown",
			    chip->info.name, other->info.name);
	return node_of(chip->dir);
}

/* Free it. */
static char *reference(struct source *out, const struct pin *pin)
{
	int node = controller_of(pin);
	const char *label = dt_label(dt_live(), node);

	if (label)
		return xasprintf("&%s", label);
	if (!fdt_get_phandle(dt_live(), node))
		die("the device tree gives %s neither label nor phandle; use 'attach --save'",
		    pin->chip);
	out->uses_phandles = true;
	return xasprintf("%#x", fdt_get_phandle(dt_live(), node));
}

/* The cells of a GPIO or an interrupt; @kind is the property that counts them. Free it. */
static char *specifier(const struct pin *pin, const char *kind, int flags)
{
	int node = controller_of(pin), cells = dt_number(dt_live(), node, kind, 0);

	if (cells == 2)
		return xasprintf("%d %d", pin->offset, flags);
	if (cells == 3 && dt_compatible(dt_live(), node, "allwinner,"))
		return xasprintf("%d %d %d", pin->offset / ALLWINNER_BANK,
				 pin->offset % ALLWINNER_BANK, flags);
	die("%s has %s = <%d>, which vinkactl cannot write; use 'attach --save'", pin->chip, kind,
	    cells);
}

static void append_gpio(struct source *out, char **list, const struct pin *pin, int flags)
{
	char *controller = reference(out, pin), *cells = specifier(pin, "#gpio-cells", flags);

	append(list, "%s<%s %s>", *list ? ", " : "", controller, cells);
	free(controller);
	free(cells);
}

static void print_gpio(struct source *out, const char *name, const struct pin *pin, int flags)
{
	char *list = NULL;

	append_gpio(out, &list, pin, flags);
	line(out, "%s-gpios = %s;", name, list);
	free(list);
}

static void print_interrupt(struct source *out, const struct pin *pin)
{
	char *controller = reference(out, pin);
	char *cells = specifier(pin, "#interrupt-cells", EDGE_FALLING);

	line(out, "interrupt-parent = <%s>;", controller);
	line(out, "interrupts = <%s>;", cells);
	print_gpio(out, "irq", pin, ACTIVE_LOW | PULL_UP);
	free(controller);
	free(cells);
}

static void print_property(struct source *out, const char *name, const char *value, int len)
{
	int group = has_word("segments colon pixels", name) ? 2 : INT_MAX;
	char *text = xstrdup(name);

	if (node_value_is_string(value, len)) {
		append(&text, " = \"");
		for (; *value; value++)
			append(&text, "%s%c", strchr("\"\\", *value) ? "\\" : "", *value);
		append(&text, "\"");
	} else if (len) {
		for (int i = 0; i < len / (int)sizeof(fdt32_t); i++)
			append(&text, streq(name, "linux,keymap") ? "%s%#x" : "%s%u",
			       !i ? " = <" : i % group ? " " : ">, <",
			       fdt32_ld((const fdt32_t *)value + i));
		append(&text, ">");
	}
	line(out, "%s;", text);
	free(text);
}

static void print_properties(struct source *out, const void *fdt, int node)
{
	int property, len, cells;
	const char *name;

	fdt_for_each_property_offset(property, fdt, node) {
		const char *value = fdt_getprop_by_offset(fdt, property, &name, &len);

		if (*name != '#' && !streq(name, "phandle") && (node || !streq(name, "reg")))
			print_property(out, name, value, len);
	}
	if (dt_cells(fdt, fdt_first_subnode(fdt, node), "reg", &cells))
		address_cells(out, cells);
}

static void print_children(struct source *out, const void *fdt, int parent)
{
	int node;

	fdt_for_each_subnode(node, fdt, parent) {
		gap(out);
		line(out, "%s {", fdt_get_name(fdt, node, NULL));
		print_properties(out, fdt, node);
		print_children(out, fdt, node);
		line(out, "};");
	}
}

static void print_display(struct source *out, const struct attachment *attachment, int address)
{
	gap(out);
	line(out, "display@%x {", address);
	line(out, "reg = <%#x>;", address);
	print_properties(out, attachment->fdt, 0);
	if (attachment->pins[ROLE_INT].chip)
		print_interrupt(out, &attachment->pins[ROLE_INT]);
	print_children(out, attachment->fdt, 0);
	line(out, "};");
}

static void print_gpio_host(struct source *out, struct attachment *const *list)
{
	const struct pin *pins = (*list)->pins, *dout = NULL;
	char *selects = NULL;

	for (int i = 0; list[i]; i++) {
		append_gpio(out, &selects, &list[i]->pins[ROLE_STB], ACTIVE_LOW);
		if (list[i]->pins[ROLE_DOUT].chip)
			dout = &list[i]->pins[ROLE_DOUT];
	}
	open_fragment(out, 0);
	line(out, "spi-%d {", pins[ROLE_STB].offset);
	line(out, "compatible = \"vinka,3wire-gpio\";");
	address_cells(out, 1);
	line(out, "cs-gpios = %s;", selects);
	print_gpio(out, "sck", &pins[ROLE_CLK], 0);
	print_gpio(out, "mosi", &pins[ROLE_DIO], PULL_UP);
	if (dout)
		print_gpio(out, "miso", dout, PULL_UP);
	for (int i = 0; list[i]; i++)
		print_display(out, list[i], i);
	free(selects);
}

/* Those of @list that share CLK and DIO have one host, which the first of them prints. */
static void print_host_once(struct source *out, struct attachment *const *list,
			    const struct attachment *attachment)
{
	struct attachment **sharers = NULL;
	int count = 0;

	for (; *list; list++) {
		sharers = xrealloc(sharers, (count + 2) * sizeof(*sharers));
		if (*list == attachment || attachments_share_gpios(*list, attachment))
			sharers[count++] = *list;
		sharers[count] = NULL;
	}
	if (count && *sharers == attachment)
		print_gpio_host(out, sharers);
	free(sharers);
}

static void print_on_bus(struct source *out, const struct attachment *attachment)
{
	char *dir = bus_dir(attachment->kind, attachment->bus);
	int bus = node_of(dir), address = attachment_address(attachment), rival;
	const void *live = dt_live();

	/* Such as spidev */
	fdt_for_each_subnode(rival, live, bus) {
		if (dt_enabled(live, rival) && dt_number(live, rival, "reg", -1) == address) {
			open_fragment(out, rival);
			line(out, "status = \"disabled\";");
		}
	}
	open_fragment(out, bus);
	line(out, "status = \"okay\";");
	address_cells(out, 1);
	print_display(out, attachment, address);
	free(dir);
}

char *dts_overlay(struct attachment *const *list)
{
	struct source out = {};
	char *text;

	line(&out, "/dts-v1/;\n/plugin/;\n");
	line(&out, "/ {");
	for (int i = 0; list[i]; i++) {
		if (list[i]->kind == BUS_GPIO)
			print_host_once(&out, list, list[i]);
		else
			print_on_bus(&out, list[i]);
	}
	close_nodes(&out, 0);

	text = xasprintf("/* Written by vinkactl overlay, for this computer alone. */\n%s\n%s",
			 !out.uses_phandles ? "" :
			 "/*\n"
			 " * Its device tree has no labels, so GPIO controllers go by their phandles.\n"
			 " * An update of the tree can renumber those: write this again after each.\n"
			 " */\n", out.text);
	free(out.text);
	return text;
}
