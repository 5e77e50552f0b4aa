// SPDX-License-Identifier: GPL-2.0-only
/* The files for text that the kernel's linedisp has too */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/font.h"
#include "../textfile.h"
#include "message.h"

static ssize_t message_show(struct device *dev, char *buf)
{
	struct vinka_message *message = vinka_message_of(dev);
	size_t len;

	mutex_lock(&message->panel->lock);
	len = message->layout.text.len;
	if (len)
		memcpy(buf, message->layout.text.bytes, len);
	mutex_unlock(&message->panel->lock);

	return len + sysfs_emit_at(buf, len, "\n");
}

static int message_store(struct device *dev, const struct vinka_text *text)
{
	struct vinka_message *message = vinka_message_of(dev);
	int ret;

	if (text->len > VINKA_MAX_TEXT)
		return -EMSGSIZE;

	mutex_lock(&message->panel->lock);
	ret = vinka_message_set(message, text);
	mutex_unlock(&message->panel->lock);

	return ret;
}

static VINKA_TEXTFILE(message);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(vinka_message_of(dev)->step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct vinka_message *message = vinka_message_of(dev);
	u32 ms;
	int ret;

	ret = kstrtou32(buf, 10, &ms);
	if (ret)
		return ret;

	mutex_lock(&message->panel->lock);
	if (message->step_ms != ms) {
		message->step_ms = ms;
		vinka_message_plan_step(message);
	}
	mutex_unlock(&message->panel->lock);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

/* On a matrix: as many of the widest characters as fit */
static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct vinka_surface *surface = &vinka_panel_of(dev)->surface;
	unsigned int cells = READ_ONCE(surface->num_cells);

	return sysfs_emit(buf, "%u\n",
			  surface->num_segments ? cells : (cells + 1) / (VINKA_FONT_MAX_WIDTH + 1));
}
static DEVICE_ATTR_RO(num_chars);

static size_t map_size(const struct vinka_layout *layout)
{
	if (layout->surface->num_segments == 7)
		return sizeof(layout->map.seg7);

	return sizeof(layout->map.seg14);
}

static ssize_t map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_message *message = vinka_message_of(dev);
	size_t size = map_size(&message->layout);

	mutex_lock(&message->panel->lock);
	memcpy(buf, &message->layout.map, size);
	mutex_unlock(&message->panel->lock);

	return size;
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	struct vinka_message *message = vinka_message_of(dev);

	if (count != map_size(&message->layout))
		return -EINVAL;

	mutex_lock(&message->panel->lock);
	memcpy(&message->layout.map, buf, count);
	WRITE_ONCE(message->font, VINKA_FONT_CUSTOM);
	vinka_message_redraw(message);
	mutex_unlock(&message->panel->lock);

	return count;
}

static struct device_attribute dev_attr_map_seg7 = __ATTR(map_seg7, 0644, map_show, map_store);
static struct device_attribute dev_attr_map_seg14 = __ATTR(map_seg14, 0644, map_show, map_store);

static umode_t attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct vinka_panel *panel = vinka_panel_of(kobj_to_dev(kobj));

	if (!panel || !panel->message ||
	    (attr == &dev_attr_map_seg7.attr && panel->surface.num_segments != 7) ||
	    (attr == &dev_attr_map_seg14.attr && panel->surface.num_segments != 14))
		return 0;

	return attr->mode;
}

static struct attribute *message_attrs[] = {
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static vinka_bin_attribute *message_bin_attrs[] = {
	&textfile_message.bin,
	NULL
};

static umode_t bin_is_visible(struct kobject *kobj, vinka_grouped_bin_attribute *bin, int n)
{
	struct vinka_panel *panel = vinka_panel_of(kobj_to_dev(kobj));

	return panel && panel->message ? bin->attr.mode : 0;
}

const struct attribute_group vinka_message_group = {
	.attrs = message_attrs,
	.bin_attrs = message_bin_attrs,
	.is_visible = attr_is_visible,
	.is_bin_visible = bin_is_visible,
};
