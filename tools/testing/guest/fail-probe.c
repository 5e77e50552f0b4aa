// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: fail-probe DRIVER-FOLDER DEVICE
 *
 * Binds an unbound device again and again, failing its first allocation, then
 * its second, and so on to the last. Prints how many of these binds failed, and
 * leaves the device bound.
 */

#include "files.h"

/* Returns the write's success. Afterwards @nth is 0 if that allocation was reached. */
static bool write_failing(int fd, const char *device, int *nth)
{
	int fail_nth = must_open("/proc/self/fail-nth", O_RDWR);
	char text[TEXT_SIZE];
	ssize_t written;

	put(fail_nth, "%d", *nth);
	written = write(fd, device, strlen(device));
	*nth = atoi(get(fail_nth, text));
	put(fail_nth, "0");
	close(fail_nth);

	return written > 0;
}

int main(int argc, char **argv)
{
	int bind, unbind, nth, left, failures = 0;
	char path[PATH_MAX];
	bool bound;

	if (argc != 3)
		errx(2, "usage: fail-probe DRIVER-FOLDER DEVICE");

	if (chdir(argv[1]))
		err(1, "%s", argv[1]);
	bind = must_open("bind", O_WRONLY);
	unbind = must_open("unbind", O_WRONLY);

	for (nth = 1; ; nth++) {
		left = nth;
		bound = write_failing(bind, argv[2], &left);
		if (left)
			break;

		if (bound)
			put(unbind, "%s", argv[2]);
		else
			failures++;

		if (find("/sys/bus/*/devices", argv[2], "vinka", path) ||
		    find("/sys/bus/*/devices", argv[2], "linedisp.*", path))
			errx(1, "allocation %d left %s behind", nth, path);
	}

	if (!bound)
		errx(1, "%s no longer binds", argv[2]);
	printf("%d\n", failures);

	return 0;
}
