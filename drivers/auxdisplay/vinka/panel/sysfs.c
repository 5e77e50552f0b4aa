// SPDX-License-Identifier: GPL-2.0-only
/* A panel's files in /sys/class/vinka, apart from those for text */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "panel.h"

static ssize_t blink_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(vinka_panel_of(dev)->blink_ms));
}

static ssize_t blink_ms_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct vinka_panel *panel = vinka_panel_of(dev);
	u32 ms;
	int ret;

	ret = kstrtou32(buf, 10, &ms);
	if (ret)
		return ret;

	if (ms != 0 && ms != 500 && ms != 1000 && ms != 2000)
		return -EINVAL;

	mutex_lock(&panel->lock);
	if (panel->blink_ms != ms) {
		WRITE_ONCE(panel->blink_ms, ms);
		vinka_light_restart(panel);
	}
	mutex_unlock(&panel->lock);

	return count;
}
static DEVICE_ATTR_RW(blink_ms);

static int set_turn(struct vinka_panel *panel, struct vinka_turn turn)
{
	bool swaps_sides = vinka_is_sideways(turn) != vinka_is_sideways(panel->turn);

	lockdep_assert_held(&panel->lock);

	/* A framebuffer's size is fixed, since programs may have it mapped */
	if (swaps_sides &&
	    (panel->shape.num_digits || (panel->fb && panel->size.x != panel->size.y)))
		return -EINVAL;

	WRITE_ONCE(panel->turn.rotation, turn.rotation);
	WRITE_ONCE(panel->turn.mirror, turn.mirror);
	vinka_survey(panel);
	vinka_message_update(panel);
	vinka_fb_update(panel);

	return 0;
}

static ssize_t rotation_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(vinka_panel_of(dev)->turn.rotation));
}

static ssize_t rotation_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct vinka_panel *panel = vinka_panel_of(dev);
	u32 degrees;
	int ret;

	ret = kstrtou32(buf, 10, &degrees);
	if (ret)
		return ret;

	if (!vinka_is_rotation(degrees))
		return -EINVAL;

	mutex_lock(&panel->lock);
	ret = set_turn(panel, (struct vinka_turn){ degrees, panel->turn.mirror });
	mutex_unlock(&panel->lock);

	return ret ?: count;
}
static DEVICE_ATTR_RW(rotation);

static ssize_t mirror_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(vinka_panel_of(dev)->turn.mirror));
}

static ssize_t mirror_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct vinka_panel *panel = vinka_panel_of(dev);
	bool mirror;
	int ret;

	ret = kstrtobool(buf, &mirror);
	if (ret)
		return ret;

	mutex_lock(&panel->lock);
	ret = set_turn(panel, (struct vinka_turn){ panel->turn.rotation, mirror });
	mutex_unlock(&panel->lock);

	return ret ?: count;
}
static DEVICE_ATTR_RW(mirror);

static const char * const color_names[] = {
	[0] = "black",
	[VINKA_RED] = "red",
	[VINKA_GREEN] = "green",
	[VINKA_BLUE] = "blue",
	[VINKA_RED | VINKA_GREEN] = "yellow",
	[VINKA_RED | VINKA_BLUE] = "magenta",
	[VINKA_GREEN | VINKA_BLUE] = "cyan",
	[VINKA_RED | VINKA_GREEN | VINKA_BLUE] = "white",
};

static unsigned int mix(const struct vinka_shape *shape, unsigned long planes)
{
	unsigned int i, color = 0;

	for_each_set_bit(i, &planes, shape->num_planes)
		color |= shape->colors[i];

	return color;
}

static ssize_t color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_panel *panel = vinka_panel_of(dev);
	unsigned int color = mix(&panel->shape, READ_ONCE(panel->text_planes));

	return sysfs_emit(buf, "%s\n", color_names[color]);
}

static ssize_t color_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct vinka_panel *panel = vinka_panel_of(dev);
	int color = sysfs_match_string(color_names, buf);
	unsigned int planes = BIT(panel->shape.num_planes) - 1;

	while (planes && mix(&panel->shape, planes) != color)
		planes--;
	if (!planes)
		return -EINVAL;

	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->text_planes, planes);
	vinka_show_text(panel);
	mutex_unlock(&panel->lock);

	return count;
}
static DEVICE_ATTR_RW(color);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_panel *panel = vinka_panel_of(dev);
	struct vinka_tile *tile;
	bool ok = true;

	mutex_lock(&panel->lock);
	for (tile = panel->tiles; tile < vinka_tiles_end(panel); tile++)
		ok &= tile->published && !vinka_bus_in_outage(tile->device);
	mutex_unlock(&panel->lock);

	return sysfs_emit(buf, "%s\n", ok ? "ok" : "error");
}
static DEVICE_ATTR_RO(status);

static ssize_t tiles_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vinka_panel *panel = vinka_panel_of(dev);
	int i, len = 0;

	mutex_lock(&panel->lock);
	for (i = 0; i < panel->num_tiles; i++) {
		const struct vinka_tile *tile = &panel->tiles[i];

		len += sysfs_emit_at(buf, len, "%d %d%s%s\n", i % panel->grid.x, i / panel->grid.x,
				     tile->published ? " " : "",
				     tile->published ? tile->device->folder.name : "");
	}
	mutex_unlock(&panel->lock);

	return len < PAGE_SIZE - 1 ? len : -EFBIG;
}
static DEVICE_ATTR_RO(tiles);

static struct attribute *panel_attrs[] = {
	&dev_attr_blink_ms.attr,
	&dev_attr_rotation.attr,
	&dev_attr_mirror.attr,
	&dev_attr_color.attr,
	&dev_attr_status.attr,
	&dev_attr_tiles.attr,
	NULL
};

static bool has_file(const struct vinka_panel *panel, const struct attribute *attr)
{
	const struct vinka_shape *shape = &panel->shape;

	if (attr == &dev_attr_rotation.attr || attr == &dev_attr_mirror.attr)
		return shape->num_digits || shape->width;

	if (attr == &dev_attr_color.attr)
		return shape->colors[0] && !shape->num_digits;

	/* A lone display's status is its chip's */
	if (attr == &dev_attr_status.attr || attr == &dev_attr_tiles.attr)
		return panel->name;

	return true;
}

static umode_t attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct vinka_panel *panel = vinka_panel_of(kobj_to_dev(kobj));

	return panel && has_file(panel, attr) ? attr->mode : 0;
}

const struct attribute_group vinka_panel_group = {
	.attrs = panel_attrs,
	.is_visible = attr_is_visible,
};
