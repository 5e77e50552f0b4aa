// SPDX-License-Identifier: GPL-2.0-only
/* /sys/class/vinka/<label>/, apart from the files for text */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "device.h"
#include "keys.h"

struct class vinka_class = {
	.name = "vinka",
};

static ssize_t emit_frame(struct vinka_display *display, const struct vinka_frame *frame,
			  char *buf)
{
	int grid, len = 0;

	for (grid = 0; grid < display->wiring.num_grids; grid++)
		len += sysfs_emit_at(buf, len, "%04x ", frame->grid[grid]);
	buf[len - 1] = '\n';

	return len;
}

static ssize_t emit_layers(struct device *dev, unsigned long layers, char *buf)
{
	struct vinka_display *display = dev_get_drvdata(dev);
	struct vinka_frame frame;

	vinka_get_frame(display, layers, &frame);

	return emit_frame(display, &frame, buf);
}

static int parse_frame(const struct vinka_wiring *wiring, char *text, struct vinka_frame *frame)
{
	unsigned int grid = 0;
	char *word;

	while ((word = strsep(&text, " \t\r\n"))) {
		if (!*word)
			continue;

		if (grid == wiring->num_grids || kstrtou16(word, 16, &frame->grid[grid]) ||
		    (frame->grid[grid] & ~wiring->segments))
			return -EINVAL;
		grid++;
	}

	return 0;
}

static ssize_t raw_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return emit_layers(dev, BIT(VINKA_LAYER_RAW), buf);
}

static ssize_t raw_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	struct vinka_display *display = dev_get_drvdata(dev);
	struct vinka_frame frame = { };
	char *text;
	int ret;

	/* Sysfs hands over a longer write in pages, each of which would count alone */
	if (count >= PAGE_SIZE || memchr(buf, 0, count))
		return -EINVAL;

	text = kmemdup_nul(buf, count, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	ret = parse_frame(&display->wiring, text, &frame);
	kfree(text);
	if (ret)
		return ret;

	vinka_set_layer(display, VINKA_LAYER_RAW, &frame);

	return count;
}
static DEVICE_ATTR_RW(raw);

static ssize_t raw_mask_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_display *display = dev_get_drvdata(dev);
	struct vinka_frame frame;

	memset16(frame.grid, display->wiring.segments, VINKA_MAX_GRIDS);

	return emit_frame(display, &frame, buf);
}
static DEVICE_ATTR_RO(raw_mask);

static ssize_t frame_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return emit_layers(dev, VINKA_ALL_LAYERS, buf);
}
static DEVICE_ATTR_RO(frame);

static ssize_t blink_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(display->wanted.blink_ms));
}

static ssize_t blink_ms_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	u32 ms;
	int ret;

	ret = kstrtou32(buf, 10, &ms);
	if (ret)
		return ret;

	if (ms != 0 && ms != 500 && ms != 1000 && ms != 2000)
		return -EINVAL;

	vinka_set_blink(dev_get_drvdata(dev), ms);

	return count;
}
static DEVICE_ATTR_RW(blink_ms);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(display->wanted.refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	u32 ms;
	int ret;

	ret = kstrtou32(buf, 10, &ms);
	if (ret)
		return ret;

	vinka_set_refresh(dev_get_drvdata(dev), ms);

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", READ_ONCE(display->bus.retry_ms) ? "error" : "ok");
}
static DEVICE_ATTR_RO(status);

static ssize_t chip_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", display->chip.name);
}
static DEVICE_ATTR_RO(chip);

/* A read can clear the chip's key data, so an open keypad is its only reader */
static int get_keys(struct vinka_display *display, u64 *down)
{
	int ret = 0;

	mutex_lock(&display->bus.lock);
	if (!vinka_bus_online(display)) {
		ret = -EIO;
	} else if (!display->bus.listener && vinka_bus_keys_settled(display)) {
		ret = vinka_bus_read_keys(display);
		if (ret < 0)
			vinka_bus_failed(display, ret);
	}
	*down = display->bus.keys;
	mutex_unlock(&display->bus.lock);

	return ret;
}

static ssize_t keys_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_display *display = dev_get_drvdata(dev);
	const struct vinka_key_layout *keys = &display->chip.keys;
	int row, col, ret, len = 0;
	u64 down;

	ret = get_keys(display, &down);
	if (ret < 0)
		return ret;

	for (row = 0; row < keys->rows; row++)
		for (col = 0; col < keys->cols; col++)
			if (down & BIT_ULL(vinka_scan_code(keys, row, col)))
				len += sysfs_emit_at(buf, len, "%s%d,%d", len ? " " : "", row, col);

	return len + sysfs_emit_at(buf, len, "\n");
}

/* As private as an event device: the keys may be someone's PIN */
static DEVICE_ATTR_ADMIN_RO(keys);

static struct attribute *display_attrs[] = {
	&dev_attr_raw.attr,
	&dev_attr_raw_mask.attr,
	&dev_attr_frame.attr,
	&dev_attr_blink_ms.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_status.attr,
	&dev_attr_chip.attr,
	&dev_attr_keys.attr,
	NULL
};

static umode_t display_attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct vinka_display *display = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &dev_attr_keys.attr && !display->chip.keys.rows)
		return 0;

	return attr->mode;
}

static const struct attribute_group display_group = {
	.attrs = display_attrs,
	.is_visible = display_attr_is_visible,
};

static const struct attribute_group *display_groups[] = {
	&display_group,
	&vinka_message_group,
	&vinka_align_group,
	NULL
};

static void set_class_dev(struct vinka_display *display, struct device *dev)
{
	mutex_lock(&display->bus.lock);
	display->class_dev = dev;
	mutex_unlock(&display->bus.lock);
}

static void remove_class_dev(void *dev)
{
	set_class_dev(dev_get_drvdata(dev), NULL);
	device_unregister(dev);
}

int vinka_sysfs_init(struct vinka_display *display)
{
	struct device *dev;

	dev = device_create_with_groups(&vinka_class, display->dev, 0, display, display_groups,
					"%s", display->label);
	if (IS_ERR(dev))
		return dev_err_probe(display->dev, PTR_ERR(dev), "cannot add the class device\n");

	set_class_dev(display, dev);

	return devm_add_action_or_reset(display->dev, remove_class_dev, dev);
}
