// SPDX-License-Identifier: GPL-2.0-only
/* From key data to scan codes */

#include "../chips/vinka-3wire.h"
#include "../device/keys.h"
#include "tests.h"

#define VK16K33	{ .rows = 13, .cols = 3, .row_step = 1, .col_step = 16, .pair_step = 32 }
#define VK1628	VINKA_3WIRE_KEYS(2, 10, 0, 1, 3)
#define VK1629	VINKA_3WIRE_KEYS(4, 8, 3, -1, 4)
#define VK1629B	VINKA_3WIRE_KEYS(2, 8, 3, -1, 4)
#define VK1638	VINKA_3WIRE_KEYS(3, 8, 2, -1, 4)

static const struct keys_case {
	const char *name;
	struct vinka_key_layout layout;
	u8 data[VINKA_MAX_KEY_BYTES];
	u64 down;
} reads[] = {
	{ "no keys", VK1629B, { }, 0 },
	{ "vk16k33 K1 KS0", VK16K33, { 0x01 }, BIT_ULL(0) },
	{ "vk16k33 K13 KS2", VK16K33, { [5] = 0x10 }, BIT_ULL(12 * 4 + 2) },
	{ "trellis pads 0 and 15", VK16K33, { 0x80, 0, 0, 0x02 },
	  BIT_ULL(7 * 4) | BIT_ULL(9 * 4 + 1) },
	{ "vk1628 K2 KS10", VK1628, { [4] = 0x10 }, BIT_ULL(16 + 9) },
	{ "vk1629b K0 KS1", VK1629B, { 0x08 }, BIT_ULL(0) },
	{ "vk1629b K1 KS8", VK1629B, { [3] = 0x40 }, BIT_ULL(8 + 7) },
	{ "vk1629b unused bits", VK1629B, { 0x33, 0x33, 0x33, 0x33 }, 0 },
	{ "led&key S1 and S6", VK1638, { 0x01, 0x10 }, BIT_ULL(16) | BIT_ULL(16 + 3) },
	{ "a floating line", VK1629B, { 0xff, 0xff, 0xff, 0xff }, 0 },
	{ "a line that floats from mid-read", VK1629B, { 0x08, 0xf0, 0xff, 0xff }, 0 },
	{ "vk16k33 K1 to K8", VK16K33, { 0xff }, 0x11111111 },
	{ "a floating line, with no unused bits", VK1629, { 0xff, 0xff, 0xff, 0xff }, 0 },
	{ "vk1629 all of KS1", VK1629, { 0x0f }, 0x01010101 },
};

DEFINE_CASE_NAME(struct keys_case)
KUNIT_ARRAY_PARAM(reads, reads, case_name);

static void decodes(struct kunit *test)
{
	const struct keys_case *param = test->param_value;

	KUNIT_EXPECT_EQ(test, vinka_keys_decode(&param->layout, param->data), param->down);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(decodes, reads_gen_params),
	{ }
};

static struct kunit_suite keys_suite = {
	.name = "vinka-keys",
	.test_cases = cases,
};

kunit_test_suite(keys_suite);
