// SPDX-License-Identifier: GPL-2.0-only
/* The VK16D32 and VK16D33. Section numbers are those of the Chinese datasheet, rev 1.3. */

#include "sim.h"

#define REG_CURRENT	0x10
#define REG_SCAN	0x11
#define REG_STATE	0x12
#define STEP_UA		4375

/* The revisions disagree on the reset current; this is the more dangerous one. */
static void vk16d32_reset(struct sim_chip *chip)
{
	chip->regs.brightness = 15;
}

/* 7.3 and 8.1 */
static void write_state(struct sim_chip *chip, u8 value)
{
	struct sim_registers *regs = &chip->regs;

	if (value == 3 && !regs->awake)
		sim_violation(chip, SIM_ORDER, "switched on straight from shutdown");
	if (value == 3 && !regs->configured)
		sim_violation(chip, SIM_ORDER, "switched on before the current was set");

	regs->awake = value & BIT(0);
	regs->enabled = value & BIT(1);
}

static void write_register(struct sim_chip *chip, u8 reg, u8 value)
{
	struct sim_registers *regs = &chip->regs;

	if (reg == REG_STATE && value <= 3) {
		write_state(chip, value);
	} else if (reg == REG_CURRENT && value <= 15) {
		regs->brightness = value;
		regs->configured = true;
	} else if (reg == REG_SCAN && value < chip->part->grids) {
		regs->grids = value + 1;
	} else {
		sim_violation(chip, SIM_COMMAND, "reserved value 0x%02x for register 0x%02x",
			      value, reg);
	}
	sim_chip_update(chip);
}

/* 7.2 */
static void vk16d32_write(struct sim_chip *chip, const u8 *buf, unsigned int len)
{
	unsigned int i;
	u8 reg = buf[0];

	if (len == 1)
		return;

	if (reg >= REG_CURRENT && len > 2)
		sim_violation(chip, SIM_COMMAND, "%u bytes for register 0x%02x", len - 1, reg);

	if (!chip->regs.awake && reg != REG_STATE)
		chip->stats.ignored++;
	else if (reg >= REG_CURRENT)
		write_register(chip, reg, buf[1]);
	else
		for (i = 1; i < len; i++)
			sim_chip_store(chip, reg + i - 1, buf[i]);
}

static bool vk16d32_read(struct sim_chip *chip, u8 *buf, unsigned int len)
{
	sim_violation(chip, SIM_READ, "the chip cannot be read");

	return false;
}

static void vk16d32_show(struct sim_chip *chip, struct seq_file *s)
{
	seq_printf(s, "current_ua=%u\n", (chip->regs.brightness + 1) * STEP_UA);
}

const struct sim_model sim_vk16d32_model = {
	.reset = vk16d32_reset,
	.write = vk16d32_write,
	.read = vk16d32_read,
	.show = vk16d32_show,
};
