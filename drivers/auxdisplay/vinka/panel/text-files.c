// SPDX-License-Identifier: GPL-2.0-only
/* A panel's files for text: those of the kernel's linedisp, and ours */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/font.h"
#include "message.h"

static const char * const alignments[] = { "left", "right" };

static struct vinka_message *to_message(struct device *dev)
{
	return vinka_panel_of(dev)->message;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_message *message = to_message(dev);
	size_t len;

	mutex_lock(&message->panel->lock);
	len = message->layout.text.len;
	if (len)
		memcpy(buf, message->layout.text.bytes, len);
	mutex_unlock(&message->panel->lock);

	return len + sysfs_emit_at(buf, len, "\n");
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct vinka_message *message = to_message(dev);
	struct vinka_text *old = &message->layout.text;
	struct vinka_text text = { .bytes = (const u8 *)buf, .len = count };
	const u8 *unused;

	vinka_text_trim(&text);
	if (text.len > VINKA_MAX_MESSAGE)
		return -EMSGSIZE;

	text.bytes = kmemdup(text.bytes, text.len, GFP_KERNEL);
	if (!text.bytes)
		return -ENOMEM;

	mutex_lock(&message->panel->lock);
	/* A script that repeats a long text must not hold it at its start */
	if (text.len == old->len && (!text.len || !memcmp(text.bytes, old->bytes, text.len))) {
		unused = text.bytes;
	} else {
		unused = old->bytes;
		vinka_layout_set(&message->layout, &text);
		vinka_layout_fit(&message->layout);
		vinka_message_redraw(message);
		vinka_message_plan_step(message);
	}
	mutex_unlock(&message->panel->lock);
	kfree(unused);

	return count;
}
static DEVICE_ATTR_RW(message);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_message(dev)->step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct vinka_message *message = to_message(dev);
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
	struct vinka_message *message = to_message(dev);
	size_t size = map_size(&message->layout);

	mutex_lock(&message->panel->lock);
	memcpy(buf, &message->layout.map, size);
	mutex_unlock(&message->panel->lock);

	return size;
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	struct vinka_message *message = to_message(dev);

	if (count != map_size(&message->layout))
		return -EINVAL;

	mutex_lock(&message->panel->lock);
	memcpy(&message->layout.map, buf, count);
	vinka_message_redraw(message);
	mutex_unlock(&message->panel->lock);

	return count;
}

static struct device_attribute dev_attr_map_seg7 = __ATTR(map_seg7, 0644, map_show, map_store);
static struct device_attribute dev_attr_map_seg14 = __ATTR(map_seg14, 0644, map_show, map_store);

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", alignments[READ_ONCE(to_message(dev)->layout.align_right)]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct vinka_message *message = to_message(dev);
	int index = sysfs_match_string(alignments, buf);

	if (index < 0)
		return index;

	mutex_lock(&message->panel->lock);
	message->layout.align_right = index;
	vinka_message_update(message->panel);
	mutex_unlock(&message->panel->lock);

	return count;
}
static DEVICE_ATTR_RW(align);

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
	&dev_attr_message.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

/* The files of the kernel's linedisp */
const struct attribute_group vinka_message_group = {
	.attrs = message_attrs,
	.is_visible = attr_is_visible,
};

static struct attribute *text_attrs[] = {
	&dev_attr_align.attr,
	NULL
};

const struct attribute_group vinka_text_group = {
	.attrs = text_attrs,
	.is_visible = attr_is_visible,
};
