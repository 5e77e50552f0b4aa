// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: await-change FILE
 *
 * Sleeps in poll() until a sysfs file announces a change, then prints it.
 * Gives up after ten seconds.
 */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	struct pollfd file = { .events = POLLPRI };
	char text[256];
	ssize_t len;

	if (argc != 2)
		errx(2, "usage: await-change FILE");

	file.fd = open(argv[1], O_RDONLY);
	if (file.fd < 0 || read(file.fd, text, sizeof(text)) < 0)
		err(1, "%s", argv[1]);

	if (poll(&file, 1, 10000) != 1)
		errx(1, "%s announced no change", argv[1]);

	len = pread(file.fd, text, sizeof(text), 0);
	if (len < 0)
		err(1, "%s", argv[1]);
	printf("%.*s", (int)len, text);

	return 0;
}
