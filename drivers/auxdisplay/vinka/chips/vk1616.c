// SPDX-License-Identifier: GPL-2.0-only
/* Vinka VK1616 and the other three-wire LED controllers with a mode command */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "vinka-3wire.h"

/* SEG14, SEG13 and SEG12 are also GRID5, GRID6 and GRID7 */
static const u16 vk1616_shared_pins[VINKA_MAX_GRIDS] = {
	[4] = BIT(13),
	[5] = BIT(12),
	[6] = BIT(11),
};

#define VK1616_CHIP(_name, _grids, _segments, _ram_size, _keys) {	\
	.name = _name,						\
	.shared_pins = vk1616_shared_pins,			\
	.segments = _segments,					\
	.min_grids = 4,						\
	.max_grids = _grids,					\
	.grid_bytes = 2,					\
	.ram_size = _ram_size,					\
	.max_brightness = VINKA_3WIRE_STEPS,			\
	.keys = _keys,						\
}

#define NO_KEYS		{ }
#define VK1618_KEYS	VINKA_3WIRE_KEYS(1, 5, 1, 1, 3)
#define VK1628_KEYS	VINKA_3WIRE_KEYS(2, 10, 0, 1, 3)

static const struct vinka_chip vk1616 = VK1616_CHIP("vk1616", 4, 0x007f, 7, NO_KEYS);
static const struct vinka_chip vk1618 = VK1616_CHIP("vk1618", 7, 0x381f, 14, VK1618_KEYS);
static const struct vinka_chip vk1620 = VK1616_CHIP("vk1620", 6, 0x30ff, 12, NO_KEYS);
static const struct vinka_chip vk1624 = VK1616_CHIP("vk1624", 7, 0x3fff, 14, NO_KEYS);
static const struct vinka_chip vk1628 = VK1616_CHIP("vk1628", 7, 0x3bff, 14, VK1628_KEYS);
static const struct vinka_chip vk1668 = VK1616_CHIP("vk1668", 7, 0x3bff, 14, VK1628_KEYS);
static const struct vinka_chip vk1q68d = VK1616_CHIP("vk1q68d", 7, 0x3bff, 14, VK1628_KEYS);
static const struct vinka_chip vk1s68c = VK1616_CHIP("vk1s68c", 7, 0x3bff, 14, VK1628_KEYS);

/* The tm16xx binding numbers a TM1618's SEG12 to SEG14 on from SEG5, as 5 to 7 */
static const u16 tm1618_shared_pins[VINKA_MAX_GRIDS] = { [4] = BIT(7), [5] = BIT(6), [6] = BIT(5) };

static const struct vinka_chip tm1618 = {
	.name = "vk1618",
	.shared_pins = tm1618_shared_pins,
	.segments = 0x00ff,
	.skipped = GENMASK(10, 5),
	.min_grids = 4,
	.max_grids = 7,
	.grid_bytes = 2,
	.ram_size = 14,
	.max_brightness = VINKA_3WIRE_STEPS,
	.keys = VK1618_KEYS,
};

static int vk1616_probe(struct spi_device *spi)
{
	return vinka_3wire_probe(spi, true);
}

static const struct of_device_id vk1616_of_match[] = {
	{ .compatible = "vinka,vk1616", .data = &vk1616 },
	{ .compatible = "vinka,vk1618", .data = &vk1618 },
	{ .compatible = "vinka,vk1620", .data = &vk1620 },
	{ .compatible = "vinka,vk1624", .data = &vk1624 },
	{ .compatible = "vinka,vk1628", .data = &vk1628 },
	{ .compatible = "vinka,vk1668", .data = &vk1668 },
	{ .compatible = "vinka,vk1q68d", .data = &vk1q68d },
	{ .compatible = "vinka,vk1s68c", .data = &vk1s68c },
	{ .compatible = "titanmec,tm1618", .data = &tm1618 },
	{ .compatible = "titanmec,tm1620", .data = &vk1620 },
	{ .compatible = "titanmec,tm1628", .data = &vk1628 },
	{ }
};
MODULE_DEVICE_TABLE(of, vk1616_of_match);

static const struct spi_device_id vk1616_ids[] = {
	VINKA_3WIRE_ID("vk1616", vk1616),
	VINKA_3WIRE_ID("vk1618", vk1618),
	VINKA_3WIRE_ID("vk1620", vk1620),
	VINKA_3WIRE_ID("vk1624", vk1624),
	VINKA_3WIRE_ID("vk1628", vk1628),
	VINKA_3WIRE_ID("vk1668", vk1668),
	VINKA_3WIRE_ID("vk1q68d", vk1q68d),
	VINKA_3WIRE_ID("vk1s68c", vk1s68c),
	VINKA_3WIRE_ID("tm1618", tm1618),
	VINKA_3WIRE_ID("tm1620", vk1620),
	VINKA_3WIRE_ID("tm1628", vk1628),
	/* These fall back on one of those, but only a first compatible loads a module */
	VINKA_3WIRE_ID("aip1618", tm1618),
	VINKA_3WIRE_ID("aip1628", vk1628),
	VINKA_3WIRE_ID("fd628", vk1628),
	VINKA_3WIRE_ID("pt6964", vk1628),
	{ }
};
MODULE_DEVICE_TABLE(spi, vk1616_ids);

static struct spi_driver vk1616_driver = {
	.driver = {
		.name = "vk1616",
		.of_match_table = vk1616_of_match,
		.pm = pm_sleep_ptr(&vinka_pm_ops),
	},
	.probe = vk1616_probe,
	.shutdown = vinka_3wire_shutdown,
	.id_table = vk1616_ids,
};
module_spi_driver(vk1616_driver);

MODULE_DESCRIPTION("Vinka VK1616 family of LED controllers");
MODULE_LICENSE("GPL");
