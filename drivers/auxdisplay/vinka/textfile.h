/* SPDX-License-Identifier: GPL-2.0-only */
/* A sysfs file that takes a line, however a program writes it */

#ifndef _VINKA_TEXTFILE_H
#define _VINKA_TEXTFILE_H

#include <linux/sysfs.h>

#include "compat.h"
#include "text/charset.h"

struct device;

/**
 * struct vinka_textfile - such a file, of a device whose driver data is a folder
 * @bin: for its group
 * @show: as for a device attribute
 * @store: takes a text with no line end; returns 0 or a negative error code
 */
struct vinka_textfile {
	struct bin_attribute bin;
	ssize_t (*show)(struct device *dev, char *buf);
	int (*store)(struct device *dev, const struct vinka_text *text);
};

ssize_t vinka_textfile_read(struct file *file, struct kobject *kobj, vinka_bin_attribute *attr,
			    char *buf, loff_t pos, size_t count);
ssize_t vinka_textfile_write(struct file *file, struct kobject *kobj, vinka_bin_attribute *attr,
			     char *buf, loff_t pos, size_t count);

#define VINKA_TEXTFILE(_name)							\
	struct vinka_textfile textfile_##_name = {				\
		.bin.attr = { .name = __stringify(_name), .mode = 0644 },	\
		.bin.read = vinka_textfile_read,				\
		.bin.write = vinka_textfile_write,				\
		.show = _name##_show,						\
		.store = _name##_store,						\
	}

#endif /* _VINKA_TEXTFILE_H */
