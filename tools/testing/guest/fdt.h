/* SPDX-License-Identifier: GPL-2.0-only */
/* Writes a flattened device tree. Debian's libfdt is not at hand for every guest. */

#ifndef FDT_H
#define FDT_H

#include <endian.h>
#include <stdint.h>

#include "files.h"

enum { FDT_BEGIN_NODE = 1, FDT_END_NODE, FDT_PROP, FDT_END = 9 };

struct fdt {
	char nodes[1 << 16], names[1 << 14];
	int nodes_size, names_size;
};

static inline void fdt_bytes(struct fdt *fdt, const void *bytes, int size)
{
	memcpy(fdt->nodes + fdt->nodes_size, bytes, size);
	fdt->nodes_size += (size + 3) & ~3;
}

static inline void fdt_word(struct fdt *fdt, uint32_t word)
{
	word = htobe32(word);
	fdt_bytes(fdt, &word, sizeof(word));
}

static inline void fdt_begin(struct fdt *fdt, const char *name)
{
	fdt_word(fdt, FDT_BEGIN_NODE);
	fdt_bytes(fdt, name, strlen(name) + 1);
}

static inline void fdt_end(struct fdt *fdt)
{
	fdt_word(fdt, FDT_END_NODE);
}

static inline void fdt_property(struct fdt *fdt, const char *name, const void *value, int size)
{
	fdt_word(fdt, FDT_PROP);
	fdt_word(fdt, size);
	fdt_word(fdt, fdt->names_size);
	fdt_bytes(fdt, value, size);
	fdt->names_size += sprintf(fdt->names + fdt->names_size, "%s", name) + 1;
}

static inline void fdt_string(struct fdt *fdt, const char *name, const char *value)
{
	fdt_property(fdt, name, value, strlen(value) + 1);
}

static inline void fdt_cell(struct fdt *fdt, const char *name, uint32_t value)
{
	value = htobe32(value);
	fdt_property(fdt, name, &value, sizeof(value));
}

/* The header is followed by an empty list of reserved memory, the nodes and the names. */
static inline void fdt_save(struct fdt *fdt, const char *path)
{
	uint32_t start = 14 * 4, size = fdt->nodes_size + 4, i;
	uint32_t header[14] = {
		0xd00dfeed, start + size + fdt->names_size, start, start + size, 10 * 4,
		17, 16, 0, fdt->names_size, size
	};
	FILE *file = fopen(path, "w");

	if (!file)
		err(1, "%s", path);

	fdt_word(fdt, FDT_END);
	for (i = 0; i < COUNT(header); i++)
		header[i] = htobe32(header[i]);
	fwrite(header, sizeof(header), 1, file);
	fwrite(fdt->nodes, size, 1, file);
	fwrite(fdt->names, fdt->names_size, 1, file);
	if (fclose(file))
		err(1, "%s", path);
}

#endif /* FDT_H */
