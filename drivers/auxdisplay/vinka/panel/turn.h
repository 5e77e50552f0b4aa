/* SPDX-License-Identifier: GPL-2.0-only */
/* Rotation and mirroring */

#ifndef _VINKA_TURN_H
#define _VINKA_TURN_H

#include <linux/types.h>

/**
 * struct vinka_xy - a place or a size
 * @x: from the left
 * @y: from the top
 */
struct vinka_xy {
	int x;
	int y;
};

/**
 * struct vinka_turn - how a picture is put on a board
 * @rotation: clockwise: 0, 90, 180 or 270
 * @mirror: left and right are swapped first
 */
struct vinka_turn {
	u16 rotation;
	bool mirror;
};

static inline bool vinka_is_rotation(u32 degrees)
{
	return degrees < 360 && !(degrees % 90);
}

static inline bool vinka_is_sideways(struct vinka_turn turn)
{
	return turn.rotation % 180;
}

/* For digits, which are never sideways: whether they run from right to left */
static inline bool vinka_is_reversed(struct vinka_turn turn)
{
	return !!turn.rotation != turn.mirror;
}

static inline struct vinka_xy vinka_turn_size(struct vinka_turn turn, struct vinka_xy size)
{
	return vinka_is_sideways(turn) ? (struct vinka_xy){ size.y, size.x } : size;
}

struct vinka_xy vinka_turn_back(struct vinka_turn turn, struct vinka_xy size, struct vinka_xy at);
u32 vinka_flip_segments(u32 segments, unsigned int count, bool across, bool down);

#endif /* _VINKA_TURN_H */
