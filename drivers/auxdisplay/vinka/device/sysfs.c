// SPDX-License-Identifier: GPL-2.0-only
/* A chip's own files in /sys/class/vinka */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../textfile.h"
#include "device.h"
#include "keys.h"

static ssize_t emit_frame(struct vinka_device *device, const struct vinka_frame *frame,
			  char *buf)
{
	int grid, len = 0;

	for (grid = 0; grid < device->wiring.num_grids; grid++)
		len += sysfs_emit_at(buf, len, "%04x ", frame->grid[grid]);
	buf[len - 1] = '\n';

	return len;
}

static ssize_t emit_layers(struct device *dev, unsigned long layers, char *buf)
{
	struct vinka_device *device = vinka_device_of(dev);
	struct vinka_frame frame;

	vinka_get_frame(device, layers, &frame);

	return emit_frame(device, &frame, buf);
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

static ssize_t raw_show(struct device *dev, char *buf)
{
	return emit_layers(dev, BIT(VINKA_LAYER_RAW), buf);
}

static int raw_store(struct device *dev, const struct vinka_text *text)
{
	struct vinka_device *device = vinka_device_of(dev);
	struct vinka_frame frame = { };
	char *words;
	int ret;

	if (text->len > VINKA_MAX_TEXT || memchr(text->bytes, 0, text->len))
		return -EINVAL;

	words = kmemdup_nul((const char *)text->bytes, text->len, GFP_KERNEL);
	if (!words)
		return -ENOMEM;

	ret = parse_frame(&device->wiring, words, &frame);
	kfree(words);
	if (!ret)
		vinka_set_layer(device, VINKA_LAYER_RAW, &frame);

	return ret;
}

static VINKA_TEXTFILE(raw);

static ssize_t raw_mask_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_device *device = vinka_device_of(dev);
	struct vinka_frame frame;

	memset16(frame.grid, device->wiring.segments, VINKA_MAX_GRIDS);

	return emit_frame(device, &frame, buf);
}
static DEVICE_ATTR_RO(raw_mask);

static ssize_t frame_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return emit_layers(dev, VINKA_ALL_LAYERS, buf);
}
static DEVICE_ATTR_RO(frame);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_device *device = vinka_device_of(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(device->wanted.refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	u32 ms;
	int ret;

	ret = kstrtou32(buf, 10, &ms);
	if (ret)
		return ret;

	vinka_set_refresh(vinka_device_of(dev), ms);

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_device *device = vinka_device_of(dev);

	return sysfs_emit(buf, "%s\n", vinka_bus_in_outage(device) ? "error" : "ok");
}
static DEVICE_ATTR_RO(status);

static ssize_t chip_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_device *device = vinka_device_of(dev);

	return sysfs_emit(buf, "%s\n", device->chip.name);
}
static DEVICE_ATTR_RO(chip);

/* A read can clear the chip's key data, so an open keypad is its only reader */
static int get_keys(struct vinka_device *device, u64 *down)
{
	int ret = 0;

	mutex_lock(&device->bus.lock);
	if (!vinka_bus_online(device)) {
		ret = -EIO;
	} else if (!device->bus.listener && vinka_bus_keys_settled(device)) {
		ret = vinka_bus_read_keys(device);
		if (ret < 0)
			vinka_bus_failed(device, ret);
	}
	*down = device->bus.keys;
	mutex_unlock(&device->bus.lock);

	return ret;
}

static ssize_t keys_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_device *device = vinka_device_of(dev);
	const struct vinka_key_layout *keys = &device->chip.keys;
	int row, col, ret, len = 0;
	u64 down;

	ret = get_keys(device, &down);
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

static struct attribute *device_attrs[] = {
	&dev_attr_raw_mask.attr,
	&dev_attr_frame.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_status.attr,
	&dev_attr_chip.attr,
	&dev_attr_keys.attr,
	NULL
};

static umode_t attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct vinka_device *device = vinka_device_of(kobj_to_dev(kobj));

	if (!device || (attr == &dev_attr_keys.attr && !device->chip.keys.rows))
		return 0;

	return attr->mode;
}

static vinka_bin_attribute *device_bin_attrs[] = {
	&textfile_raw.bin,
	NULL
};

static umode_t bin_is_visible(struct kobject *kobj, vinka_grouped_bin_attribute *bin, int n)
{
	return vinka_device_of(kobj_to_dev(kobj)) ? bin->attr.mode : 0;
}

const struct attribute_group vinka_device_group = {
	.attrs = device_attrs,
	.bin_attrs = device_bin_attrs,
	.is_visible = attr_is_visible,
	.is_bin_visible = bin_is_visible,
};
