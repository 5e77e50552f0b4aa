// SPDX-License-Identifier: GPL-2.0-only
/* A dot matrix as a framebuffer */

#include <linux/device.h>
#include <linux/fb.h>
#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/refcount.h>
#include <linux/vmalloc.h>

#include "../compat.h"
#include "../device/device.h"

/* How long stores through a mapping gather before they are sent */
#define MMAP_DELAY_MS	4

/**
 * struct vinka_fb - lives until the last user closes the framebuffer
 * @defio: watches the mappings
 * @lock: guards @display and @blank, and keeps pictures in order
 * @display: NULL once the chip is unbound
 * @blank: the picture is hidden
 * @console_refused: the console has asked before; guarded by the fb_info's lock
 */
struct vinka_fb {
	struct fb_deferred_io defio;
	struct mutex lock; /* see above */
	struct vinka_display *display;
	bool blank;
	bool console_refused;
};

static void draw(struct fb_info *info, struct vinka_frame *frame)
{
	const u8 *row = (const u8 *)info->screen_buffer;
	struct vinka_fb *fb = info->par;
	const struct vinka_wiring *wiring = &fb->display->wiring;
	const struct vinka_led *pixel = wiring->pixels;
	unsigned int x, y;

	lockdep_assert_held(&fb->lock);

	for (y = 0; y < wiring->height; y++, row += info->fix.line_length)
		for (x = 0; x < wiring->width; x++, pixel++)
			if (row[x / BITS_PER_BYTE] & BIT(x % BITS_PER_BYTE))
				vinka_frame_light(frame, *pixel);
}

static void vinka_fb_changed(struct fb_info *info, struct list_head *pages)
{
	struct vinka_fb *fb = info->par;
	struct vinka_frame frame = { };

	mutex_lock(&fb->lock);
	if (fb->display) {
		if (!fb->blank)
			draw(info, &frame);
		vinka_set_layer(fb->display, VINKA_LAYER_FB, &frame);
	}
	mutex_unlock(&fb->lock);
}

static int vinka_fb_blank(int mode, struct fb_info *info)
{
	struct vinka_fb *fb = info->par;

	mutex_lock(&fb->lock);
	fb->blank = mode != FB_BLANK_UNBLANK;
	mutex_unlock(&fb->lock);
	vinka_fb_changed(info, NULL);

	/* No error, but not 0: that would switch the system's backlights and LCDs too */
	return 1;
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
	fb_deferred_io_cleanup(info);
	/* Some kernels' cleanup misses a page that was mapped but never written */
	vmalloc_to_page(info->screen_buffer)->mapping = NULL;
	vfree(info->screen_buffer);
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
	.fb_mmap = fb_deferred_io_mmap,
	.fb_destroy = vinka_fb_destroy,
};

static void describe(struct fb_info *info, const struct vinka_display *display)
{
	const struct vinka_wiring *wiring = &display->wiring;
	const struct fb_bitfield bit = { .length = 1 };

	strscpy(info->fix.id, display->label, sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.visual = FB_VISUAL_MONO10;
	info->fix.line_length = DIV_ROUND_UP(wiring->width, BITS_PER_BYTE);
	info->fix.smem_len = info->fix.line_length * wiring->height;
	info->screen_size = info->fix.smem_len;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->fbops = &vinka_fb_ops;
	info->var = (struct fb_var_screeninfo){
		.xres = wiring->width,
		.yres = wiring->height,
		.xres_virtual = wiring->width,
		.yres_virtual = wiring->height,
		.bits_per_pixel = 1,
		.red = bit,
		.green = bit,
		.blue = bit,
	};
}

static void remove_fb(void *data)
{
	struct fb_info *info = data;
	struct vinka_fb *fb = info->par;

	mutex_lock(&fb->lock);
	fb->display = NULL;
	mutex_unlock(&fb->lock);

	unregister_framebuffer(info);
}

int vinka_fb_init(struct vinka_display *display)
{
	struct fb_info *info;
	struct vinka_fb *fb;
	int ret = -ENOMEM;

	if (!display->wiring.width || device_property_present(display->dev, "vinka,no-framebuffer"))
		return 0;

	/* In a kernel without /dev/fbN, only the console could use it */
	if (!VINKA_FB_DEVICE)
		return 0;

	info = framebuffer_alloc(sizeof(*fb), display->dev);
	if (!info)
		return -ENOMEM;

	fb = info->par;
	fb->display = display;
	fb->defio.delay = msecs_to_jiffies(MMAP_DELAY_MS);
	fb->defio.deferred_io = vinka_fb_changed;
	mutex_init(&fb->lock);

	describe(info, display);
	info->fbdefio = &fb->defio;
	/* A failure fails the probe, which is logged: no need for a memory dump */
	info->screen_buffer = __vmalloc(PAGE_SIZE, GFP_KERNEL | __GFP_ZERO | __GFP_NOWARN);
	if (!info->screen_buffer)
		goto err_release;

	ret = fb_deferred_io_init(info);
	if (ret)
		goto err_release;

	/* The console's failure is reported too, but leaves the framebuffer registered */
	ret = register_framebuffer(info);
	if (ret && !refcount_read(&info->count))
		goto err_cleanup;

	return devm_add_action_or_reset(display->dev, remove_fb, info);

err_cleanup:
	fb_deferred_io_cleanup(info);
err_release:
	vfree(info->screen_buffer);
	framebuffer_release(info);

	return dev_err_probe(display->dev, ret, "cannot add the framebuffer\n");
}
