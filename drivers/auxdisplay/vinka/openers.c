// SPDX-License-Identifier: GPL-2.0-only
/*
 * Remembers the open files that are in the middle of a line
 *
 * Sysfs does not tell of open() and close(), so a list keeps only the last few.
 * A new file that is given a closed one's address starts at 0, and is not taken
 * for it.
 */

#include <linux/slab.h>
#include <linux/spinlock.h>

#include "openers.h"

#define MAX_OPENERS	16

static DEFINE_SPINLOCK(openers_lock); /* guards every list */

/* Takes @file off the list. Returns its entry, now the caller's, if it goes on at @pos. */
struct vinka_opener *vinka_opener_take(struct list_head *openers, const struct file *file,
				       loff_t pos)
{
	struct vinka_opener *opener, *found = NULL;

	/* Only @file's own calls add it, and sysfs runs those one at a time */
	if (list_empty(openers))
		return NULL;

	spin_lock(&openers_lock);
	list_for_each_entry(opener, openers, node) {
		if (opener->file == file) {
			found = opener;
			list_del(&found->node);
			break;
		}
	}
	spin_unlock(&openers_lock);

	if (found && (!pos || found->pos != pos)) {
		kfree(found);
		return NULL;
	}

	return found;
}

void vinka_opener_keep(struct list_head *openers, struct vinka_opener *opener,
		       const struct file *file, loff_t pos)
{
	struct vinka_opener *other, *oldest = NULL;
	unsigned int count = 0;

	opener->file = file;
	opener->pos = pos;

	spin_lock(&openers_lock);
	list_add(&opener->node, openers);
	list_for_each_entry(other, openers, node)
		if (++count > MAX_OPENERS)
			oldest = other;
	if (oldest)
		list_del(&oldest->node);
	spin_unlock(&openers_lock);

	kfree(oldest);
}

void vinka_openers_free(struct list_head *openers)
{
	struct vinka_opener *opener, *next;

	list_for_each_entry_safe(opener, next, openers, node)
		kfree(opener);
}
