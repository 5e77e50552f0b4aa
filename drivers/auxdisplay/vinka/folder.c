// SPDX-License-Identifier: GPL-2.0-only
/* A name that no other display has, and its folder in /sys/class/vinka */

#include <linux/backlight.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "folder.h"
#include "openers.h"

struct class vinka_class = {
	.name = "vinka",
};

static LIST_HEAD(folders);
static DEFINE_MUTEX(folders_lock); /* guards the list */
static DEFINE_SPINLOCK(polled_lock); /* guards each folder's polled files */

bool vinka_is_file_name(const char *name, size_t max)
{
	return *name && strlen(name) <= max && !strchr(name, '/') &&
	       strcmp(name, ".") && strcmp(name, "..");
}

static bool backlight_exists(const char *name)
{
	struct backlight_device *backlight = NULL;

	if (IS_ENABLED(CONFIG_VINKA_BACKLIGHT))
		backlight = backlight_device_get_by_name(name);
	if (backlight)
		put_device(&backlight->dev);

	return backlight;
}

static bool is_taken(const char *name)
{
	struct vinka_folder *other;

	lockdep_assert_held(&folders_lock);

	list_for_each_entry(other, &folders, node)
		if (!strcmp(other->name, name))
			return true;

	return backlight_exists(name);
}

/* Returns 0, or -EEXIST. @name must last until vinka_folder_release(). */
int vinka_folder_claim(struct vinka_folder *folder, const char *name)
{
	int ret = -EEXIST;

	mutex_lock(&folders_lock);
	if (!is_taken(name)) {
		folder->name = name;
		INIT_LIST_HEAD(&folder->openers);
		list_add(&folder->node, &folders);
		ret = 0;
	}
	mutex_unlock(&folders_lock);

	return ret;
}

void vinka_folder_release(struct vinka_folder *folder)
{
	mutex_lock(&folders_lock);
	list_del(&folder->node);
	mutex_unlock(&folders_lock);
	vinka_openers_free(&folder->openers);
}

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", vinka_folder_of(dev)->name);
}
static DEVICE_ATTR_RO(label);

static struct attribute *label_attrs[] = {
	&dev_attr_label.attr,
	NULL
};

/* For the parent, before its children come, so that udev finds it for each */
const struct attribute_group vinka_label_group = {
	.attrs = label_attrs,
};

static struct kernfs_node *swap_polled(struct vinka_folder *folder, enum vinka_polled file,
				       struct kernfs_node *node)
{
	spin_lock(&polled_lock);
	swap(folder->polled[file], node);
	spin_unlock(&polled_lock);

	return node;
}

int vinka_folder_add(struct vinka_folder *folder, const struct attribute_group **groups)
{
	static const char * const names[VINKA_NUM_POLLED] = {
		[VINKA_POLLED_SCROLLING] = "scrolling",
		[VINKA_POLLED_STATUS] = "status",
		[VINKA_POLLED_TILES] = "tiles",
	};
	struct device *dev;
	unsigned int i;

	dev = device_create_with_groups(&vinka_class, folder->parent, 0, folder, groups,
					"%s", folder->name);
	if (IS_ERR(dev))
		return dev_err_probe(folder->parent, PTR_ERR(dev), "cannot add the class device\n");

	folder->dev = dev;
	for (i = 0; i < VINKA_NUM_POLLED; i++)
		swap_polled(folder, i, sysfs_get_dirent(dev->kobj.sd, names[i]));

	return 0;
}

/* Does nothing if it was not added */
void vinka_folder_remove(struct vinka_folder *folder)
{
	unsigned int i;

	if (!folder->dev)
		return;

	device_unregister(folder->dev);
	folder->dev = NULL;

	/* Sysfs leaves whoever polls a removed file asleep for ever */
	for (i = 0; i < VINKA_NUM_POLLED; i++) {
		vinka_folder_notify(folder, i);
		sysfs_put(swap_polled(folder, i, NULL));
	}
}

/*
 * Wakes whoever polls @file. sysfs_notify() would look it up under a lock that
 * is held across page faults, and a framebuffer's fault waits for the panel's.
 */
void vinka_folder_notify(struct vinka_folder *folder, enum vinka_polled file)
{
	spin_lock(&polled_lock);
	if (folder->polled[file])
		sysfs_notify_dirent(folder->polled[file]);
	spin_unlock(&polled_lock);
}
