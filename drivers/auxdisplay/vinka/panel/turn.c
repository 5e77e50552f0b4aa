// SPDX-License-Identifier: GPL-2.0-only
/* Rotation and mirroring */

#include <linux/bits.h>
#include <linux/kernel.h>

#include "../compat.h"
#include "turn.h"

/* Returns the picture's pixel that lands @at, on a board of @size */
struct vinka_xy vinka_turn_back(struct vinka_turn turn, struct vinka_xy size, struct vinka_xy at)
{
	const struct vinka_xy far = { size.x - 1 - at.x, size.y - 1 - at.y };

	if (turn.rotation == 90)
		at = (struct vinka_xy){ at.y, far.x };
	else if (turn.rotation == 180)
		at = far;
	else if (turn.rotation == 270)
		at = (struct vinka_xy){ far.y, at.x };

	if (turn.mirror)
		at.x = vinka_turn_size(turn, size).x - 1 - at.x;

	return at;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_turn_back);

/* In the order of the binding, where 7 segments end with the first half of the middle bar */
enum { A, B, C, D, E, F, G1, G2, H, I, J, K, L, M };

static u32 swap_bits(u32 bits, unsigned int a, unsigned int b)
{
	return !(bits & BIT(a)) == !(bits & BIT(b)) ? bits : bits ^ (BIT(a) | BIT(b));
}

/* Swaps a glyph's left and right if @across, and its top and bottom if @down */
u32 vinka_flip_segments(u32 segments, unsigned int count, bool across, bool down)
{
	static const u8 left_right[][2] = { { F, B }, { E, C }, { G1, G2 }, { H, J }, { K, M } };
	static const u8 top_bottom[][2] = {
		{ A, D }, { B, C }, { F, E }, { H, K }, { I, L }, { J, M },
	};
	unsigned int i;

	for (i = 0; across && i < ARRAY_SIZE(left_right) && left_right[i][1] < count; i++)
		segments = swap_bits(segments, left_right[i][0], left_right[i][1]);

	for (i = 0; down && i < ARRAY_SIZE(top_bottom) && top_bottom[i][1] < count; i++)
		segments = swap_bits(segments, top_bottom[i][0], top_bottom[i][1]);

	return segments;
}
EXPORT_SYMBOL_FOR_TESTS(vinka_flip_segments);
