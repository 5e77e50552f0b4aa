// SPDX-License-Identifier: GPL-2.0-only
/* Reads a board's wiring from its firmware node, and refuses the impossible */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/input/matrix_keypad.h>
#include <linux/leds.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "keys.h"
#include "wiring.h"

/**
 * struct parser - what is known part of the way through a node
 * @dev: the chip's device
 * @chip: its limits
 * @wiring: the result
 * @used: the LEDs that have an owner
 * @segments: the segments in @used
 * @grids: grids to scan for @used and for vinka,num-grids
 * @grid_limit: vinka,num-grids, or all that the chip has
 * @digit_limit: vinka,num-digits, or U32_MAX without it
 * @has_int: the INT pin is in use
 * @has_colon: a digit has a colon of its own
 * @cells: the property being read
 */
struct parser {
	struct device *dev;
	const struct vinka_chip *chip;
	struct vinka_wiring *wiring;
	struct vinka_frame used;
	u16 segments;
	u32 grids;
	u32 grid_limit;
	u32 digit_limit;
	bool has_int;
	bool has_colon;
	u32 cells[2 * VINKA_MAX_LEDS];
};

#define refuse	vinka_refuse

static int read_u32(struct device *dev, struct fwnode_handle *node, const char *name,
		    u32 min, u32 max, u32 *value)
{
	if (fwnode_property_count_u32(node, name) != 1 ||
	    fwnode_property_read_u32(node, name, value))
		return refuse(dev, node, "%s must be one cell\n", name);

	if (*value < min || *value > max)
		return refuse(dev, node, "%s is %u, must be %u to %u\n", name, *value, min, max);

	return 0;
}

/**
 * vinka_read_u32() - read an optional number from a chip's node
 * @dev: the chip's device
 * @name: the property
 * @min: the lowest value allowed
 * @max: the highest
 * @value: receives it; left alone if the property is absent
 *
 * Return: 0, or -EINVAL with the cause in the log.
 */
int vinka_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	return read_u32(dev, dev_fwnode(dev), name, min, max, value);
}
EXPORT_SYMBOL_GPL(vinka_read_u32);

/* Calls @fn for each enabled child of the node @group, until one call fails */
int vinka_walk_nodes(struct device *dev, const char *group, vinka_node_fn *fn, void *data)
{
	struct fwnode_handle *parent, *node;
	int ret = 0;

	parent = device_get_named_child_node(dev, group);
	if (!parent)
		return 0;

	fwnode_for_each_available_child_node(parent, node) {
		ret = fn(node, data);
		if (ret) {
			fwnode_handle_put(node);
			break;
		}
	}
	fwnode_handle_put(parent);

	return ret;
}

/* A software node gives out any property as any type, and would follow a number as a string */
static int check_strings(struct device *dev, struct fwnode_handle *node)
{
	static const char * const strings[] = {
		"default-state", "function", "label", "linux,default-trigger",
		"vinka,default-message", "vinka,panel",
	};
	const struct software_node *swnode = to_software_node(node);
	const struct property_entry *property = swnode ? swnode->properties : NULL;

	for (; property && property->name; property++)
		if (property->type != DEV_PROP_STRING &&
		    match_string(strings, ARRAY_SIZE(strings), property->name) >= 0)
			return refuse(dev, node, "%s must be a string\n", property->name);

	return 0;
}

/* The segments whose pins serve as grids when @grids are scanned */
static u16 lost_segments(const struct vinka_chip *chip, unsigned int grids)
{
	u16 lost = 0;

	while (chip->shared_pins && grids--)
		lost |= chip->shared_pins[grids];

	return lost;
}

static int claim_led(struct parser *p, struct fwnode_handle *node, u32 grid, u32 segment)
{
	const struct vinka_chip *chip = p->chip;
	u16 clash;

	if (grid >= chip->max_grids)
		return refuse(p->dev, node, "<%u %u>: the %s has no grid %u, only 0 to %u\n",
			      grid, segment, chip->name, grid, chip->max_grids - 1);

	if (grid >= p->grid_limit)
		return refuse(p->dev, node, "<%u %u>: grid %u is beyond vinka,num-grids, %u\n",
			      grid, segment, grid, p->grid_limit);

	if (segment >= VINKA_MAX_SEGMENTS || !(chip->segments & BIT(segment))) {
		unsigned long pins = chip->segments;

		return refuse(p->dev, node, "<%u %u>: this %s has no segment %u, only %*pbl\n",
			      grid, segment, chip->name, segment, VINKA_MAX_SEGMENTS, &pins);
	}

	if (p->has_int && (chip->int_segment & BIT(segment)))
		return refuse(p->dev, node, "<%u %u>: the pin of segment %u is needed as INT\n",
			      grid, segment, segment);

	if (p->used.grid[grid] & BIT(segment))
		return refuse(p->dev, node, "<%u %u>: this LED already has an owner\n",
			      grid, segment);

	p->used.grid[grid] |= BIT(segment);
	p->segments |= BIT(segment);
	p->grids = max(p->grids, grid + 1);

	clash = p->segments & lost_segments(chip, p->grids);
	if (clash)
		return refuse(p->dev, node,
			      "<%u %u>: the pin of segment %d is needed as a grid, to scan %u grids\n",
			      grid, segment, fls(clash) - 1, p->grids);

	return 0;
}

/* Reads @count coordinates, which must be the whole of the property @name */
static int claim_leds(struct parser *p, struct fwnode_handle *node, const char *name,
		      int count, struct vinka_led *leds)
{
	int cells = fwnode_property_count_u32(node, name);
	int i, ret;

	if (cells != 2 * count || fwnode_property_read_u32_array(node, name, p->cells, cells))
		return refuse(p->dev, node, "%s has %d cells, must have %d\n",
			      name, max(cells, 0), 2 * count);

	for (i = 0; i < count; i++) {
		u32 grid = p->cells[2 * i], segment = p->cells[2 * i + 1];

		ret = claim_led(p, node, grid, segment);
		if (ret)
			return ret;

		leds[i] = (struct vinka_led){ .grid = grid, .segment = segment };
	}

	return 0;
}

static int parse_colon(struct parser *p, struct fwnode_handle *node, struct vinka_digit *digit)
{
	int cells = fwnode_property_count_u32(node, "colon");

	if (!fwnode_property_present(node, "colon"))
		return 0;

	if (cells != 2 && cells != 4)
		return refuse(p->dev, node, "colon has %d cells, must be 1 or 2 coordinates\n",
			      max(cells, 0));

	p->has_colon = true;
	digit->present |= GENMASK(cells / 2 - 1, 0) << VINKA_FIRST_COLON;

	return claim_leds(p, node, "colon", cells / 2, &digit->leds[VINKA_FIRST_COLON]);
}

static int parse_digit(struct fwnode_handle *node, void *data)
{
	int cells = max(fwnode_property_count_u32(node, "segments"), 0);
	int count = cells / 2, segments = count < 14 ? 7 : 14;
	struct parser *p = data;
	struct vinka_wiring *wiring = p->wiring;
	struct vinka_digit *digit;
	u32 index;
	int ret;

	ret = read_u32(p->dev, node, "reg", 0, VINKA_MAX_DIGITS - 1, &index);
	if (ret || index >= p->digit_limit)
		return ret;

	digit = &wiring->digits[index];
	if (digit->present)
		return refuse(p->dev, node, "digit %u is described twice\n", index);

	if (count != segments && count != segments + 1)
		return refuse(p->dev, node,
			      "segments has %d cells (%d coordinates), must be 7, 8, 14 or 15 coordinates\n",
			      cells, count);

	if (wiring->num_segments && wiring->num_segments != segments)
		return refuse(p->dev, node, "a %d-segment digit is mixed with %u-segment digits\n",
			      segments, wiring->num_segments);

	wiring->num_segments = segments;
	wiring->num_digits = max_t(u8, wiring->num_digits, index + 1);
	digit->present = GENMASK(count - 1, 0);

	ret = claim_leds(p, node, "segments", count, digit->leds);
	if (ret)
		return ret;

	return parse_colon(p, node, digit);
}

static int parse_digits(struct parser *p)
{
	int i, ret;

	p->digit_limit = U32_MAX;
	ret = vinka_read_u32(p->dev, "vinka,num-digits", 0, VINKA_MAX_DIGITS, &p->digit_limit);
	if (ret)
		return ret;

	ret = vinka_walk_nodes(p->dev, "digits", parse_digit, p);
	if (ret)
		return ret;

	if (p->digit_limit != U32_MAX && p->digit_limit > p->wiring->num_digits)
		return dev_err_probe(p->dev, -EINVAL,
				     "vinka,num-digits is %u, but the board has only %u\n",
				     p->digit_limit, p->wiring->num_digits);

	for (i = 0; i < p->wiring->num_digits; i++)
		if (!p->wiring->digits[i].present)
			return dev_err_probe(p->dev, -EINVAL,
					     "digits: digit %d is missing, a gap before digit %d\n",
					     i, p->wiring->num_digits - 1);

	return 0;
}

/* As on TV boxes, whose colon is described as an icon, or as one for each dot */
static void add_middle_colon(struct vinka_wiring *wiring, struct vinka_led led)
{
	struct vinka_digit *digit;
	unsigned int bit;

	if (!wiring->num_digits || wiring->num_digits % 2)
		return;

	digit = &wiring->digits[wiring->num_digits / 2 - 1];
	bit = VINKA_FIRST_COLON + hweight32(digit->present & VINKA_COLON);
	if (bit < VINKA_CELL_BITS) {
		digit->present |= BIT(bit);
		digit->leds[bit] = led;
	}
}

static int parse_icon(struct fwnode_handle *node, void *data)
{
	struct parser *p = data;
	struct vinka_led led;
	int ret;

	ret = check_strings(p->dev, node) ?: claim_leds(p, node, "reg", 1, &led);
	if (!ret && !p->has_colon && !fwnode_property_match_string(node, "function", "colon"))
		add_middle_colon(p->wiring, led);

	return ret;
}

static int parse_colors(struct parser *p, struct fwnode_handle *node)
{
	static const u8 primaries[] = {
		[LED_COLOR_ID_RED] = VINKA_RED,
		[LED_COLOR_ID_GREEN] = VINKA_GREEN,
		[LED_COLOR_ID_BLUE] = VINKA_BLUE,
	};
	int i, count = fwnode_property_count_u32(node, "vinka,colors");
	u8 color, seen = 0;

	p->wiring->num_planes = 1;
	if (!fwnode_property_present(node, "vinka,colors"))
		return 0;

	if (count < 1 || count > VINKA_MAX_PLANES ||
	    fwnode_property_read_u32_array(node, "vinka,colors", p->cells, count))
		return refuse(p->dev, node, "vinka,colors has %d cells, must have 1 to %d\n",
			      max(count, 0), VINKA_MAX_PLANES);

	for (i = 0; i < count; i++) {
		color = p->cells[i] < ARRAY_SIZE(primaries) ? primaries[p->cells[i]] : 0;
		if (!(color & ~seen))
			return refuse(p->dev, node,
				      "vinka,colors has %u, but takes red (1), green (2) and blue (3), once each\n",
				      p->cells[i]);

		p->wiring->colors[i] = color;
		seen |= color;
	}
	p->wiring->num_planes = count;

	return 0;
}

static int parse_matrix(struct parser *p, struct fwnode_handle *node)
{
	u32 width, height;
	int ret;

	ret = read_u32(p->dev, node, "width", 1, VINKA_MAX_LEDS, &width);
	if (ret)
		return ret;

	ret = read_u32(p->dev, node, "height", 1, VINKA_MAX_LEDS / width, &height);
	if (ret)
		return ret;

	ret = parse_colors(p, node);
	if (ret)
		return ret;

	if (height % p->wiring->num_planes)
		return refuse(p->dev, node, "height is %u, which vinka,colors cannot split in %u\n",
			      height, p->wiring->num_planes);

	p->wiring->width = width;
	p->wiring->height = height / p->wiring->num_planes;

	return claim_leds(p, node, "pixels", width * height, p->wiring->pixels);
}

static int parse_key(struct parser *p, struct fwnode_handle *node, u32 key)
{
	const struct vinka_key_layout *keys = &p->chip->keys;
	unsigned int row = KEY_ROW(key), col = KEY_COL(key), code = KEY_VAL(key);
	u16 *entry;

	if (row >= keys->rows || col >= keys->cols)
		return refuse(p->dev, node,
			      "linux,keymap: row %u, column %u: this %s has rows 0 to %u, columns 0 to %u\n",
			      row, col, p->chip->name, keys->rows - 1, keys->cols - 1);

	if (p->has_int && row == keys->rows - 1)
		return refuse(p->dev, node, "linux,keymap: the pin of row %u is needed as INT\n",
			      row);

	if (code > INPUT_DEVICE_ID_KEY_MAX)
		return refuse(p->dev, node, "linux,keymap: key code %u is over %u\n",
			      code, INPUT_DEVICE_ID_KEY_MAX);

	entry = &p->wiring->keymap[vinka_scan_code(keys, row, col)];
	if (*entry)
		return refuse(p->dev, node, "linux,keymap: row %u, column %u is mapped twice\n",
			      row, col);

	*entry = code;

	return 0;
}

/* matrix_keypad_build_keymap() knows nothing of INT, and trusts the key codes */
static int parse_keymap(struct parser *p, struct fwnode_handle *node)
{
	int limit = p->chip->keys.rows * p->chip->keys.cols;
	int count = fwnode_property_count_u32(node, "linux,keymap");
	int i, ret;

	if (!fwnode_property_present(node, "linux,keymap"))
		return 0;

	if (!limit)
		return refuse(p->dev, node, "linux,keymap: the %s has no keys\n", p->chip->name);

	if (count < 1 || count > limit ||
	    fwnode_property_read_u32_array(node, "linux,keymap", p->cells, count))
		return refuse(p->dev, node, "linux,keymap has %d keys, must have 1 to %d\n",
			      max(count, 0), limit);

	for (i = 0; i < count; i++) {
		ret = parse_key(p, node, p->cells[i]);
		if (ret)
			return ret;
	}
	p->wiring->has_keymap = true;

	return 0;
}

static int parse_node(struct parser *p)
{
	const struct vinka_chip *chip = p->chip;
	struct vinka_wiring *wiring = p->wiring;
	struct fwnode_handle *matrix;
	int ret;

	ret = check_strings(p->dev, dev_fwnode(p->dev));
	if (ret)
		return ret;

	ret = vinka_read_u32(p->dev, "vinka,num-grids", 1, chip->max_grids, &p->grids);
	if (ret)
		return ret;

	p->grid_limit = p->grids ?: chip->max_grids;

	ret = parse_digits(p);
	if (ret)
		return ret;

	ret = vinka_walk_nodes(p->dev, "leds", parse_icon, p);
	if (ret)
		return ret;

	matrix = device_get_named_child_node(p->dev, "matrix");
	if (matrix) {
		ret = parse_matrix(p, matrix);
		fwnode_handle_put(matrix);
		if (ret)
			return ret;
	}

	wiring->num_grids = max_t(u8, p->grids ?: chip->max_grids, chip->min_grids);
	wiring->segments = chip->segments & ~lost_segments(chip, wiring->num_grids);
	if (p->has_int)
		wiring->segments &= ~chip->int_segment;

	return parse_keymap(p, dev_fwnode(p->dev));
}

/* Fills the zeroed @wiring, or logs one line on what is wrong */
int vinka_wiring_parse(struct device *dev, const struct vinka_chip *chip, bool has_int,
		       struct vinka_wiring *wiring)
{
	struct parser *p;
	int ret;

	p = kzalloc(sizeof(*p), GFP_KERNEL);
	if (!p)
		return -ENOMEM;

	p->dev = dev;
	p->chip = chip;
	p->wiring = wiring;
	p->has_int = has_int;

	ret = parse_node(p);
	kfree(p);

	return ret;
}
