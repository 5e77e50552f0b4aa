// SPDX-License-Identifier: GPL-2.0-only
/* The text front end: the linedisp files, align, and scrolling */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../device/device.h"
#include "../text/font.h"
#include "../text/layout.h"

#define MAX_MESSAGE	4000
#define DEFAULT_STEP_MS	500

/**
 * struct vinka_message - a display's text
 * @display: where it shows
 * @lock: guards the fields below, and keeps pictures in order
 * @layout: the text, whose bytes are owned here, and how far it has scrolled
 * @scrolls: the text is too long to stand still
 * @step_ms: between scroll steps; 0 stops
 * @next_step: when the next one is due, in jiffies
 * @work: takes it
 */
struct vinka_message {
	struct vinka_display *display;
	struct mutex lock; /* see above */
	struct vinka_layout layout;
	bool scrolls;
	u32 step_ms;
	unsigned long next_step;
	struct delayed_work work;
};

static const char * const alignments[] = { "left", "right" };

static struct vinka_message *to_message(struct device *dev)
{
	struct vinka_display *display = dev_get_drvdata(dev);

	return display->message;
}

static void redraw(struct vinka_message *message)
{
	struct vinka_frame frame;

	lockdep_assert_held(&message->lock);

	message->scrolls = vinka_layout_draw(&message->layout, &frame);
	vinka_set_layer(message->display, VINKA_LAYER_TEXT, &frame);
}

static void plan_step(struct vinka_message *message)
{
	unsigned long delay = msecs_to_jiffies(message->step_ms);

	lockdep_assert_held(&message->lock);

	message->next_step = jiffies + delay;
	if (message->scrolls && delay)
		mod_delayed_work(vinka_wq, &message->work, delay);
	else
		cancel_delayed_work(&message->work);
}

static void scroll_work(struct work_struct *work)
{
	struct vinka_message *message = container_of(work, struct vinka_message, work.work);

	mutex_lock(&message->lock);
	/* A write may have called this step off while it waited for the lock */
	if (message->scrolls && message->step_ms && time_after_eq(jiffies, message->next_step)) {
		vinka_layout_step(&message->layout);
		redraw(message);
		plan_step(message);
	}
	mutex_unlock(&message->lock);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_message *message = to_message(dev);
	size_t len;

	mutex_lock(&message->lock);
	len = message->layout.text.len;
	if (len)
		memcpy(buf, message->layout.text.bytes, len);
	mutex_unlock(&message->lock);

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

	mutex_lock(&message->lock);
	/* A script that repeats a long text must not hold it at its start */
	if (text.len == old->len && (!text.len || !memcmp(text.bytes, old->bytes, text.len))) {
		unused = text.bytes;
	} else {
		unused = old->bytes;
		vinka_layout_set(&message->layout, &text);
		redraw(message);
		plan_step(message);
	}
	mutex_unlock(&message->lock);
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

	mutex_lock(&message->lock);
	if (message->step_ms != ms) {
		message->step_ms = ms;
		plan_step(message);
	}
	mutex_unlock(&message->lock);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

/* On a matrix: as many of the widest characters as fit */
static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct vinka_wiring *wiring = to_message(dev)->layout.wiring;

	return sysfs_emit(buf, "%d\n",
			  wiring->num_digits ?: (wiring->width + 1) / (VINKA_FONT_MAX_WIDTH + 1));
}
static DEVICE_ATTR_RO(num_chars);

static size_t map_size(const struct vinka_layout *layout)
{
	if (layout->wiring->num_segments == 7)
		return sizeof(layout->map.seg7);

	return sizeof(layout->map.seg14);
}

static ssize_t map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_message *message = to_message(dev);
	size_t size = map_size(&message->layout);

	mutex_lock(&message->lock);
	memcpy(buf, &message->layout.map, size);
	mutex_unlock(&message->lock);

	return size;
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	struct vinka_message *message = to_message(dev);

	if (count != map_size(&message->layout))
		return -EINVAL;

	mutex_lock(&message->lock);
	memcpy(&message->layout.map, buf, count);
	redraw(message);
	mutex_unlock(&message->lock);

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

	mutex_lock(&message->lock);
	message->layout.align_right = index;
	redraw(message);
	mutex_unlock(&message->lock);

	return count;
}
static DEVICE_ATTR_RW(align);

static umode_t attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct vinka_message *message = to_message(kobj_to_dev(kobj));

	if (!message ||
	    (attr == &dev_attr_map_seg7.attr && message->layout.wiring->num_segments != 7) ||
	    (attr == &dev_attr_map_seg14.attr && message->layout.wiring->num_segments != 14))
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

/* For any device whose driver data is the display */
const struct attribute_group vinka_message_group = {
	.attrs = message_attrs,
	.is_visible = attr_is_visible,
};

static struct attribute *align_attrs[] = {
	&dev_attr_align.attr,
	NULL
};

const struct attribute_group vinka_align_group = {
	.attrs = align_attrs,
	.is_visible = attr_is_visible,
};

static void remove_message(void *data)
{
	struct vinka_message *message = data;

	cancel_delayed_work_sync(&message->work);
	kfree(message->layout.text.bytes);
}

int vinka_message_init(struct vinka_display *display)
{
	const struct vinka_wiring *wiring = &display->wiring;
	struct vinka_message *message;

	/* The kernel's linedisp takes over digits, but cannot draw on a matrix */
	if (wiring->num_digits ? IS_ENABLED(CONFIG_VINKA_TEXT_LINEDISP) : !wiring->width)
		return 0;

	message = devm_kzalloc(display->dev, sizeof(*message), GFP_KERNEL);
	if (!message)
		return -ENOMEM;

	message->display = display;
	message->step_ms = DEFAULT_STEP_MS;
	mutex_init(&message->lock);
	vinka_layout_init(&message->layout, wiring);
	INIT_DELAYED_WORK(&message->work, scroll_work);
	display->message = message;

	return devm_add_action_or_reset(display->dev, remove_message, message);
}
