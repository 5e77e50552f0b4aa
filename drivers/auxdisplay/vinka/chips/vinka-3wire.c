// SPDX-License-Identifier: GPL-2.0-only
/* The protocol of Vinka's three-wire LED controllers, on any SPI host */

#include <linux/bitrev.h>
#include <linux/cache.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../compat.h"
#include "vinka-3wire.h"

/* VK1616 datasheet 9, VK1629B datasheet 10 */
#define CMD_MODE	0x00	/* plus the grids beyond MODE_GRIDS */
#define CMD_WRITE	0x40	/* with the address stepping on */
#define CMD_READ_KEYS	0x42
#define CMD_DISPLAY	0x80	/* plus the brightness step */
#define CMD_DISPLAY_ON	BIT(3)
#define CMD_ADDRESS	0xc0

#define MODE_GRIDS	4

/* VK1629B datasheet 13.3; some of the family wait twice as long before a read */
#define MAX_SPEED_HZ	1000000
#define STROBE_US	1
#define READ_WAIT_US	2

/* Only a pull-up lifts the chip's ones, and against a module's filter it needs 1.5 us */
#define READ_SPEED_HZ	250000

/**
 * struct vinka_3wire - one chip's end of the bus
 * @spi: its device
 * @has_mode_command: it must be told how many grids to scan
 * @writing: its last data command was CMD_WRITE
 * @tx: a command and its data
 * @rx: key data
 */
struct vinka_3wire {
	struct spi_device *spi;
	bool has_mode_command;
	bool writing;
	u8 tx[1 + VINKA_MAX_RAM] __aligned(ARCH_DMA_MINALIGN);
	u8 rx[VINKA_MAX_KEY_BYTES];
};

/* The chips take and give the lowest bit first */
static void copy_bytes(struct vinka_3wire *bus, u8 *to, const u8 *from, unsigned int len)
{
	bool reverse = !(bus->spi->mode & SPI_LSB_FIRST);

	while (len--)
		to[len] = reverse ? bitrev8(from[len]) : from[len];
}

static int send(struct vinka_3wire *bus, u8 command, const u8 *data, u8 len)
{
	copy_bytes(bus, bus->tx, &command, 1);
	copy_bytes(bus, bus->tx + 1, data, len);

	return spi_write(bus->spi, bus->tx, 1 + len);
}

static int vinka_3wire_start(void *context, const struct vinka_control *control)
{
	struct vinka_3wire *bus = context;
	int ret;

	/*
	 * In mode 3 the first frame from spi-gpio has one clock edge too many.
	 * This command then reads as "display off", which does no harm.
	 */
	bus->writing = false;
	ret = send(bus, CMD_WRITE, NULL, 0);
	if (ret || !bus->has_mode_command)
		return ret;

	return send(bus, CMD_MODE + control->grids - MODE_GRIDS, NULL, 0);
}

static int vinka_3wire_write(void *context, u8 addr, const u8 *data, u8 len)
{
	struct vinka_3wire *bus = context;
	int ret;

	if (!bus->writing) {
		ret = send(bus, CMD_WRITE, NULL, 0);
		if (ret)
			return ret;
		bus->writing = true;
	}

	return send(bus, CMD_ADDRESS | addr, data, len);
}

static int vinka_3wire_control(void *bus, const struct vinka_control *old,
			       const struct vinka_control *new)
{
	return send(bus, CMD_DISPLAY | (new->on ? CMD_DISPLAY_ON : 0) | new->level, NULL, 0);
}

static int vinka_3wire_stop(void *bus, bool wake)
{
	return send(bus, CMD_DISPLAY, NULL, 0);
}

static int vinka_3wire_read_keys(void *context, u8 *data, u8 len)
{
	struct vinka_3wire *bus = context;
	struct spi_device *spi = bus->spi;
	u32 speed_hz = min_t(u32, spi->max_speed_hz, READ_SPEED_HZ);
	struct spi_transfer xfers[] = {
		{
			.tx_buf = bus->tx,
			.len = 1,
			.delay = { .value = READ_WAIT_US, .unit = SPI_DELAY_UNIT_USECS },
		}, {
			.rx_buf = bus->rx,
			.len = len,
			.speed_hz = speed_hz,
		},
	};
	const u8 command = CMD_READ_KEYS;
	int ret;

	copy_bytes(bus, bus->tx, &command, 1);

	/* In mode 0 the wait is the command's last clock pulse, which this makes long enough */
	if (!(spi->mode & SPI_CPOL))
		xfers[0].speed_hz = speed_hz;

	/* A MOSI that cannot let go must be high, to pull DIO up through its resistor */
	if (!(spi->mode & SPI_3WIRE) && !(spi->controller->flags & SPI_CONTROLLER_HALF_DUPLEX)) {
		memset(bus->tx + 1, 0xff, len);
		xfers[1].tx_buf = bus->tx + 1;
	}

	bus->writing = false;
	ret = spi_sync_transfer(spi, xfers, ARRAY_SIZE(xfers));
	if (ret)
		return ret;

	copy_bytes(bus, data, bus->rx, len);

	return 0;
}

static const struct vinka_ops vinka_3wire_ops = {
	.start = vinka_3wire_start,
	.write = vinka_3wire_write,
	.control = vinka_3wire_control,
	.stop = vinka_3wire_stop,
	.read_keys = vinka_3wire_read_keys,
	.cost = { .transfer = 8 + 2 * STROBE_US, .byte = 8 },
};

static void at_least_us(struct spi_delay *delay, u16 us)
{
	if (spi_delay_to_ns(delay, NULL) < us * (int)NSEC_PER_USEC)
		*delay = (struct spi_delay){ .value = us, .unit = SPI_DELAY_UNIT_USECS };
}

/*
 * Modes 0 and 3 both sample on the rising edge, and the datasheets draw mode 3.
 * But many hosts move the clock to its idle level only after chip select. If a
 * neighbour left it low, mode 3 then counts an edge too many; mode 0 never can.
 */
static bool use_mode_3(struct spi_device *spi)
{
	return (spi->mode & SPI_MODE_X_MASK) == SPI_MODE_3 ||
	       !strcmp(dev_driver_string(spi->controller->dev.parent), "spi-vinka-gpio");
}

static int setup_spi(struct spi_device *spi)
{
	u32 host_modes = spi->controller->mode_bits;
	bool mode_3 = use_mode_3(spi) && (host_modes & SPI_MODE_X_MASK) == SPI_MODE_3;

	spi->mode &= ~SPI_MODE_X_MASK;
	spi->mode |= mode_3 ? SPI_MODE_3 : SPI_MODE_0;
	spi->mode |= host_modes & SPI_LSB_FIRST;

	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)MAX_SPEED_HZ);
	at_least_us(&spi->cs_hold, STROBE_US);
	at_least_us(&spi->cs_inactive, STROBE_US);

	return spi_setup(spi);
}

/**
 * vinka_3wire_probe() - bind a three-wire chip
 * @spi: its device, whose match data is a &struct vinka_chip
 * @has_mode_command: the chip must be told how many grids to scan
 *
 * Return: 0, or a negative error code with the cause in the log.
 */
int vinka_3wire_probe(struct spi_device *spi, bool has_mode_command)
{
	const struct vinka_chip *chip = spi_get_device_match_data(spi);
	struct vinka_3wire *bus;
	int ret;

	if (!chip)
		return -ENODEV;

	bus = devm_kzalloc(&spi->dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	bus->spi = spi;
	bus->has_mode_command = has_mode_command;

	ret = setup_spi(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "cannot set up the SPI host\n");

	return vinka_probe(&spi->dev, chip, &vinka_3wire_ops, bus, 0);
}
EXPORT_SYMBOL_GPL(vinka_3wire_probe);

/**
 * vinka_3wire_shutdown() - the shutdown callback of a three-wire chip's driver
 * @spi: the chip's device
 */
void vinka_3wire_shutdown(struct spi_device *spi)
{
	vinka_shutdown(&spi->dev);
}
EXPORT_SYMBOL_GPL(vinka_3wire_shutdown);

MODULE_DESCRIPTION("Protocol of Vinka three-wire LED controllers");
MODULE_LICENSE("GPL");
