// SPDX-License-Identifier: GPL-2.0-only
/* From a command line's BOARD PARAMETER... to what is to be attached */

#include "attach/board.h"
#include "attach/bus.h"
#include "attach/gpio.h"
#include "attach/overrides.h"
#include "attach/request.h"
#include "lib/mounting.h"
#include "lib/nodetext.h"

/* The addresses that I2C does not reserve */
#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77

/* The values of the parameters that say where the display is; NULL where not given */
struct place {
	const char *bus, *spi, *addr, *label;
	const char *pins[NUM_ROLES];
};

static const char **place_field(struct place *place, const char *name)
{
	if (role_by_name(name) >= 0)
		return &place->pins[role_by_name(name)];
	if (streq(name, "bus"))
		return &place->bus;
	if (streq(name, "spi"))
		return &place->spi;
	if (streq(name, "addr"))
		return &place->addr;
	return streq(name, "label") ? &place->label : NULL;
}

static void take_parameter(const struct command *command, struct board_file *board,
			   struct place *place, const char *word)
{
	char *name = xasprintf("%.*s", (int)strcspn(word, "="), word);
	const char *value = word[strlen(name)] ? word + strlen(name) + 1 : NULL;
	const char **field = place_field(place, name);

	if (!board_takes(board, name))
		usage_error(command, "%s has no parameter '%s', only: %s", board->name, name,
			    board_parameters(board));
	if (field && (!value || *field))
		usage_error(command, "%s needs one value, as in %s=VALUE", name, name);

	if (field)
		*field = value;
	else
		override_apply(board->overlay, name, value ?: "on");
	free(name);
}

static void place_on_i2c(const struct command *command, const struct place *place,
			 struct attachment *attachment)
{
	char *end;
	long address = place->addr ? strtol(place->addr, &end, 0) : attachment_address(attachment);

	if (!place->bus)
		usage_error(command, "say which I2C bus, as in bus=1; 'vinkactl buses' lists them");
	if ((place->addr && *end) || address < FIRST_ADDRESS || address > LAST_ADDRESS)
		usage_error(command, "addr must be 0x%02x to 0x%02x", FIRST_ADDRESS, LAST_ADDRESS);
	/* 70 is what i2cdetect prints for 0x70, and would be another chip's address. */
	if (place->addr && strncasecmp(place->addr, "0x", 2) && address < 100)
		usage_error(command, "give addr in hexadecimal, with its 0x");

	attachment->kind = BUS_I2C;
	attachment->bus = bus_parse_i2c(place->bus);
	node_check(fdt_setprop_u32(attachment->fdt, 0, "reg", address));
	if (dt_has(attachment->fdt, 0, "wakeup-source") && !place->pins[ROLE_INT])
		node_check(fdt_delprop(attachment->fdt, 0, "wakeup-source"));
}

static void place_on_spi(const struct command *command, const struct place *place,
			 struct attachment *attachment)
{
	int chip_select;

	for (int role = 0; role < NUM_ROLES; role++)
		if (place->pins[role])
			usage_error(command, "give spi= or %s=, not both", role_names[role]);

	attachment->kind = BUS_SPI;
	bus_parse_spi(place->spi, &attachment->bus, &chip_select);
	node_check(fdt_setprop_u32(attachment->fdt, 0, "reg", chip_select));
	/* As with the overlays, keys come in on MISO: few hosts can turn MOSI round. */
	if (dt_has(attachment->fdt, 0, "spi-3wire"))
		node_check(fdt_delprop(attachment->fdt, 0, "spi-3wire"));
}

static void place_on_gpios(const struct command *command, const struct board_file *board,
			   const struct place *place, struct attachment *attachment)
{
	for (int role = ROLE_STB; role <= (board->has_dout ? ROLE_DOUT : ROLE_DIO); role++)
		if (!place->pins[role])
			usage_error(command, "say which pin is %s, as in %s=gpiochip0:17",
				    role_names[role], role_names[role]);
	attachment->kind = BUS_GPIO;
}

static void find_pins(const struct command *command, const struct place *place,
		      struct attachment *attachment)
{
	struct pin *pins = attachment->pins;

	for (int role = 0; role < NUM_ROLES; role++)
		if (place->pins[role])
			pins[role] = gpio_parse(role_names[role], place->pins[role]);

	/* DOUT may be tied to DIN. */
	if (pin_equal(&pins[ROLE_DOUT], &pins[ROLE_DIO])) {
		free(pins[ROLE_DOUT].chip);
		pins[ROLE_DOUT].chip = NULL;
		node_check(fdt_setprop_empty(attachment->fdt, 0, "spi-3wire"));
	}
	for (int role = 0; role < NUM_ROLES; role++)
		for (int other = 0; other < role; other++)
			if (pin_equal(&pins[role], &pins[other]))
				usage_error(command, "%s and %s are the same pin",
					    role_names[other], role_names[role]);
}

/* Copies of one board have one label, so tiles are called after their places. */
static char *default_name(const struct board_file *board, const void *fdt)
{
	struct mounting mounting = mounting_read(fdt, 0);

	if (mounting_is_tile(&mounting))
		return xasprintf("%s-%d-%d", mounting.panel, mounting.column, mounting.row);
	return xstrdup(dt_string(fdt, 0, "label") ?: board->name);
}

static void check_mounting(const struct command *command, const struct attachment *attachment)
{
	struct mounting mounting = mounting_read(attachment->fdt, 0);

	if (dt_has(attachment->fdt, 0, "vinka,panel") && !mounting_is_tile(&mounting))
		usage_error(command, "say which panel it is a tile of, as in panel=sign");
	if (streq(mounting.panel, attachment->name))
		usage_error(command, "a tile needs another label than its panel's name");
}

/* @words has at least the board, and ends in NULL. Touches no bus and no pin. */
struct attachment *request_parse(const struct command *command, char *const *words)
{
	struct attachment *attachment = zalloc(sizeof(*attachment));
	struct board_file *board = board_open(*words);
	struct place place = {};

	while (*++words)
		take_parameter(command, board, &place, *words);
	/* The overlay may have more to do for INT than to name the pin. */
	if (place.pins[ROLE_INT] && override_exists(board->overlay, "int_pin"))
		override_apply(board->overlay, "int_pin", "1");

	attachment->fdt = board_node(board);
	attachment->name = place.label ? xstrdup(place.label) :
					 default_name(board, attachment->fdt);
	if (!attachment_name_is_valid(attachment->name))
		usage_error(command, "the label '%s' will not do as a name", attachment->name);
	check_mounting(command, attachment);
	node_check(fdt_setprop_string(attachment->fdt, 0, "label", attachment->name));

	if (board->on_i2c)
		place_on_i2c(command, &place, attachment);
	else if (place.spi)
		place_on_spi(command, &place, attachment);
	else
		place_on_gpios(command, board, &place, attachment);
	find_pins(command, &place, attachment);
	board_close(board);
	return attachment;
}
