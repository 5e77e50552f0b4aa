/* SPDX-License-Identifier: GPL-2.0-only */
/* Remembers the open files that are in the middle of a line */

#ifndef _VINKA_OPENERS_H
#define _VINKA_OPENERS_H

#include <linux/list.h>

struct file;

/**
 * struct vinka_opener - an open file that is in the middle of a line
 * @node: entry in its list, the latest first
 * @file: only compared; it may have been closed
 * @pos: where it goes on
 * @len: bytes in @text; 0 if it is writing
 * @text: what it is reading
 */
struct vinka_opener {
	struct list_head node;
	const struct file *file;
	loff_t pos;
	size_t len;
	char text[];
};

struct vinka_opener *vinka_opener_take(struct list_head *openers, const struct file *file,
				       loff_t pos);
void vinka_opener_keep(struct list_head *openers, struct vinka_opener *opener,
		       const struct file *file, loff_t pos);
void vinka_openers_free(struct list_head *openers);

#endif /* _VINKA_OPENERS_H */
