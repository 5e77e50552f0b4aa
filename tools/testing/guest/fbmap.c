// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: fbmap DEVICE STEP...
 *
 * Keeps a framebuffer open and mapped through these steps:
 *
 *   info       prints width, height, bits a pixel, bytes a row and the visual
 *   OFFSET=XX  stores a byte through the mapping
 *   load       prints the first byte, read through the mapping
 *   blank=N    calls FBIOBLANK
 *   vsync      calls FBIO_WAITFORVSYNC, and prints the result
 *   write      writes a byte, and prints the result
 *   other      runs as a shell command
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

static void blank(int fd, unsigned long mode)
{
	if (ioctl(fd, FBIOBLANK, mode) < 0)
		err(1, "FBIOBLANK");
}

int main(int argc, char **argv)
{
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;
	unsigned int offset, byte, mode, screen = 0;
	unsigned char *map;
	int fd, i;

	if (argc < 3)
		errx(2, "usage: fbmap DEVICE STEP...");

	fd = open(argv[1], O_RDWR | O_CLOEXEC);
	if (fd < 0 || ioctl(fd, FBIOGET_FSCREENINFO, &fix) || ioctl(fd, FBIOGET_VSCREENINFO, &var))
		err(1, "%s", argv[1]);

	map = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (map == MAP_FAILED)
		err(1, "cannot map %s", argv[1]);

	for (i = 2; i < argc; i++) {
		if (!strcmp(argv[i], "info"))
			printf("%u %u %u %u %s\n", var.xres, var.yres, var.bits_per_pixel,
			       fix.line_length,
			       fix.visual == FB_VISUAL_MONO10 ? "mono10" : "other");
		else if (!strcmp(argv[i], "write"))
			puts(pwrite(fd, "\1", 1, 0) == 1 ? "written" : strerror(errno));
		else if (!strcmp(argv[i], "vsync"))
			puts(ioctl(fd, FBIO_WAITFORVSYNC, &screen) ? strerror(errno) : "shown");
		else if (!strcmp(argv[i], "load"))
			printf("%02x\n", map[0]);
		else if (sscanf(argv[i], "blank=%u", &mode) == 1)
			blank(fd, mode);
		else if (sscanf(argv[i], "%u=%x", &offset, &byte) == 2)
			map[offset] = byte;
		else if (system(argv[i]))
			errx(1, "failed: %s", argv[i]);
		fflush(stdout);
	}

	return 0;
}
