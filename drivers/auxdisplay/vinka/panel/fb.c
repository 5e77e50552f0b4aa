// SPDX-License-Identifier: GPL-2.0-only
/* A dot matrix as a framebuffer */

#include <linux/device.h>
#include <linux/fb.h>
#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/refcount.h>
#include <linux/vmalloc.h>

#include "../compat.h"
#include "panel.h"

/* How long stores through a mapping gather before they are sent */
#define MMAP_DELAY_MS	4

/**
 * struct vinka_fb - lives until the last user closes the framebuffer
 * @defio: watches the mappings
 * @panel: its panel, which it keeps in memory
 * @blank: the picture is hidden; guarded by the panel's lock
 * @console_refused: the console has asked before; guarded by the fb_info's lock
 */
struct vinka_fb {
	struct fb_deferred_io defio;
	struct vinka_panel *panel;
	bool blank;
	bool console_refused;
};

/* Shows the framebuffer afresh, after any change to the panel */
void vinka_fb_update(struct vinka_panel *panel)
{
	struct fb_info *info = panel->fb;
	struct vinka_fb *fb;

	lockdep_assert_held(&panel->lock);

	if (!info)
		return;

	fb = info->par;
	vinka_show_bitmap(panel, fb->blank ? NULL : (const u8 *)info->screen_buffer,
			  info->fix.line_length);
}

static void vinka_fb_changed(struct fb_info *info, struct list_head *pages)
{
	struct vinka_fb *fb = info->par;

	mutex_lock(&fb->panel->lock);
	vinka_fb_update(fb->panel);
	mutex_unlock(&fb->panel->lock);
}

static int vinka_fb_blank(int mode, struct fb_info *info)
{
	struct vinka_fb *fb = info->par;

	mutex_lock(&fb->panel->lock);
	fb->blank = mode != FB_BLANK_UNBLANK;
	vinka_fb_update(fb->panel);
	mutex_unlock(&fb->panel->lock);

	/* No error, but not 0: that would switch the system's backlights and LCDs too */
	return 1;
}

static int vinka_fb_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	struct vinka_fb *fb = info->par;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	/* Stores through a mapping may still be gathering */
	vinka_fb_changed(info, NULL);

	return vinka_wait_for_tiles(fb->panel);
}

static int has_console(struct device *dev, void *data)
{
	const struct fb_info *info = dev_get_drvdata(dev);

	return info && info->fbcon_par;
}

static bool console_is_elsewhere(struct fb_info *info)
{
	struct device *dev = vinka_fb_device(info);

	return dev && class_for_each_device(dev->class, NULL, NULL, has_console);
}

/*
 * The console takes fb0 whatever its size, so turn it down. It accepts that
 * when it first starts, and while it has another framebuffer. But after losing
 * its last one it carries on, asks again, and would oops on a second refusal.
 */
static int vinka_fb_open(struct fb_info *info, int user)
{
	struct vinka_fb *fb = info->par;

	if (user || (fb->console_refused && !console_is_elsewhere(info)))
		return 0;

	fb->console_refused = true;

	return -EBUSY;
}

/* Only the console draws with these, and there is no room for it here */
static void vinka_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
}

static void vinka_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
}

static void vinka_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
}

static ssize_t vinka_fb_read(struct fb_info *info, char __user *buf, size_t count, loff_t *pos)
{
	return simple_read_from_buffer(buf, count, pos, info->screen_buffer, info->screen_size);
}

static ssize_t vinka_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			      loff_t *pos)
{
	ssize_t ret;

	if (count && *pos >= info->screen_size)
		return -ENOSPC;

	ret = simple_write_to_buffer(info->screen_buffer, info->screen_size, pos, buf, count);
	if (ret > 0)
		vinka_fb_changed(info, NULL);

	return ret;
}

static void vinka_fb_destroy(struct fb_info *info)
{
	struct vinka_fb *fb = info->par;
	unsigned long offset;

	fb_deferred_io_cleanup(info);
	/* Some kernels' cleanup misses a page that was mapped but never written */
	for (offset = 0; offset < info->screen_size; offset += PAGE_SIZE)
		vmalloc_to_page(info->screen_buffer + offset)->mapping = NULL;
	vfree(info->screen_buffer);
	vinka_panel_put(fb->panel);
	framebuffer_release(info);
}

static const struct fb_ops vinka_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = vinka_fb_open,
	.fb_read = vinka_fb_read,
	.fb_write = vinka_fb_write,
	.fb_blank = vinka_fb_blank,
	.fb_fillrect = vinka_fb_fillrect,
	.fb_copyarea = vinka_fb_copyarea,
	.fb_imageblit = vinka_fb_imageblit,
	.fb_ioctl = vinka_fb_ioctl,
	.fb_compat_ioctl = vinka_fb_ioctl,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_destroy = vinka_fb_destroy,
};

static void describe(struct fb_info *info, const struct vinka_panel *panel)
{
	unsigned int width = panel->size.x, height = panel->size.y * panel->shape.num_planes;
	const struct fb_bitfield bit = { .length = 1 };

	strscpy(info->fix.id, panel->folder->name, sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.visual = FB_VISUAL_MONO10;
	info->fix.line_length = DIV_ROUND_UP(width, BITS_PER_BYTE);
	info->fix.smem_len = info->fix.line_length * height;
	info->screen_size = info->fix.smem_len;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->fbops = &vinka_fb_ops;
	info->var = (struct fb_var_screeninfo){
		.xres = width,
		.yres = height,
		.xres_virtual = width,
		.yres_virtual = height,
		.bits_per_pixel = 1,
		.red = bit,
		.green = bit,
		.blue = bit,
	};
}

/* With NULL, the last picture stays, for the chips that retain theirs */
static void set_fb(struct vinka_panel *panel, struct fb_info *info)
{
	mutex_lock(&panel->lock);
	panel->fb = info;
	vinka_fb_update(panel);
	mutex_unlock(&panel->lock);
}

int vinka_fb_add(struct vinka_panel *panel)
{
	struct device *dev = panel->folder->parent;
	struct fb_info *info;
	struct vinka_fb *fb;
	int ret = -ENOMEM;

	/* In a kernel without /dev/fbN, only the console could use it */
	if (!panel->shape.has_fb || !VINKA_FB_DEVICE)
		return 0;

	info = framebuffer_alloc(sizeof(*fb), dev);
	if (!info)
		return -ENOMEM;

	fb = info->par;
	fb->panel = panel;
	fb->defio.delay = msecs_to_jiffies(MMAP_DELAY_MS);
	fb->defio.deferred_io = vinka_fb_changed;

	describe(info, panel);
	info->fbdefio = &fb->defio;
	/* A failure fails the probe, which is logged: no need for a memory dump */
	info->screen_buffer = __vmalloc(PAGE_ALIGN(info->screen_size),
					GFP_KERNEL | __GFP_ZERO | __GFP_NOWARN);
	if (!info->screen_buffer)
		goto err_release;

	ret = fb_deferred_io_init(info);
	if (ret)
		goto err_release;

	/* The console's failure is reported too, but leaves the framebuffer registered */
	ret = register_framebuffer(info);
	if (ret && !refcount_read(&info->count))
		goto err_cleanup;

	kref_get(&panel->ref);
	set_fb(panel, info);

	return 0;

err_cleanup:
	fb_deferred_io_cleanup(info);
err_release:
	vfree(info->screen_buffer);
	framebuffer_release(info);

	return dev_err_probe(dev, ret, "cannot add the framebuffer\n");
}

void vinka_fb_remove(struct vinka_panel *panel)
{
	struct fb_info *info = panel->fb;

	if (!info)
		return;

	set_fb(panel, NULL);
	unregister_framebuffer(info);
}
