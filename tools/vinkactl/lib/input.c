// SPDX-License-Identifier: GPL-2.0-only
/* Reads a file or a pipe */

#include <fcntl.h>
#include <sys/stat.h>

#include "lib/input.h"
#include "lib/wait.h"

/* "-" is standard input. */
void input_open(struct input *input, const char *path)
{
	bool standard = streq(path, "-");
	struct stat info;

	*input = (struct input){
		.name = standard ? "the input" : path,
		.fd = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC),
	};
	if (input->fd < 0 || fstat(input->fd, &info))
		die("cannot read %s: %m", input->name);
	input->size = S_ISREG(info.st_mode) ? info.st_size : -1;
}

/* Of a regular file, to where it was opened */
void input_rewind(struct input *input)
{
	if (lseek(input->fd, -(input->taken + input->end - input->at), SEEK_CUR) < 0)
		die("cannot read %s again: %m", input->name);
	input->taken = 0;
	input->at = input->end;
	input->ended = false;
}

int input_peek(struct input *input)
{
	while (input->at == input->end && !input->ended) {
		if (!wait_for(input->fd, FOREVER))
			continue;
		input->at = 0;
		input->end = read(input->fd, input->buffer, sizeof(input->buffer));
		if (input->end < 0)
			die("cannot read %s: %m", input->name);
		input->ended = !input->end;
	}
	return input->ended ? EOF : input->buffer[input->at];
}

int input_take(struct input *input)
{
	int byte = input_peek(input);

	if (byte != EOF) {
		input->at++;
		input->taken++;
	}
	return byte;
}
