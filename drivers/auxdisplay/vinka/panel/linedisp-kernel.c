// SPDX-License-Identifier: GPL-2.0-only
/* Leaves text on digits to the kernel's linedisp, which gives each byte a digit */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sysfs.h>

#include "../../line-display.h"
#include "../compat.h"
#include "../device/device.h"
#include "../text/layout.h"

static struct vinka_display *to_display(struct linedisp *linedisp)
{
	return dev_get_drvdata(linedisp->dev.parent);
}

static int get_map_type(struct linedisp *linedisp)
{
	if (to_display(linedisp)->wiring.num_segments == 7)
		return LINEDISP_MAP_SEG7;

	return LINEDISP_MAP_SEG14;
}

static void update(struct linedisp *linedisp)
{
	struct vinka_display *display = to_display(linedisp);
	struct linedisp_map *map = linedisp->map;
	struct vinka_frame frame = { };
	unsigned int i;
	int cell;

	for (i = 0; i < linedisp->num_chars; i++) {
		if (map->type == LINEDISP_MAP_SEG7)
			cell = map_to_seg7(&map->map.seg7, linedisp->buf[i]);
		else
			cell = map_to_seg14(&map->map.seg14, linedisp->buf[i]);

		vinka_draw_digit(&display->wiring.digits[i], max(cell, 0) & ~VINKA_COLON, &frame);
	}

	vinka_set_layer(display, VINKA_LAYER_TEXT, &frame);
}

static const struct linedisp_ops linedisp_ops = {
	.get_map_type = get_map_type,
	.update = update,
};

static void remove_linedisp(void *linedisp)
{
	linedisp_unregister(linedisp);
}

int vinka_linedisp_init(struct vinka_display *display)
{
	struct device *dev = display->dev;
	struct attribute * const *attr;
	struct linedisp *linedisp;
	int ret;

	if (!display->wiring.num_digits)
		return 0;

	linedisp = devm_kzalloc(dev, sizeof(*linedisp), GFP_KERNEL);
	if (!linedisp)
		return -ENOMEM;

	ret = linedisp_register(linedisp, dev, display->wiring.num_digits, &linedisp_ops);
	if (ret)
		return dev_err_probe(dev, ret, "cannot add the line display\n");

	ret = devm_add_action_or_reset(dev, remove_linedisp, linedisp);
	if (ret)
		return ret;

	/* The class device gets a link to each of the files that this linedisp has */
	for (attr = vinka_message_group.attrs; *attr; attr++) {
		ret = compat_only_sysfs_link_entry_to_kobj(&display->class_dev->kobj,
							   &linedisp->dev.kobj, (*attr)->name,
							   NULL);
		if (ret && ret != -ENOENT)
			return ret;
	}

	return 0;
}

MODULE_IMPORT_NS(VINKA_LINEDISP_NS);
