// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: evread DEVICE [SCANCODE KEYCODE]
 *
 * Prints a keypad's events, one a line, until it is killed or the keypad goes:
 * "@N" for a scan code, and "+N", "-N" or "=N" for the press, release or
 * repeat of a key code. With two numbers it remaps that key and exits.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	struct input_event event;
	int fd;

	if (argc != 2 && argc != 4)
		errx(2, "usage: evread DEVICE [SCANCODE KEYCODE]");

	fd = open(argv[1], O_RDONLY);
	if (fd < 0)
		err(1, "%s", argv[1]);

	if (argc == 4) {
		unsigned int codes[] = { atoi(argv[2]), atoi(argv[3]) };

		if (ioctl(fd, EVIOCSKEYCODE, codes))
			err(1, "cannot remap scan code %u", codes[0]);
		return 0;
	}

	while (read(fd, &event, sizeof(event)) == sizeof(event)) {
		if (event.type == EV_MSC && event.code == MSC_SCAN)
			printf("@%d\n", event.value);
		else if (event.type == EV_KEY)
			printf("%c%u\n", "-+="[event.value], event.code);
		fflush(stdout);
	}

	return 0;
}
