/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the supported kernels, 6.1 and later */

#ifndef _VINKA_COMPAT_H
#define _VINKA_COMPAT_H

#include <linux/export.h>
#include <linux/version.h>

#define VINKA_KERNEL_BEFORE(major, minor) \
	(KERNEL_VERSION(LINUX_VERSION_MAJOR, LINUX_VERSION_PATCHLEVEL, 0) < \
	 KERNEL_VERSION(major, minor, 0))

#if VINKA_KERNEL_BEFORE(6, 3)
#define VINKA_I2C_PROBE		probe_new
#else
#define VINKA_I2C_PROBE		probe
#endif

/* Late releases of 6.1.y have these calls and early ones do not, so all use ours */
#if VINKA_KERNEL_BEFORE(6, 5)
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

static inline const void *vinka_i2c_match_data(struct i2c_client *client)
{
	const struct i2c_device_id *ids = to_i2c_driver(client->dev.driver)->id_table;
	const struct i2c_device_id *id = i2c_match_id(ids, client);

	return device_get_match_data(&client->dev) ?: (id ? (const void *)id->driver_data : NULL);
}

static inline const void *vinka_spi_match_data(struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);

	return device_get_match_data(&spi->dev) ?: (id ? (const void *)id->driver_data : NULL);
}

static inline void vinka_spi_set_csgpiod(struct spi_device *spi, u8 idx, struct gpio_desc *gpio)
{
	spi->cs_gpiod = gpio;
}

#define i2c_get_match_data		vinka_i2c_match_data
#define spi_get_device_match_data	vinka_spi_match_data
#define spi_get_csgpiod(spi, ...)	((spi)->cs_gpiod)
#define spi_set_csgpiod			vinka_spi_set_csgpiod
#define devm_spi_alloc_host		devm_spi_alloc_master
#endif

#if VINKA_KERNEL_BEFORE(6, 6) || defined(CONFIG_FB_DEVICE)
#define VINKA_FB_DEVICE		true
#define vinka_fb_device(info)	((info)->dev)
#else
#define VINKA_FB_DEVICE		false
#define vinka_fb_device(...)	NULL
#endif

#if VINKA_KERNEL_BEFORE(6, 13)
#include <linux/hrtimer.h>

static inline void vinka_hrtimer_setup(struct hrtimer *timer,
				       enum hrtimer_restart (*function)(struct hrtimer *timer),
				       clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup		vinka_hrtimer_setup
#define VINKA_LINEDISP_NS	LINEDISP
#else
#define VINKA_LINEDISP_NS	"LINEDISP"
#endif

/* A binary attribute has become const: first to its group, and then to itself */
#if VINKA_KERNEL_BEFORE(6, 13)
#define vinka_grouped_bin_attribute	struct bin_attribute
#else
#define vinka_grouped_bin_attribute	const struct bin_attribute
#endif

#if VINKA_KERNEL_BEFORE(6, 16)
#define vinka_bin_attribute		struct bin_attribute
#else
#define vinka_bin_attribute		const struct bin_attribute
#endif

#ifdef CONFIG_GPIOLIB
#include <linux/device.h>
#include <linux/gpio/driver.h>

/* vinka_gpio_find() gives a line that is not requested, and a reference to its chip's parent */
#if VINKA_KERNEL_BEFORE(6, 7)
/* Exported, but in 6.1 declared only for gpiolib itself */
struct gpio_desc *gpiochip_get_desc(struct gpio_chip *gc, unsigned int hwnum);

static inline int vinka_gpio_has_label(struct gpio_chip *chip, void *label)
{
	return chip->label && !strcmp(chip->label, label);
}

static inline struct gpio_desc *vinka_gpio_find(const char *label, unsigned int offset,
						struct device **parent)
{
	struct gpio_chip *chip = gpiochip_find((void *)label, vinka_gpio_has_label);

	if (!chip)
		return ERR_PTR(-ENODEV);

	*parent = get_device(chip->parent);

	return gpiochip_get_desc(chip, offset);
}
#else
static inline struct gpio_desc *vinka_gpio_find(const char *label, unsigned int offset,
						struct device **parent)
{
	struct gpio_device *chip = gpio_device_find_by_label(label);
	struct gpio_desc *desc;

	if (!chip)
		return ERR_PTR(-ENODEV);

	*parent = get_device(gpio_device_to_device(chip)->parent);
	desc = gpio_device_get_desc(chip, offset);
	gpio_device_put(chip);

	return desc;
}
#endif
#endif

/* EXPORT_SYMBOL_IF_KUNIT() is not in 6.1, and needs a namespace */
#if IS_ENABLED(CONFIG_VINKA_KUNIT_TEST)
#define EXPORT_SYMBOL_FOR_TESTS(symbol)	EXPORT_SYMBOL_GPL(symbol)
#else
#define EXPORT_SYMBOL_FOR_TESTS(...)
#endif

#endif /* _VINKA_COMPAT_H */
