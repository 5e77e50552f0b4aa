// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIOs as an SPI host for three-wire LED controllers
 *
 * spi-gpio toggles its pins as fast as it can. This host waits out every
 * figure of the VK1629B's timing table (datasheet 13.3) as if GPIOs took no
 * time: half a period at 1 MHz covers the pulse width, set-up and hold.
 *
 * An overlay cannot add a chip select to another's host, so hosts whose nodes
 * name the same pins share them, and take turns.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/list.h>
#include <linux/math.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../auxdisplay/vinka/compat.h"

#define MAX_SPEED_HZ	1000000
/* PW_STB, t_CLK-STB and T_wait */
#define PAUSE_NS	1000

/**
 * struct vinka_gpio_names - the device tree's words for a host's pins
 * @cells: for CLK, DIO and MISO: the controller's phandle and its arguments, then zeros
 */
struct vinka_gpio_names {
	u32 cells[3][4];
};

/**
 * struct vinka_gpio - the pins that all chips share
 * @node: entry in @all_pins
 * @users: the hosts on them
 * @names: how their device-tree nodes name the pins
 * @clk: the clock
 * @dio: data to the chips, and from them unless they answer on @miso
 * @miso: data from the chips, or NULL
 * @lock: guards the pins and @driving, for a message at a time
 * @driving: @dio is an output
 */
struct vinka_gpio {
	struct list_head node;
	unsigned int users;
	struct vinka_gpio_names names;
	struct gpio_desc *clk;
	struct gpio_desc *dio;
	struct gpio_desc *miso;
	struct mutex lock; /* see above */
	bool driving;
};

static LIST_HEAD(all_pins);
static DEFINE_MUTEX(all_pins_lock); /* guards the list, and the users of each */

static void vinka_gpio_wait(unsigned int ns)
{
	if (ns <= NSEC_PER_USEC)
		ndelay(ns);
	else
		fsleep(DIV_ROUND_UP(ns, NSEC_PER_USEC));
}

static int vinka_gpio_drive(struct vinka_gpio *pins, bool level)
{
	int ret;

	if (pins->driving) {
		gpiod_set_value_cansleep(pins->dio, level);
		return 0;
	}

	ret = gpiod_direction_output(pins->dio, level);
	pins->driving = !ret;

	return ret;
}

/* Sends @level, or with @in reads a bit from it. Returns that bit, or an error. */
static int vinka_gpio_bit(struct vinka_gpio *pins, u32 mode, unsigned int half_ns,
			  struct gpio_desc *in, bool level)
{
	bool idle = mode & SPI_CPOL, late = mode & SPI_CPHA;
	int ret = 0;

	if (late)
		gpiod_set_value_cansleep(pins->clk, !idle);
	if (!in)
		ret = vinka_gpio_drive(pins, level);
	vinka_gpio_wait(half_ns);

	if (in)
		ret = gpiod_get_value_cansleep(in);
	gpiod_set_value_cansleep(pins->clk, late ? idle : !idle);
	vinka_gpio_wait(half_ns);

	if (!late)
		gpiod_set_value_cansleep(pins->clk, idle);

	return ret;
}

static int vinka_gpio_transfer(struct spi_controller *host, struct spi_device *spi,
			       struct spi_transfer *xfer)
{
	unsigned int half_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC / 2, xfer->speed_hz);
	struct vinka_gpio *pins = spi_controller_get_devdata(host);
	struct gpio_desc *in = NULL;
	const u8 *tx = xfer->tx_buf;
	u8 *rx = xfer->rx_buf;
	unsigned int i, bit;
	u8 mask, byte;
	int ret;

	/* The chip answers from the next falling edge on; MISO may be tied to DIO */
	if (rx) {
		pins->driving = false;
		ret = gpiod_direction_input(pins->dio);
		if (ret)
			return ret;

		in = pins->miso && !(spi->mode & SPI_3WIRE) ? pins->miso : pins->dio;
		ndelay(PAUSE_NS);
	}

	for (i = 0; i < xfer->len; i++) {
		byte = 0;
		for (bit = 0; bit < BITS_PER_BYTE; bit++) {
			mask = spi->mode & SPI_LSB_FIRST ? 0x01 << bit : 0x80 >> bit;

			ret = vinka_gpio_bit(pins, spi->mode, half_ns, in, tx && (tx[i] & mask));
			if (ret < 0)
				return ret;
			if (ret)
				byte |= mask;
		}
		if (rx)
			rx[i] = byte;
	}

	return 0;
}

/* The clock must be idle before STB falls, or the chip counts one edge more */
static int vinka_gpio_prepare(struct spi_controller *host, struct spi_message *message)
{
	struct vinka_gpio *pins = spi_controller_get_devdata(host);

	mutex_lock(&pins->lock);
	gpiod_set_value_cansleep(pins->clk, !!(message->spi->mode & SPI_CPOL));

	return 0;
}

static int vinka_gpio_unprepare(struct spi_controller *host, struct spi_message *message)
{
	struct vinka_gpio *pins = spi_controller_get_devdata(host);

	mutex_unlock(&pins->lock);

	return 0;
}

static void vinka_gpio_at_least_pause(struct spi_delay *delay)
{
	if (spi_delay_to_ns(delay, NULL) < PAUSE_NS)
		*delay = (struct spi_delay){ .value = PAUSE_NS, .unit = SPI_DELAY_UNIT_NSECS };
}

/* The SPI core moves STB, and waits as long as it is told here */
static int vinka_gpio_setup(struct spi_device *spi)
{
	/* A chip that was attached at run time brings its own */
	if (spi->controller_data)
		spi_set_csgpiod(spi, 0, spi->controller_data);

	if (!spi_get_csgpiod(spi, 0))
		return dev_err_probe(&spi->dev, -EINVAL, "cs-gpios has no STB for this chip\n");

	vinka_gpio_at_least_pause(&spi->cs_hold);
	vinka_gpio_at_least_pause(&spi->cs_inactive);

	return 0;
}

/* Leaves all of @names 0 unless the node has CLK and DIO */
static void vinka_gpio_read_names(struct device_node *np, struct vinka_gpio_names *names)
{
	const size_t max = ARRAY_SIZE(names->cells[0]);

	if (of_property_read_variable_u32_array(np, "sck-gpios", names->cells[0], 1, max) < 0 ||
	    of_property_read_variable_u32_array(np, "mosi-gpios", names->cells[1], 1, max) < 0)
		memset(names, 0, sizeof(*names));
	else
		of_property_read_variable_u32_array(np, "miso-gpios", names->cells[2], 1, max);
}

static struct vinka_gpio *vinka_gpio_find_pins(const struct vinka_gpio_names *names)
{
	struct vinka_gpio *pins;

	list_for_each_entry(pins, &all_pins, node)
		if (names->cells[0][0] && !memcmp(names, &pins->names, sizeof(*names)))
			return pins;

	return NULL;
}

static void vinka_gpio_free_pins(struct vinka_gpio *pins)
{
	struct gpio_desc *descs[] = { pins->miso, pins->dio, pins->clk };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(descs); i++)
		if (!IS_ERR_OR_NULL(descs[i]))
			gpiod_put(descs[i]);
	list_del(&pins->node);
	kfree(pins);
}

/* They may outlive this host, so devres cannot hold them */
static int vinka_gpio_request_pins(struct device *dev, struct vinka_gpio *pins)
{
	pins->clk = gpiod_get(dev, "sck", GPIOD_OUT_HIGH);
	if (IS_ERR(pins->clk))
		return dev_err_probe(dev, PTR_ERR(pins->clk), "cannot get sck-gpios\n");

	/* An input until the first bit: a chip may still be answering someone */
	pins->dio = gpiod_get(dev, "mosi", GPIOD_IN);
	if (IS_ERR(pins->dio))
		return dev_err_probe(dev, PTR_ERR(pins->dio), "cannot get mosi-gpios\n");

	pins->miso = gpiod_get_optional(dev, "miso", GPIOD_IN);
	if (IS_ERR(pins->miso))
		return dev_err_probe(dev, PTR_ERR(pins->miso), "cannot get miso-gpios\n");

	return 0;
}

static struct vinka_gpio *vinka_gpio_new_pins(struct device *dev,
					      const struct vinka_gpio_names *names)
{
	struct vinka_gpio *pins;
	int ret;

	pins = kzalloc(sizeof(*pins), GFP_KERNEL);
	if (!pins)
		return ERR_PTR(-ENOMEM);

	mutex_init(&pins->lock);
	pins->names = *names;
	list_add(&pins->node, &all_pins);

	ret = vinka_gpio_request_pins(dev, pins);
	if (ret) {
		vinka_gpio_free_pins(pins);
		return ERR_PTR(ret);
	}

	return pins;
}

static void vinka_gpio_put_pins(void *data)
{
	struct vinka_gpio *pins = data;

	mutex_lock(&all_pins_lock);
	if (!--pins->users)
		vinka_gpio_free_pins(pins);
	mutex_unlock(&all_pins_lock);
}

static int vinka_gpio_probe(struct platform_device *pdev)
{
	struct vinka_gpio_names names = { };
	struct device *dev = &pdev->dev;
	struct spi_controller *host;
	struct vinka_gpio *pins;
	int ret;

	host = devm_spi_alloc_host(dev, 0);
	if (!host)
		return -ENOMEM;

	vinka_gpio_read_names(dev->of_node, &names);
	mutex_lock(&all_pins_lock);
	pins = vinka_gpio_find_pins(&names) ?: vinka_gpio_new_pins(dev, &names);
	if (!IS_ERR(pins))
		pins->users++;
	mutex_unlock(&all_pins_lock);

	ret = PTR_ERR_OR_ZERO(pins) ?: devm_add_action_or_reset(dev, vinka_gpio_put_pins, pins);
	if (ret)
		return ret;

	spi_controller_set_devdata(host, pins);

	/* Without a node there are no cs-gpios to count; see vinka_gpio_setup() */
	if (!dev_fwnode(dev))
		host->num_chipselect = S8_MAX;

	device_set_node(&host->dev, dev_fwnode(dev));
	host->use_gpio_descriptors = true;
	host->flags = SPI_CONTROLLER_HALF_DUPLEX;
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_LSB_FIRST | SPI_3WIRE | SPI_CS_HIGH;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = MAX_SPEED_HZ;
	host->setup = vinka_gpio_setup;
	host->prepare_message = vinka_gpio_prepare;
	host->unprepare_message = vinka_gpio_unprepare;
	host->transfer_one = vinka_gpio_transfer;

	ret = devm_spi_register_controller(dev, host);
	if (ret)
		return dev_err_probe(dev, ret, "cannot get cs-gpios or add the host\n");

	return 0;
}

static const struct of_device_id vinka_gpio_of_match[] = {
	{ .compatible = "vinka,3wire-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, vinka_gpio_of_match);

static struct platform_driver vinka_gpio_driver = {
	.driver = {
		.name = "spi-vinka-gpio",
		.of_match_table = vinka_gpio_of_match,
		/* vinka-configfs needs the bus at once */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
	.probe = vinka_gpio_probe,
};
module_platform_driver(vinka_gpio_driver);

MODULE_DESCRIPTION("GPIO SPI host for three-wire LED controllers");
MODULE_LICENSE("GPL");
