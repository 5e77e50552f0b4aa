// SPDX-License-Identifier: GPL-2.0-only
/* The interrupt side of a GPIO controller: level and edge triggers on its wires */

#include <linux/bitmap.h>
#include <linux/irq.h>
#include <linux/irqdesc.h>
#include <linux/irqdomain.h>

#include "sim.h"

struct sim_irq_pin {
	struct sim_tap tap;
	struct sim_irq *irq;
	unsigned int type;
	bool unmasked;
	bool latched;
};

struct sim_irq {
	struct irq_domain *domain;
	/* Delivers in hard interrupt context; User-Mode Linux runs irq_work a tick late. */
	struct hrtimer deliver;
	unsigned int count;
	struct sim_irq_pin pins[];
};

static bool pin_is_pending(const struct sim_irq_pin *pin)
{
	unsigned int level = pin->tap.level ? IRQ_TYPE_LEVEL_HIGH : IRQ_TYPE_LEVEL_LOW;

	return pin->unmasked && (pin->latched || pin->type & level);
}

static void pin_notify(struct sim_tap *tap, bool edge)
{
	struct sim_irq_pin *pin = container_of(tap, struct sim_irq_pin, tap);

	if (edge && pin->type & (tap->level ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING))
		pin->latched = true;
	if (pin_is_pending(pin))
		hrtimer_start(&pin->irq->deliver, 0, HRTIMER_MODE_REL);
}

static enum hrtimer_restart deliver(struct hrtimer *timer)
{
	struct sim_irq *irq = container_of(timer, struct sim_irq, deliver);
	DECLARE_BITMAP(pending, SIM_BANK_LINES) = { };
	unsigned int i;

	scoped_guard(raw_spinlock_irqsave, &sim_lock)
		for (i = 0; i < irq->count; i++)
			__assign_bit(i, pending, pin_is_pending(&irq->pins[i]));

	for_each_set_bit(i, pending, irq->count)
		generic_handle_domain_irq(irq->domain, i);

	return HRTIMER_NORESTART;
}

static void sim_irq_ack(struct irq_data *data)
{
	struct sim_irq_pin *pin = irq_data_get_irq_chip_data(data);

	guard(raw_spinlock_irqsave)(&sim_lock);
	pin->latched = false;
}

static void set_unmasked(struct sim_irq_pin *pin, bool unmasked)
{
	guard(raw_spinlock_irqsave)(&sim_lock);
	pin->unmasked = unmasked;
	pin_notify(&pin->tap, false);
}

static void sim_irq_mask(struct irq_data *data)
{
	set_unmasked(irq_data_get_irq_chip_data(data), false);
}

static void sim_irq_unmask(struct irq_data *data)
{
	set_unmasked(irq_data_get_irq_chip_data(data), true);
}

static int sim_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct sim_irq_pin *pin = irq_data_get_irq_chip_data(data);
	bool edge = type & IRQ_TYPE_EDGE_BOTH;

	irq_set_handler_locked(data, edge ? handle_edge_irq : handle_level_irq);

	guard(raw_spinlock_irqsave)(&sim_lock);
	pin->type = type;
	pin->latched = false;

	return 0;
}

/* User-Mode Linux cannot resend an edge in software. */
static int sim_irq_retrigger(struct irq_data *data)
{
	struct sim_irq_pin *pin = irq_data_get_irq_chip_data(data);

	guard(raw_spinlock_irqsave)(&sim_lock);
	pin->latched = true;
	pin_notify(&pin->tap, false);

	return 1;
}

static const struct irq_chip sim_irq_chip = {
	.name = "vinka-sim",
	.irq_ack = sim_irq_ack,
	.irq_mask = sim_irq_mask,
	.irq_unmask = sim_irq_unmask,
	.irq_set_type = sim_irq_set_type,
	.irq_retrigger = sim_irq_retrigger,
	.flags = IRQCHIP_SKIP_SET_WAKE,
};

static int sim_irq_map(struct irq_domain *domain, unsigned int virq, irq_hw_number_t hwirq)
{
	struct sim_irq *irq = domain->host_data;

	if (hwirq >= irq->count)
		return -EINVAL;

	irq_set_chip_data(virq, &irq->pins[hwirq]);
	irq_set_chip_and_handler(virq, &sim_irq_chip, handle_level_irq);

	return 0;
}

static const struct irq_domain_ops sim_irq_domain_ops = {
	.map = sim_irq_map,
	.xlate = irq_domain_xlate_twocell,
};

static void sim_irq_destroy(void *data)
{
	struct sim_irq *irq = data;
	unsigned int i;

	scoped_guard(raw_spinlock_irqsave, &sim_lock)
		for (i = 0; i < irq->count; i++)
			sim_tap_detach(&irq->pins[i].tap);
	hrtimer_cancel(&irq->deliver);

	for (i = 0; i < irq->count; i++)
		irq_dispose_mapping(irq_find_mapping(irq->domain, i));
	irq_domain_remove(irq->domain);
}

struct irq_domain *sim_irq_create(struct device *dev, struct sim_line *lines, unsigned int count)
{
	struct sim_irq *irq;
	unsigned int i;
	int ret;

	irq = devm_kzalloc(dev, struct_size(irq, pins, count), GFP_KERNEL);
	if (!irq)
		return ERR_PTR(-ENOMEM);

	irq->count = count;
	sim_timer_setup(&irq->deliver, deliver);

	irq->domain = irq_domain_create_linear(dev_fwnode(dev), count, &sim_irq_domain_ops, irq);
	if (!irq->domain)
		return ERR_PTR(-ENOMEM);

	scoped_guard(raw_spinlock_irqsave, &sim_lock) {
		for (i = 0; i < count; i++) {
			irq->pins[i].irq = irq;
			sim_tap_attach(&irq->pins[i].tap, &lines[i], pin_notify);
		}
	}

	ret = devm_add_action_or_reset(dev, sim_irq_destroy, irq);

	return ret ? ERR_PTR(ret) : irq->domain;
}
