// SPDX-License-Identifier: GPL-2.0-only
/* The text front end: the linedisp files, align, and scrolling */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/font.h"
#include "../text/layout.h"
#include "panel.h"

#define MAX_MESSAGE	4000
#define DEFAULT_STEP_MS	500

/**
 * struct vinka_message - a panel's text, under the panel's lock
 * @panel: where it shows
 * @layout: the text, whose bytes are owned here, and how far it has scrolled
 * @step_ms: between scroll steps; 0 stops
 * @ticker: takes them
 */
struct vinka_message {
	struct vinka_panel *panel;
	struct vinka_layout layout;
	u32 step_ms;
	struct vinka_ticker ticker;
};

static const char * const alignments[] = { "left", "right" };

static struct vinka_message *to_message(struct device *dev)
{
	return vinka_panel_of(dev)->message;
}

static void redraw(struct vinka_message *message)
{
	vinka_layout_draw(&message->layout, message->panel->cells);
	vinka_show_cells(message->panel);
}

static void plan_step(struct vinka_message *message)
{
	if (message->layout.scrolls && message->step_ms)
		vinka_ticker_start(&message->ticker, message->step_ms);
	else
		vinka_ticker_stop(&message->ticker);
}

static void scroll_work(struct work_struct *work)
{
	struct vinka_message *message = container_of(work, struct vinka_message, ticker.work);

	mutex_lock(&message->panel->lock);
	while (vinka_ticker_due(&message->ticker)) {
		vinka_layout_step(&message->layout);
		vinka_ticker_next(&message->ticker, message->step_ms);
	}
	redraw(message);
	mutex_unlock(&message->panel->lock);
}

/* Shows the text afresh, after any change to the panel or to how it is laid out */
void vinka_message_update(struct vinka_panel *panel)
{
	struct vinka_message *message = panel->message;
	bool scrolled;

	lockdep_assert_held(&panel->lock);

	if (!message) {
		vinka_show_cells(panel);
		return;
	}

	scrolled = message->layout.scrolls;
	vinka_layout_fit(&message->layout);
	redraw(message);
	if (message->layout.scrolls != scrolled)
		plan_step(message);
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
	if (text.len > MAX_MESSAGE)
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
		redraw(message);
		plan_step(message);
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
		plan_step(message);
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
	redraw(message);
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

int vinka_message_init(struct vinka_panel *panel)
{
	const struct vinka_surface *surface = &panel->surface;
	struct vinka_message *message;

	/* The kernel's linedisp takes over digits, but cannot draw on a matrix */
	if (surface->num_segments ? IS_ENABLED(CONFIG_VINKA_TEXT_LINEDISP) : !surface->num_cells)
		return 0;

	message = kzalloc(sizeof(*message), GFP_KERNEL);
	if (!message)
		return -ENOMEM;

	message->panel = panel;
	message->step_ms = DEFAULT_STEP_MS;
	vinka_layout_init(&message->layout, surface);
	vinka_ticker_init(&message->ticker, &panel->lock, scroll_work);
	panel->message = message;

	return 0;
}

void vinka_message_exit(struct vinka_panel *panel)
{
	struct vinka_message *message = panel->message;

	if (!message)
		return;

	vinka_ticker_exit(&message->ticker);
	kfree(message->layout.text.bytes);
	kfree(message);
}
