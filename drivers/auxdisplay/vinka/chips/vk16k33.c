// SPDX-License-Identifier: GPL-2.0-only
/* Vinka VK16K33: up to 16x8 LEDs and 13x3 keys on I2C */

#include <linux/bitfield.h>
#include <linux/i2c.h>
#include <linux/irq.h>
#include <linux/log2.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "vinka-i2c.h"

/* Datasheet 3.6.4 */
#define VK16K33_SYSTEM		0x20
#define VK16K33_OSCILLATOR_ON	BIT(0)
#define VK16K33_KEY_RAM		0x40
#define VK16K33_DISPLAY		0x80
#define VK16K33_DISPLAY_ON	BIT(0)
#define VK16K33_BLINK		GENMASK(2, 1)	/* a period of 250 ms << n; 0 for none */
#define VK16K33_SEG_INT		0xa0
#define VK16K33_INT_ON		BIT(0)
#define VK16K33_INT_HIGH	BIT(1)
#define VK16K33_BRIGHTNESS	0xe0

#define VK16K33_KEY_BYTES	6

/**
 * struct vk16k33 - one chip
 * @client: its device
 * @smbus_only: the adapter cannot join a plain write and a read
 */
struct vk16k33 {
	struct i2c_client *client;
	bool smbus_only;
};

static const struct vk16k33_package {
	u8 pins;
	u8 segments;
	u8 key_rows;
} vk16k33_packages[] = {
	{ .pins = 20, .segments = 8, .key_rows = 8 },
	{ .pins = 24, .segments = 12, .key_rows = 10 },
	{ .pins = 28, .segments = 16, .key_rows = 13 },
};

static const struct vinka_chip vk16k33_chip = {
	.name = "vk16k33",
	.min_grids = 8,
	.max_grids = 8,
	.grid_bytes = 2,
	.ram_size = 16,
	.max_brightness = 16,
	.keys = {
		.cols = 3,
		.row_step = 1,
		.col_step = 16,
		.pair_step = 32,
		/* A read clears key RAM, and a key needs two scans of up to 11.4 ms */
		.settle_ms = 30,
	},
};

static u8 vk16k33_int_mode(struct i2c_client *client)
{
	u32 trigger;

	if (client->irq <= 0)
		return 0;

	trigger = irq_get_trigger_type(client->irq);
	if (trigger == IRQ_TYPE_LEVEL_HIGH || trigger == IRQ_TYPE_EDGE_RISING)
		return VK16K33_INT_ON | VK16K33_INT_HIGH;

	return VK16K33_INT_ON;
}

static int vk16k33_command(struct vk16k33 *vk, u8 command)
{
	return i2c_smbus_write_byte(vk->client, command);
}

static int vk16k33_start(void *context, const struct vinka_control *control)
{
	struct vk16k33 *vk = context;
	int ret;

	ret = vk16k33_command(vk, VK16K33_SYSTEM | VK16K33_OSCILLATOR_ON);
	if (ret)
		return ret;

	return vk16k33_command(vk, VK16K33_SEG_INT | vk16k33_int_mode(vk->client));
}

static int vk16k33_write(void *context, u8 addr, const u8 *data, u8 len)
{
	struct vk16k33 *vk = context;

	return vinka_i2c_write(vk->client, addr, data, len);
}

static int vk16k33_control(void *vk, const struct vinka_control *old,
			   const struct vinka_control *new)
{
	u8 display = VK16K33_DISPLAY;
	int ret;

	if (!old || old->level != new->level) {
		ret = vk16k33_command(vk, VK16K33_BRIGHTNESS | new->level);
		if (ret)
			return ret;
	}

	if (old && old->on == new->on && old->blink_ms == new->blink_ms)
		return 0;

	if (new->on)
		display |= VK16K33_DISPLAY_ON;
	if (new->blink_ms)
		display |= FIELD_PREP(VK16K33_BLINK, ilog2(new->blink_ms / 250));

	return vk16k33_command(vk, display);
}

/*
 * Plain I2C comes first: hid-mcp2221 offers SMBus block reads, but never starts
 * one. The CP2112's first revision offers plain I2C, but refuses two messages.
 */
static int vk16k33_read_keys(void *context, u8 *data, u8 len)
{
	struct vk16k33 *vk = context;
	struct i2c_client *client = vk->client;
	u8 addr = VK16K33_KEY_RAM;
	struct i2c_msg msgs[] = {
		{ .addr = client->addr, .len = 1, .buf = &addr },
		{ .addr = client->addr, .flags = I2C_M_RD, .len = len, .buf = data },
	};
	int ret;

	if (!vk->smbus_only) {
		ret = i2c_transfer(client->adapter, msgs, ARRAY_SIZE(msgs));
		if (ret == ARRAY_SIZE(msgs))
			return 0;
		if (ret != -EOPNOTSUPP)
			return ret < 0 ? ret : -EIO;

		vk->smbus_only = true;
	}

	ret = i2c_smbus_read_i2c_block_data(client, addr, len, data);
	if (ret < 0)
		return ret;

	return ret == len ? 0 : -EIO;
}

static int vk16k33_release_int(void *context)
{
	struct vk16k33 *vk = context;

	return vk->client->irq > 0 ? vk16k33_command(vk, VK16K33_SEG_INT) : 0;
}

static int vk16k33_stop(void *context, bool wake)
{
	struct vk16k33 *vk = context;
	u8 keys[VK16K33_KEY_BYTES];
	int ret;

	/* A key ends standby by itself, and the display must then stay dark */
	ret = vk16k33_command(vk, VK16K33_DISPLAY);
	if (ret)
		return ret;

	/* An old press would hold INT, and hide the one that is to wake the system */
	if (wake)
		ret = vk16k33_read_keys(vk, keys, sizeof(keys));
	else
		ret = vk16k33_release_int(vk);

	return vk16k33_command(vk, VK16K33_SYSTEM) ?: ret;
}

static const struct vinka_ops vk16k33_ops = {
	.start = vk16k33_start,
	.write = vk16k33_write,
	.control = vk16k33_control,
	.stop = vk16k33_stop,
	.release_int = vk16k33_release_int,
	.read_keys = vk16k33_read_keys,
	.cost = VINKA_I2C_COST,
	.can_blink = true,
};

static int vk16k33_apply_package(struct device *dev, struct vinka_chip *chip)
{
	u32 pins = 28;
	int i, ret;

	ret = vinka_read_u32(dev, "vinka,package-pins", 0, U32_MAX, &pins);
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(vk16k33_packages); i++) {
		const struct vk16k33_package *package = &vk16k33_packages[i];

		if (package->pins == pins) {
			chip->segments = GENMASK(package->segments - 1, 0);
			chip->int_segment = BIT(package->segments - 1);
			chip->keys.rows = package->key_rows;
			return 0;
		}
	}

	return dev_err_probe(dev, -EINVAL,
			     "%pfwP: vinka,package-pins is %u, must be 20, 24 or 28\n",
			     dev_fwnode(dev), pins);
}

static int vk16k33_probe(struct i2c_client *client)
{
	struct vinka_chip chip = vk16k33_chip;
	struct device *dev = &client->dev;
	struct vk16k33 *vk;
	int ret;

	if (!i2c_check_functionality(client->adapter,
				     I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot write bytes\n");

	ret = vk16k33_apply_package(dev, &chip);
	if (ret)
		return ret;

	vk = devm_kzalloc(dev, sizeof(*vk), GFP_KERNEL);
	if (!vk)
		return -ENOMEM;

	vk->client = client;
	vk->smbus_only = !i2c_check_functionality(client->adapter, I2C_FUNC_I2C);

	/* Key RAM can be read only in one piece */
	if (vk->smbus_only &&
	    !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_I2C_BLOCK)) {
		if (device_property_present(dev, "linux,keymap"))
			return dev_err_probe(dev, -EOPNOTSUPP,
					     "linux,keymap: the adapter cannot read blocks\n");
		chip.keys.rows = 0;
	}

	return vinka_probe(dev, &chip, &vk16k33_ops, vk, max(client->irq, 0));
}

static const struct of_device_id vk16k33_of_match[] = {
	{ .compatible = "vinka,vk16k33" },
	{ }
};
MODULE_DEVICE_TABLE(of, vk16k33_of_match);

static const struct i2c_device_id vk16k33_ids[] = {
	{ .name = "vk16k33" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, vk16k33_ids);

static struct i2c_driver vk16k33_driver = {
	.driver = {
		.name = "vk16k33",
		.of_match_table = vk16k33_of_match,
		.pm = pm_sleep_ptr(&vinka_pm_ops),
	},
	.VINKA_I2C_PROBE = vk16k33_probe,
	.shutdown = vinka_i2c_shutdown,
	.id_table = vk16k33_ids,
};
module_i2c_driver(vk16k33_driver);

MODULE_DESCRIPTION("Vinka VK16K33 LED controller");
MODULE_LICENSE("GPL");
