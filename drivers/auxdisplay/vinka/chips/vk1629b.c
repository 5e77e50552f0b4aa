// SPDX-License-Identifier: GPL-2.0-only
/* Vinka VK1629B and the other three-wire LED controllers with no mode command */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "vinka-3wire.h"

#define VK1629B_CHIP(_name, _segments, _keys) {		\
	.name = _name,					\
	.segments = _segments,				\
	.min_grids = 8,					\
	.max_grids = 8,					\
	.grid_bytes = 2,				\
	.ram_size = 16,					\
	.max_brightness = VINKA_3WIRE_STEPS,		\
	.keys = _keys,					\
}

/* Kn is bit 3 - n of a nibble */
#define KEYS(first_k, rows)	VINKA_3WIRE_KEYS(rows, 8, 3 - (first_k), -1, 4)
#define NO_KEYS			{ }

static const struct vinka_chip vk1629 = VK1629B_CHIP("vk1629", 0xffff, KEYS(0, 4));
static const struct vinka_chip vk1629a = VK1629B_CHIP("vk1629a", 0xffff, NO_KEYS);
static const struct vinka_chip vk1629b = VK1629B_CHIP("vk1629b", 0x3fff, KEYS(0, 2));
static const struct vinka_chip vk1629c = VK1629B_CHIP("vk1629c", 0x7fff, KEYS(0, 1));
static const struct vinka_chip vk1629d = VK1629B_CHIP("vk1629d", 0x0fff, KEYS(0, 4));
static const struct vinka_chip vk1638 = VK1629B_CHIP("vk1638", 0x03ff, KEYS(1, 3));
static const struct vinka_chip vk1s38a = VK1629B_CHIP("vk1s38a", 0x00ff, KEYS(1, 3));

static const struct vinka_chip vk6932 = {
	.name = "vk6932",
	.segments = 0x00ff,
	.min_grids = 16,
	.max_grids = 16,
	.grid_bytes = 1,
	.ram_size = 16,
	.max_brightness = VINKA_3WIRE_STEPS,
};

static int vk1629b_probe(struct spi_device *spi)
{
	return vinka_3wire_probe(spi, false);
}

static const struct of_device_id vk1629b_of_match[] = {
	{ .compatible = "vinka,vk1629", .data = &vk1629 },
	{ .compatible = "vinka,vk1629a", .data = &vk1629a },
	{ .compatible = "vinka,vk1629b", .data = &vk1629b },
	{ .compatible = "vinka,vk1629c", .data = &vk1629c },
	{ .compatible = "vinka,vk1629d", .data = &vk1629d },
	{ .compatible = "vinka,vk1638", .data = &vk1638 },
	{ .compatible = "vinka,vk1s38a", .data = &vk1s38a },
	{ .compatible = "vinka,vk6932", .data = &vk6932 },
	{ .compatible = "titanmec,tm1638", .data = &vk1638 },
	{ }
};
MODULE_DEVICE_TABLE(of, vk1629b_of_match);

static const struct spi_device_id vk1629b_ids[] = {
	VINKA_3WIRE_ID("vk1629", vk1629),
	VINKA_3WIRE_ID("vk1629a", vk1629a),
	VINKA_3WIRE_ID("vk1629b", vk1629b),
	VINKA_3WIRE_ID("vk1629c", vk1629c),
	VINKA_3WIRE_ID("vk1629d", vk1629d),
	VINKA_3WIRE_ID("vk1638", vk1638),
	VINKA_3WIRE_ID("vk1s38a", vk1s38a),
	VINKA_3WIRE_ID("vk6932", vk6932),
	VINKA_3WIRE_ID("tm1638", vk1638),
	{ }
};
MODULE_DEVICE_TABLE(spi, vk1629b_ids);

static struct spi_driver vk1629b_driver = {
	.driver = {
		.name = "vk1629b",
		.of_match_table = vk1629b_of_match,
		.pm = pm_sleep_ptr(&vinka_pm_ops),
	},
	.probe = vk1629b_probe,
	.shutdown = vinka_3wire_shutdown,
	.id_table = vk1629b_ids,
};
module_spi_driver(vk1629b_driver);

MODULE_DESCRIPTION("Vinka VK1629B family of LED controllers");
MODULE_LICENSE("GPL");
