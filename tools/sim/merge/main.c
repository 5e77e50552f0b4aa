// SPDX-License-Identifier: GPL-2.0-only
/*
 * vinka-sim-merge BASE.dtb OUT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]]...
 *
 * Applies an overlay with its parameters, for hosts that lack Raspberry Pi's
 * dtmerge. libfdt cannot, once a parameter has renamed a node or moved a fragment.
 */

#include "attach/overrides.h"
#include "lib/file.h"
#include "lib/nodetext.h"

#define ROOM	(1024 * 1024)

static void *load(const char *path)
{
	size_t len;
	void *file = file_read(path, NULL, &len), *fdt = zalloc(ROOM);

	if (!file)
		die("%s: %m", path);
	if (fdt_check_full(file, len) || fdt_open_into(file, fdt, ROOM))
		die("%s is no compiled device tree", path);
	free(file);
	return fdt;
}

static void *copy_of(const void *fdt)
{
	return memcpy(zalloc(ROOM), fdt, ROOM);
}

static fdt32_t *cell_at(void *fdt, int node, const char *name, int offset)
{
	int len;
	char *value = fdt_getprop_w(fdt, node, name, &len);

	if (!value || offset < 0 || offset > len - (int)sizeof(fdt32_t))
		die("the overlay is damaged: it refers to a missing cell of %s", name);
	return (fdt32_t *)(value + offset);
}

static void add_to(fdt32_t *cell, __u32 amount)
{
	fdt32_st(cell, fdt32_ld(cell) + amount);
}

/* @fixups mirrors @node, with the offsets of its references to the overlay's own nodes. */
static void shift_references(void *overlay, int node, int fixups, __u32 shift)
{
	int property, child, len;
	const char *name;

	fdt_for_each_property_offset(property, overlay, fixups) {
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, property, &name, &len);

		for (int i = 0; i < len / (int)sizeof(*offsets); i++)
			add_to(cell_at(overlay, node, name, fdt32_ld(&offsets[i])), shift);
	}
	fdt_for_each_subnode(child, overlay, fixups) {
		name = fdt_get_name(overlay, child, NULL);
		shift_references(overlay, fdt_subnode_offset(overlay, node, name), child, shift);
	}
}

static void shift_phandles(void *overlay, const void *base)
{
	int fixups = fdt_path_offset(overlay, "/__local_fixups__");
	__u32 shift;

	node_check(fdt_find_max_phandle(base, &shift));
	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_get_phandle(overlay, node))
			add_to(cell_at(overlay, node, "phandle", 0), shift);
	if (fixups >= 0)
		shift_references(overlay, 0, fixups, shift);
}

/* Each use of one of the base's labels is "PATH:PROPERTY:OFFSET". */
static void resolve_labels(void *overlay, const void *base)
{
	int symbols = fdt_path_offset(base, "/__symbols__"), property, len;
	const char *label;

	fdt_for_each_property_offset(property, overlay, fdt_path_offset(overlay, "/__fixups__")) {
		const char *uses = fdt_getprop_by_offset(overlay, property, &label, &len);
		const char *target = dt_string(base, symbols, label);

		if (!target)
			die("the board has no label '%s'", label);
		for (const char *use = uses; use < uses + len; use += strlen(use) + 1) {
			char *path = xstrdup(use), *rest = path, *name;

			strsep(&rest, ":");
			name = strsep(&rest, ":");
			fdt32_st(cell_at(overlay, fdt_path_offset(overlay, path), name ?: "",
					 atoi(rest ?: "-1")),
				 fdt_get_phandle(base, fdt_path_offset(base, target)));
			free(path);
		}
	}
}

/* A parameter that sets "name" or "reg" changes the node's name too. */
static void rename_nodes(void *overlay, const void *before)
{
	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL)) {
		int old = fdt_node_offset_by_phandle(before, fdt_get_phandle(overlay, node));
		const char *now = fdt_get_name(overlay, node, NULL);
		int reg = dt_number(overlay, node, "reg", 0);
		char *name = NULL;

		if (dt_string(overlay, node, "name"))
			name = xstrdup(dt_string(overlay, node, "name"));
		else if (old >= 0 && reg != dt_number(before, old, "reg", 0))
			name = xasprintf("%.*s@%x", (int)strcspn(now, "@"), now, reg);
		fdt_delprop(overlay, node, "name");
		if (name)
			node_check(fdt_set_name(overlay, node, name));
		free(name);
	}
}

static void apply_parameters(void *overlay, char **words)
{
	void *before = copy_of(overlay);

	for (char *value; (value = *words); words++) {
		char *name = strsep(&value, "=");

		if (!override_exists(overlay, name))
			die("the overlay has no parameter '%s'", name);
		override_apply(overlay, name, value ?: "on");
	}
	rename_nodes(overlay, before);
	free(before);
}

/* A node that has a phandle keeps it. */
static void merge(void *to, int to_node, const void *from, int from_node)
{
	int property, child, len;
	const char *name;

	fdt_for_each_property_offset(property, from, from_node) {
		const void *value = fdt_getprop_by_offset(from, property, &name, &len);

		if (!streq(name, "phandle") || !dt_has(to, to_node, name))
			node_check(fdt_setprop(to, to_node, name, value, len));
	}
	fdt_for_each_subnode(child, from, from_node) {
		name = fdt_get_name(from, child, NULL);
		if (fdt_subnode_offset(to, to_node, name) < 0)
			node_check(fdt_add_subnode(to, to_node, name));
		merge(to, fdt_subnode_offset(to, to_node, name), from, child);
	}
}

/* Its target is in the base by now, or else is a part of the overlay that comes later. */
static void apply_fragment(void *base, void *overlay, int fragment)
{
	int content = fdt_subnode_offset(overlay, fragment, "__overlay__"), target;
	const char *path = dt_string(overlay, fragment, "target-path");
	__u32 phandle = dt_number(overlay, fragment, "target", 0);
	void *from, *to = base;

	if (content < 0)
		return;
	target = path ? fdt_path_offset(base, path) : fdt_node_offset_by_phandle(base, phandle);
	if (target < 0 && !path) {
		to = overlay;
		target = fdt_node_offset_by_phandle(overlay, phandle);
	}
	if (target < 0)
		die("the board has no %s", path ?: "target for a fragment");
	from = copy_of(overlay);
	merge(to, target, from, content);
	free(from);
}

int main(int argc, char **argv)
{
	void *base, *overlay, *order;
	int fragment;
	FILE *out;

	if (argc < 4)
		die("usage: vinka-sim-merge BASE.dtb OUT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]]...");
	base = load(argv[1]);
	overlay = load(argv[3]);
	shift_phandles(overlay, base);
	resolve_labels(overlay, base);
	apply_parameters(overlay, argv + 4);

	order = copy_of(overlay);
	fdt_for_each_subnode(fragment, order, 0)
		apply_fragment(base, overlay,
			       fdt_subnode_offset(overlay, 0, fdt_get_name(order, fragment, NULL)));

	node_check(fdt_pack(base));
	out = fopen(argv[2], "w");
	if (!out || !fwrite(base, fdt_totalsize(base), 1, out) || fclose(out))
		die("cannot write %s: %m", argv[2]);
	return EXIT_SUCCESS;
}
