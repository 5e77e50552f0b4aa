// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whose turn it is to write a text
 *
 * A claim is a lock on one byte of the file "message". It ends with its
 * process, even one that is killed, and binds only those who ask.
 */

#include <fcntl.h>

#include "lib/claim.h"
#include "lib/wait.h"

/* A wait in fcntl() would not see the signals that wait_for() handles. */
#define RETRY_MS	50

static int lock(int fd, short type, enum claim from)
{
	struct flock range = { .l_type = type, .l_whence = SEEK_SET, .l_start = from };

	return fcntl(fd, F_OFD_SETLK, &range);
}

int claim_open(const struct display *display)
{
	return must_open(display->dir, "message", O_WRONLY);
}

/* On a kernel without locks it is everyone's turn. */
bool claim_try(int fd, enum claim claim)
{
	return !lock(fd, F_WRLCK, claim) || errno != EAGAIN;
}

void claim_wait(int fd, enum claim claim)
{
	while (!claim_try(fd, claim))
		wait_for(NO_FD, RETRY_MS);
}

void claim_drop(int fd, enum claim claim)
{
	lock(fd, F_UNLCK, claim);
}
