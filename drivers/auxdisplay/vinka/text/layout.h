/* SPDX-License-Identifier: GPL-2.0-only */
/* Text as a picture */

#ifndef _VINKA_LAYOUT_H
#define _VINKA_LAYOUT_H

#include "line.h"

void vinka_layout_init(struct vinka_layout *layout, const struct vinka_surface *surface);
void vinka_layout_rewind(struct vinka_layout *layout);
void vinka_layout_fit(struct vinka_layout *layout);
void vinka_layout_draw(const struct vinka_layout *layout, const struct vinka_picture *picture);
bool vinka_layout_step(struct vinka_layout *layout);

#endif /* _VINKA_LAYOUT_H */
