// SPDX-License-Identifier: GPL-2.0-only
/* A chip's supply */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "device.h"

/* VK16K33, 3.2: the bus must stay idle after power-on */
#define POWER_ON_US	1000

int vinka_power_init(struct vinka_device *device)
{
	struct regulator *vdd = devm_regulator_get_optional(device->dev, "vdd");

	if (!IS_ERR(vdd))
		device->vdd = vdd;
	else if (PTR_ERR(vdd) != -ENODEV)
		return dev_err_probe(device->dev, PTR_ERR(vdd), "cannot get vdd-supply\n");

	return 0;
}

int vinka_power_on(struct vinka_device *device)
{
	int ret;

	if (!device->vdd || device->powered)
		return 0;

	ret = regulator_enable(device->vdd);
	if (ret)
		return ret;

	device->powered = true;
	fsleep(POWER_ON_US);

	return 0;
}

void vinka_power_off(struct vinka_device *device)
{
	if (device->powered && !regulator_disable(device->vdd))
		device->powered = false;
}
