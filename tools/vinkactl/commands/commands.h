/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands, each in the file of its name */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "lib/args.h"

extern const struct command attach_command;
extern const struct command boards_command;
extern const struct command brightness_command;
extern const struct command buses_command;
extern const struct command clock_command;
extern const struct command detach_command;
extern const struct command doctor_command;
extern const struct command get_command;
extern const struct command icon_command;
extern const struct command image_command;
extern const struct command keys_command;
extern const struct command level_command;
extern const struct command list_command;
extern const struct command overlay_command;
extern const struct command set_command;
extern const struct command show_command;
extern const struct command test_command;
extern const struct command timer_command;
extern const struct command watch_command;
extern const struct command wire_command;

#endif
