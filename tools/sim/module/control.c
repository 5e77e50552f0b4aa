// SPDX-License-Identifier: GPL-2.0-only
/* The control file, which changes the board at run time */

#include <linux/fs.h>
#include <linux/i2c.h>
#include <linux/kernel_read_file.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "sim.h"

static DEFINE_MUTEX(control_lock);	/* guards the three below */
static int overlays[16];
static unsigned int num_overlays;
static bool scan_due;

static int attach(const char *args)
{
	const struct sim_part *part;
	struct i2c_adapter *adapter;
	int bus, address, ret = -ENODEV;
	char name[16];

	if (sscanf(args, "%15s %d %i", name, &bus, &address) != 3 || address & ~0x7f)
		return -EINVAL;

	part = sim_part_by_name(name);
	if (!part || !part->model->write)
		return -EINVAL;

	adapter = i2c_get_adapter(bus);
	if (adapter && adapter->owner == THIS_MODULE)
		ret = sim_board_attach(part, adapter->dev.of_node, address);
	i2c_put_adapter(adapter);

	return ret;
}

/* The whole overlay is in the tree at its first notification, and no device is yet. */
static int tree_changed(struct notifier_block *nb, unsigned long action, void *data)
{
	if (!scan_due)
		return NOTIFY_DONE;

	scan_due = false;

	return notifier_from_errno(sim_board_scan());
}

static struct notifier_block tree_notifier = {
	.notifier_call = tree_changed,
	.priority = INT_MAX,
};

static int overlay_apply(const char *path)
{
	void *blob = NULL;
	int ret, id = 0;
	ssize_t size;

	if (!IS_ENABLED(CONFIG_OF_OVERLAY))
		return -EOPNOTSUPP;
	if (num_overlays == ARRAY_SIZE(overlays))
		return -ENOSPC;

	size = kernel_read_file_from_path(path, 0, &blob, INT_MAX, NULL, READING_UNKNOWN);
	if (size < 0)
		return size;

	scan_due = true;
	of_reconfig_notifier_register(&tree_notifier);
	ret = sim_overlay_apply(blob, size, &id);
	of_reconfig_notifier_unregister(&tree_notifier);
	vfree(blob);

	if (ret) {
		of_overlay_remove(&id);
		sim_board_scan();
		return ret;
	}
	overlays[num_overlays++] = id;

	return 0;
}

static int overlay_remove(void)
{
	int ret;

	if (!num_overlays)
		return -ENOENT;

	ret = of_overlay_remove(&overlays[num_overlays - 1]);
	if (ret)
		return ret;
	num_overlays--;

	return sim_board_scan();
}

static int control_store(struct file *file, char *args)
{
	const char *command = strsep(&args, " ");

	guard(mutex)(&control_lock);

	if (args && !strcmp(command, "attach"))
		return attach(args);
	if (args && !strcmp(command, "apply"))
		return overlay_apply(args);
	if (!args && !strcmp(command, "remove"))
		return overlay_remove();

	return -EINVAL;
}

static ssize_t control_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	return sim_write_line(file, buf, count, control_store);
}

const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.write = control_write,
};

void sim_control_exit(void)
{
	while (!overlay_remove())
		;
}
