/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's settings and states, by the names of their files */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "lib/args.h"
#include "lib/panel.h"

struct setting {
	const char *name;
	const char *values;	/* what it takes; NULL if it can only be read */
	bool of_chip;		/* each tile of a panel has its own */
};

/* It ends in an entry of zeros. */
extern const struct setting settings[];

const struct setting *setting_need(const struct args *args, const struct panel *panel,
				   const char *name);
const char *setting_dir(const struct panel *panel, const struct setting *setting);
char *setting_values(const struct panel *panel, const struct setting *setting);

#endif
