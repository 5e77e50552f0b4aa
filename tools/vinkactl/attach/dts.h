/* SPDX-License-Identifier: GPL-2.0-only */
/* Attachments as the source of an overlay for this computer */
#ifndef ATTACH_DTS_H
#define ATTACH_DTS_H

#include "attach/attachment.h"

/* @list ends in NULL. Free the result. */
char *dts_overlay(struct attachment *const *list);

#endif
