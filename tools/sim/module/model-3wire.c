// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands of the three-wire chips: section 9 of the VK1616's datasheet
 * and section 10 of the VK1629B's, both rev 1.3.
 */

#include "sim.h"

#define MODE		0x00
#define DATA		0x40
#define  DATA_READ	BIT(1)
#define  DATA_FIXED	BIT(2)
#define CONTROL		0x80
#define  CONTROL_ON	BIT(3)
#define ADDRESS		0xc0

static unsigned int num_modes(const struct sim_part *part)
{
	return part->has_modes ? part->grids - 3 : 0;
}

/* The VK1616 powers up in a 7-grid mode that it has no pins for. */
static bool mode_is_required(const struct sim_part *part)
{
	return num_modes(part) == 1;
}

static void three_wire_reset(struct sim_chip *chip)
{
	const struct sim_part *part = chip->part;

	chip->regs.awake = true;
	chip->regs.configured = !mode_is_required(part);
	if (part->has_modes)
		chip->regs.segments = part->segments[num_modes(part) - 1];
}

static void set_mode(struct sim_chip *chip, u8 mode)
{
	struct sim_registers *regs = &chip->regs;

	if (regs->grids != 4 + mode || !regs->configured)
		regs->enabled = false;

	regs->grids = 4 + mode;
	regs->segments = chip->part->segments[mode];
	regs->configured = true;
}

/* Takes a frame's first byte. Returns whether the chip answers in the rest of it. */
bool sim_3wire_command(struct sim_chip *chip, u8 command)
{
	u8 data_bits = DATA_FIXED | (chip->part->keys.rows ? DATA_READ : 0);
	struct sim_registers *regs = &chip->regs;

	if (command < MODE + num_modes(chip->part)) {
		set_mode(chip, command);
	} else if ((command & ~data_bits) == DATA) {
		regs->fixed_address = command & DATA_FIXED;
		regs->key_mode = command & DATA_READ;
		chip->stats.key_reads += regs->key_mode;
		return regs->key_mode;
	} else if ((command & 0xf0) == CONTROL) {
		regs->enabled = command & CONTROL_ON;
		regs->brightness = command & 7;
		if (regs->enabled && !regs->configured)
			sim_violation(chip, SIM_ORDER, "switched on before the mode command");
	} else if ((command & 0xf0) != ADDRESS) {
		sim_violation(chip, SIM_COMMAND, "reserved or test command 0x%02x", command);
	}
	sim_chip_update(chip);

	return false;
}

/* Takes the byte at @index after @command. */
void sim_3wire_data(struct sim_chip *chip, u8 command, unsigned int index, u8 byte)
{
	if ((command & 0xf0) != ADDRESS)
		sim_violation(chip, SIM_COMMAND, "data after command 0x%02x", command);
	else if (chip->regs.key_mode)
		sim_violation(chip, SIM_ORDER, "RAM written in key-read mode");
	else if (chip->regs.fixed_address && index)
		sim_violation(chip, SIM_COMMAND, "several bytes for a fixed address");
	else
		sim_chip_store(chip, (command & 0xf) + index, byte);
}

u8 sim_3wire_key_byte(struct sim_chip *chip, unsigned int index)
{
	const struct sim_key_layout *layout = &chip->part->keys;
	u8 byte = 0;
	int row;

	for (row = 0; row < layout->rows; row++) {
		if (chip->keys[row] & BIT(2 * index))
			byte |= BIT(layout->bit[row]);
		if (chip->keys[row] & BIT(2 * index + 1))
			byte |= BIT(layout->bit[row] + layout->shift);
	}

	return byte;
}

const struct sim_model sim_3wire_model = {
	.wire = sim_pins_wire,
	.unwire = sim_pins_unwire,
	.reset = three_wire_reset,
};
