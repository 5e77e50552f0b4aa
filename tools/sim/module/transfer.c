// SPDX-License-Identifier: GPL-2.0-only
/* Transfers on any bus: their counters, their log, and the faults that hit them */

#include <linux/string.h>

#include "sim.h"

static const char * const fault_names[] = {
	[SIM_NONE] = "none",
	[SIM_ABSENT] = "absent",
	[SIM_ERROR] = "error",
	[SIM_TIMEOUT] = "timeout",
	[SIM_CUT] = "cut",
	[SIM_FLOAT] = "float",
};

static void log_event(struct sim_chip *chip, const struct sim_event *event)
{
	chip->log[chip->stats.events++ % SIM_LOG_EVENTS] = *event;
}

void sim_log_interrupt(struct sim_chip *chip)
{
	u64 now = ktime_get_ns();

	chip->stats.int_ns = now;
	log_event(chip, &(struct sim_event) { now, now, " int" });
}

void sim_transfer_begin(struct sim_chip *chip)
{
	struct sim_fault *fault = &chip->fault;

	chip->transfer = (struct sim_transfer) { .event.start = ktime_get_ns() };

	if (fault->skip) {
		fault->skip--;
	} else {
		chip->transfer.fault = *fault;
		if (fault->count && !--fault->count)
			fault->kind = SIM_NONE;
	}

	if (!chip->powered)
		chip->transfer.fault.kind = SIM_ABSENT;
}

/* Why the next byte will not reach the chip, or 0 if it will */
int sim_transfer_error(struct sim_chip *chip)
{
	const struct sim_transfer *transfer = &chip->transfer;

	switch (transfer->fault.kind) {
	case SIM_ABSENT:
		return -ENXIO;
	case SIM_ERROR:
		return -EIO;
	case SIM_TIMEOUT:
		return -ETIMEDOUT;
	case SIM_CUT:
		return transfer->bytes >= transfer->fault.cut ? -EIO : 0;
	default:
		return 0;
	}
}

/* @direction is 'w' or 'r' */
void sim_transfer_byte(struct sim_chip *chip, char direction, u8 byte)
{
	struct sim_transfer *transfer = &chip->transfer;
	char *text = transfer->event.text;
	size_t len = strlen(text);

	if (direction != transfer->direction)
		len += scnprintf(text + len, SIM_TEXT - len, " %c", direction);
	scnprintf(text + len, SIM_TEXT - len, " %02x", byte);

	transfer->direction = direction;
	transfer->bytes++;
}

void sim_transfer_end(struct sim_chip *chip)
{
	struct sim_transfer *transfer = &chip->transfer;
	struct sim_event *event = &transfer->event;
	struct sim_stats *stats = &chip->stats;
	size_t len = strlen(event->text);

	event->end = ktime_get_ns();
	if (transfer->failed)
		scnprintf(event->text + len, SIM_TEXT - len, " failed");
	log_event(chip, event);

	if (!stats->transfers++)
		stats->first_ns = event->start;
	stats->last_ns = event->end;
	stats->wire_ns += event->end - event->start;
	stats->bytes += transfer->bytes;
	stats->failed += transfer->failed;
}

static bool parse_number(const char *word, const char *prefix, unsigned int *value)
{
	size_t len = str_has_prefix(word, prefix);

	return len && !kstrtouint(word + len, 0, value);
}

int sim_fault_store(struct sim_chip *chip, char *text)
{
	struct sim_fault fault = { };
	unsigned int bit;
	char *word;
	int kind;

	if (!strcmp(text, "power-loss")) {
		chip->upset = true;
		sim_chip_reset(chip);
		return 0;
	}

	if (parse_number(text, "flip=", &bit)) {
		if (bit / 8 >= chip->part->ram_bytes)
			return -ERANGE;
		chip->ram[bit / 8] ^= BIT(bit % 8);
		sim_chip_update(chip);
		return 0;
	}

	word = strsep(&text, " ");
	kind = match_string(fault_names, ARRAY_SIZE(fault_names), word);
	if (parse_number(word, "cut=", &fault.cut))
		kind = SIM_CUT;
	if (kind < 0)
		return kind;
	fault.kind = kind;

	while ((word = strsep(&text, " ")))
		if (!parse_number(word, "skip=", &fault.skip) &&
		    !parse_number(word, "count=", &fault.count))
			return -EINVAL;

	chip->fault = fault;

	return 0;
}

void sim_fault_show(struct sim_chip *chip, struct seq_file *s)
{
	const struct sim_fault *fault = &chip->fault;

	seq_puts(s, fault_names[fault->kind]);
	if (fault->kind == SIM_CUT)
		seq_printf(s, "=%u", fault->cut);
	if (fault->skip)
		seq_printf(s, " skip=%u", fault->skip);
	if (fault->count)
		seq_printf(s, " count=%u", fault->count);
	seq_putc(s, '\n');
}
