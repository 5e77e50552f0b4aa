/* SPDX-License-Identifier: GPL-2.0-only */
/* Chips join panels and leave them. Both calls are undone by the chip's devres. */

#ifndef _VINKA_TILES_H
#define _VINKA_TILES_H

struct vinka_device;
struct vinka_tile;

struct vinka_tile *vinka_tile_join(struct vinka_device *device);
int vinka_tile_publish(struct vinka_tile *tile);

#endif /* _VINKA_TILES_H */
