// SPDX-License-Identifier: GPL-2.0-only
/* A logic analyser on a three-wire chip's pins, read as a value change dump */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "sim.h"

#define TRACE_SAMPLES	16384

struct sim_sample {
	u64 ns;
	u8 levels;
};

static const char * const signals[] = { "clk", "dio", "dout", "stb" };

void sim_trace_record(struct sim_pins *pins)
{
	u8 levels;

	if (!pins->trace || pins->trace_len == TRACE_SAMPLES)
		return;

	levels = pins->clk.line->level | pins->dio.line->level << 1 |
		 pins->out->level << 2 | pins->stb.line->level << 3;
	if (!pins->trace_len || levels != pins->trace[pins->trace_len - 1].levels)
		pins->trace[pins->trace_len++] = (struct sim_sample) { sim_clock(), levels };
}

static int trace_show(struct seq_file *s, void *unused)
{
	struct sim_pins *pins = s->private;
	unsigned int i, n, len;
	u64 ns = 0;

	scoped_guard(raw_spinlock_irqsave, &sim_lock)
		len = pins->trace_len;

	seq_puts(s, "$timescale 1 ns $end\n");
	for (n = 0; n < ARRAY_SIZE(signals); n++)
		seq_printf(s, "$var wire 1 %c %s $end\n", 'A' + n, signals[n]);
	seq_puts(s, "$enddefinitions $end\n");

	for (i = 0; i < len; i++) {
		const struct sim_sample *sample = &pins->trace[i];
		u8 changed = i ? sample->levels ^ sample[-1].levels : 0xff;

		ns = sample->ns - pins->trace[0].ns;
		if (!i || sample->ns != sample[-1].ns)
			seq_printf(s, "#%llu\n", ns);
		for (n = 0; n < ARRAY_SIZE(signals); n++)
			if (changed & BIT(n))
				seq_printf(s, "%d%c\n", sample->levels >> n & 1, 'A' + n);
	}

	/* Readers drop a change that has no duration. */
	seq_printf(s, "#%llu\n", ns + NSEC_PER_USEC);

	return 0;
}

static ssize_t trace_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct sim_pins *pins = file_inode(file)->i_private;
	struct sim_sample *samples;

	samples = kvcalloc(TRACE_SAMPLES, sizeof(*samples), GFP_KERNEL);
	if (!samples)
		return -ENOMEM;

	/* An existing buffer stays, since a reader may be in it. */
	scoped_guard(raw_spinlock_irqsave, &sim_lock) {
		if (!pins->trace)
			swap(pins->trace, samples);
		pins->trace_len = 0;
		sim_clock_sample();
		sim_trace_record(pins);
	}
	kvfree(samples);

	return count;
}

static int trace_open(struct inode *inode, struct file *file)
{
	return single_open(file, trace_show, inode->i_private);
}

const struct file_operations sim_trace_fops = {
	.owner = THIS_MODULE,
	.open = trace_open,
	.read = seq_read,
	.write = trace_write,
	.llseek = seq_lseek,
	.release = single_release,
};
