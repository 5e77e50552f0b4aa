/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads a file or a pipe, in such a way that a signal tidies up */
#ifndef INPUT_H
#define INPUT_H

#include "lib/util.h"

struct input {
	const char *name;
	int fd;
	long long size;		/* of a regular file; -1 for a stream */
	long long taken;	/* bytes so far */
	int at, end;		/* what is left in @buffer */
	bool ended;
	unsigned char buffer[BUFSIZ];
};

void input_open(struct input *input, const char *path);
void input_rewind(struct input *input);

/* These return a byte, or EOF. */
int input_peek(struct input *input);
int input_take(struct input *input);

static inline bool input_is_file(const struct input *input)
{
	return input->size >= 0;
}

#endif
