/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of vinkactl doctor. None of them writes to a file or touches a bus. */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "display.h"

void report(const char *subject, const char *cause, const char *detail, const char *fix);

void check_bound(const struct display *display);
void describe_healthy(const struct display *display);
void check_unbound(const char *subject, const char *node, const char *chip);
void check_device(const char *subject, const char *device, const char *bus, const char *module);
void check_no_overlay(const char *name);
bool check_overlay_files(void);
bool check_module(const char *subject, const char *bus, const char *module);
const char *module_for(const char *chip);

bool klog_readable(void);
char *klog_last(const char *pattern, char *buf);

#endif
