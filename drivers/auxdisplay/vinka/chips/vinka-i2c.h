/* SPDX-License-Identifier: GPL-2.0-only */
/* What the I2C chips share. They need no more of an adapter than SMBus. */

#ifndef _VINKA_I2C_H
#define _VINKA_I2C_H

#include <linux/i2c.h>

#include "../vinka.h"

/* START, STOP and the two addresses; every byte has its acknowledge */
#define VINKA_I2C_COST	{ .transfer = 2 + 2 * 9, .byte = 9 }

static inline int vinka_i2c_write(void *context, u8 addr, const u8 *data, u8 len)
{
	struct i2c_client *client = context;
	int ret = 0;

	if (len > 1 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_i2c_block_data(client, addr, len, data);

	while (len-- && !ret)
		ret = i2c_smbus_write_byte_data(client, addr++, *data++);

	return ret;
}

static inline void vinka_i2c_shutdown(struct i2c_client *client)
{
	vinka_shutdown(&client->dev);
}

#endif /* _VINKA_I2C_H */
