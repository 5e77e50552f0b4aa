// SPDX-License-Identifier: GPL-2.0-only
/* The files for text that the kernel's linedisp lacks */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "message.h"

static const char * const alignments[] = { "left", "right" };

static const char * const fonts[] = {
	[VINKA_FONT_CLEAR] = "clear",
	[VINKA_FONT_KERNEL] = "kernel",
	[VINKA_FONT_CUSTOM] = "custom",
};

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool right = READ_ONCE(vinka_message_of(dev)->layout.align_right);

	return sysfs_emit(buf, "%s\n", alignments[right]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct vinka_message *message = vinka_message_of(dev);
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

static ssize_t font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", fonts[READ_ONCE(vinka_message_of(dev)->font)]);
}

static ssize_t font_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct vinka_message *message = vinka_message_of(dev);
	int font = sysfs_match_string(fonts, buf);

	if (font < 0 || font == VINKA_FONT_CUSTOM)
		return -EINVAL;

	mutex_lock(&message->panel->lock);
	WRITE_ONCE(message->font, font);
	vinka_map_load(&message->layout.map, message->panel->surface.num_segments, font);
	vinka_message_redraw(message);
	mutex_unlock(&message->panel->lock);

	return count;
}
static DEVICE_ATTR_RW(font);

static ssize_t scroll_gap_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(vinka_message_of(dev)->layout.gap));
}

static ssize_t scroll_gap_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct vinka_message *message = vinka_message_of(dev);
	u16 spaces;
	int ret;

	ret = kstrtou16(buf, 10, &spaces);
	if (ret)
		return ret;

	mutex_lock(&message->panel->lock);
	WRITE_ONCE(message->layout.gap, spaces);
	vinka_message_redraw(message);
	mutex_unlock(&message->panel->lock);

	return count;
}
static DEVICE_ATTR_RW(scroll_gap);

static ssize_t scroll_pause_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(vinka_message_of(dev)->pause_ms));
}

static ssize_t scroll_pause_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct vinka_message *message = vinka_message_of(dev);
	u32 ms;
	int ret;

	ret = kstrtou32(buf, 10, &ms);
	if (ret)
		return ret;

	mutex_lock(&message->panel->lock);
	if (message->pause_ms != ms) {
		WRITE_ONCE(message->pause_ms, ms);
		if (!message->under_way)
			vinka_message_plan_step(message);
	}
	mutex_unlock(&message->panel->lock);

	return count;
}
static DEVICE_ATTR_RW(scroll_pause_ms);

static ssize_t scroll_count_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(vinka_message_of(dev)->count));
}

static ssize_t scroll_count_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct vinka_message *message = vinka_message_of(dev);
	u32 passes;
	int ret;

	ret = kstrtou32(buf, 10, &passes);
	if (ret)
		return ret;

	mutex_lock(&message->panel->lock);
	if (message->count != passes) {
		WRITE_ONCE(message->count, passes);
		message->passes = 0;
		if (!message->scrolling)
			vinka_message_plan_step(message);
	}
	mutex_unlock(&message->panel->lock);

	return count;
}
static DEVICE_ATTR_RW(scroll_count);

static ssize_t scrolling_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(vinka_message_of(dev)->scrolling));
}
static DEVICE_ATTR_RO(scrolling);

static ssize_t blink_only_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_message *message = vinka_message_of(dev);
	const struct vinka_layout *layout = &message->layout;
	int len = 0;

	mutex_lock(&message->panel->lock);
	if (layout->blink_colon)
		len = sysfs_emit(buf, "colon");
	if (layout->blink_digits)
		len += sysfs_emit_at(buf, len, "%s%*pbl", len ? " " : "",
				     message->max_digits, layout->blink_digits);
	mutex_unlock(&message->panel->lock);
	len += sysfs_emit_at(buf, len, "\n");
	strreplace(buf, ',', ' ');

	return len;
}

/* Blanks each word "colon" in @list, and returns whether there was one */
static bool take_colon(char *list)
{
	bool found = false;
	size_t len;

	for (; *list; list += len ?: 1) {
		len = strcspn(list, " ,\t\r\n");
		if (len == strlen("colon") && str_has_prefix(list, "colon")) {
			memset(list, ' ', len);
			found = true;
		}
	}

	return found;
}

/* Takes over @digits, which may be NULL */
static void set_blink_only(struct vinka_message *message, bool colon, unsigned long *digits)
{
	struct vinka_layout *layout = &message->layout;
	struct vinka_panel *panel = message->panel;
	bool same;

	mutex_lock(&panel->lock);
	swap(layout->blink_digits, digits);
	same = layout->blink_colon == colon && !digits == !layout->blink_digits &&
	       (!digits || bitmap_equal(digits, layout->blink_digits, message->max_digits));
	if (!same) {
		layout->blink_colon = colon;
		panel->blinks_part = colon || layout->blink_digits;
		vinka_message_redraw(message);
		vinka_light_restart(panel);
	}
	mutex_unlock(&panel->lock);
	bitmap_free(digits);
}

static ssize_t blink_only_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct vinka_message *message = vinka_message_of(dev);
	unsigned long *digits = bitmap_alloc(message->max_digits, GFP_KERNEL);
	char *list = kstrdup(buf, GFP_KERNEL);
	bool colon = false;
	int ret = -ENOMEM;

	if (digits && list) {
		colon = take_colon(list);
		ret = bitmap_parselist(list, digits, message->max_digits);
	}
	kfree(list);

	if (ret || bitmap_empty(digits, message->max_digits)) {
		bitmap_free(digits);
		digits = NULL;
	}
	if (!ret)
		set_blink_only(message, colon, digits);

	return ret ?: count;
}
static DEVICE_ATTR_RW(blink_only);

static struct attribute *text_attrs[] = {
	&dev_attr_align.attr,
	&dev_attr_font.attr,
	&dev_attr_scroll_gap.attr,
	&dev_attr_scroll_pause_ms.attr,
	&dev_attr_scroll_count.attr,
	&dev_attr_scrolling.attr,
	&dev_attr_blink_only.attr,
	NULL
};

static umode_t attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct vinka_panel *panel = vinka_panel_of(kobj_to_dev(kobj));

	if (!panel || !panel->message ||
	    (attr == &dev_attr_font.attr && !panel->surface.num_segments))
		return 0;

	return attr->mode;
}

const struct attribute_group vinka_text_group = {
	.attrs = text_attrs,
	.is_visible = attr_is_visible,
};
