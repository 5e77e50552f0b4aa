/* SPDX-License-Identifier: GPL-2.0-only */
/* A name that no other display has, and its folder in /sys/class/vinka */

#ifndef _VINKA_FOLDER_H
#define _VINKA_FOLDER_H

#include <linux/device.h>
#include <linux/list.h>

struct vinka_device;
struct vinka_panel;

/* The files that can be polled */
enum vinka_polled {
	VINKA_POLLED_SCROLLING,
	VINKA_POLLED_STATUS,
	VINKA_POLLED_TILES,
	VINKA_NUM_POLLED
};

/**
 * struct vinka_folder - the driver data of every device that has our files
 * @name: also that of the backlight, the LEDs and the keypad; NULL until claimed
 * @node: entry in the list of names that are taken
 * @parent: the device that those all belong to
 * @dev: the class device, while it exists
 * @polled: those of its files that can be polled; NULL for any that it lacks
 * @device: the chip whose files are here, or NULL
 * @panel: the panel whose files are here, or NULL
 * @openers: who is in the middle of a line in one of its text files
 */
struct vinka_folder {
	const char *name;
	struct list_head node;
	struct device *parent;
	struct device *dev;
	struct kernfs_node *polled[VINKA_NUM_POLLED];
	struct vinka_device *device;
	struct vinka_panel *panel;
	struct list_head openers;
};

static inline struct vinka_folder *vinka_folder_of(struct device *dev)
{
	return dev_get_drvdata(dev);
}

extern struct class vinka_class;
extern const struct attribute_group vinka_label_group;

bool vinka_is_file_name(const char *name, size_t max);
int vinka_folder_claim(struct vinka_folder *folder, const char *name);
void vinka_folder_release(struct vinka_folder *folder);
int vinka_folder_add(struct vinka_folder *folder, const struct attribute_group **groups);
void vinka_folder_remove(struct vinka_folder *folder);
void vinka_folder_notify(struct vinka_folder *folder, enum vinka_polled file);

#endif /* _VINKA_FOLDER_H */
