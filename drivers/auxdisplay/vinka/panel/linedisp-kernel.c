// SPDX-License-Identifier: GPL-2.0-only
/* Leaves text on digits to the kernel's linedisp, which gives each byte a digit */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "../../line-display.h"
#include "../compat.h"
#include "panel.h"

/**
 * struct vinka_linedisp - a panel's digits, as the kernel's linedisp has them
 * @linedisp: its text
 * @panel: the panel
 * @work: shows the text, which changes in a timer
 */
struct vinka_linedisp {
	struct linedisp linedisp;
	struct vinka_panel *panel;
	struct work_struct work;
};

static struct vinka_linedisp *to_line(struct linedisp *linedisp)
{
	return container_of(linedisp, struct vinka_linedisp, linedisp);
}

static int get_map_type(struct linedisp *linedisp)
{
	if (to_line(linedisp)->panel->surface.num_segments == 7)
		return LINEDISP_MAP_SEG7;

	return LINEDISP_MAP_SEG14;
}

static void update(struct linedisp *linedisp)
{
	struct vinka_linedisp *line = to_line(linedisp);
	struct linedisp_map *map = linedisp->map;
	unsigned int i;
	int cell;

	for (i = 0; i < linedisp->num_chars; i++) {
		if (map->type == LINEDISP_MAP_SEG7)
			cell = map_to_seg7(&map->map.seg7, linedisp->buf[i]);
		else
			cell = map_to_seg14(&map->map.seg14, linedisp->buf[i]);

		/* With no lock, but the work runs after the last change */
		WRITE_ONCE(line->panel->picture.steady[i], max(cell, 0) & ~VINKA_COLON);
	}

	queue_work(vinka_wq, &line->work);
}

static void show_work(struct work_struct *work)
{
	struct vinka_panel *panel = container_of(work, struct vinka_linedisp, work)->panel;

	mutex_lock(&panel->lock);
	vinka_show_text(panel);
	mutex_unlock(&panel->lock);
}

static const struct linedisp_ops linedisp_ops = {
	.get_map_type = get_map_type,
	.update = update,
};

static void free_line(struct vinka_linedisp *line)
{
	flush_work(&line->work);
	kfree(line);
}

int vinka_linedisp_add(struct vinka_panel *panel)
{
	struct device *dev = panel->folder->parent;
	struct vinka_linedisp *line;
	int ret;

	if (!panel->surface.num_segments)
		return 0;

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return -ENOMEM;

	line->panel = panel;
	INIT_WORK(&line->work, show_work);

	ret = linedisp_register(&line->linedisp, dev, panel->surface.num_cells, &linedisp_ops);
	if (ret) {
		free_line(line);
		return dev_err_probe(dev, ret, "cannot add the line display\n");
	}
	panel->linedisp = &line->linedisp.dev;

	return 0;
}

static int link(struct vinka_panel *panel, const struct attribute *attr)
{
	int ret;

	ret = compat_only_sysfs_link_entry_to_kobj(&panel->folder->dev->kobj,
						   &panel->linedisp->kobj, attr->name, NULL);

	return ret == -ENOENT ? 0 : ret;
}

/* The panel's folder gets a link to each of the files that this linedisp has */
int vinka_linedisp_link(struct vinka_panel *panel)
{
	struct attribute * const *attr;
	int ret;

	if (!panel->linedisp)
		return 0;

	ret = link(panel, &vinka_message_group.bin_attrs[0]->attr);
	for (attr = vinka_message_group.attrs; !ret && *attr; attr++)
		ret = link(panel, *attr);

	return ret;
}

void vinka_linedisp_remove(struct vinka_panel *panel)
{
	struct linedisp *linedisp;

	if (!panel->linedisp)
		return;

	linedisp = container_of(panel->linedisp, struct linedisp, dev);
	panel->linedisp = NULL;
	linedisp_unregister(linedisp);
	free_line(to_line(linedisp));
}

MODULE_IMPORT_NS(VINKA_LINEDISP_NS);
