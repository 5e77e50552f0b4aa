/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting, in such a way that a signal tidies up before it ends the program */
#ifndef WAIT_H
#define WAIT_H

#include <stdbool.h>

#define NO_FD	(-1)
#define FOREVER	(-1)

void at_stop(void (*tidy_up)(void));
bool wait_for(int fd, int timeout_ms);
void wait_for_change(int fd);

long long now_ms(void);
int ms_until(long long when_ms);
void wait_until(long long when_ms);

#endif
