// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: stress SEED SECONDS PAUSE_US RELOADS NAME...
 *
 * Threads use every file of the displays at once, each pausing for up to PAUSE_US
 * between steps, and keep what they opened while drivers are unbound again and
 * again, RELOADS percent of the time by removing the module. Any step may fail; the
 * kernel must not, and each thread must get something done. The drivers may be
 * left unbound and the buses broken.
 */

#include <pthread.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <time.h>

#include "files.h"

/* Steps with one open file */
#define STEPS	12

static const struct file {
	const char *name, *values[4];
} display_files[] = {
	{ "message", { "1", "12.3", "0123456789", "\n" } },
	{ "device/linedisp.*/message", { "8", "9876543210", "-", "a long text" } },
	{ "scroll_step_ms", { "0", "1", "1", "5" } },
	{ "align", { "left", "right", "left", "right" } },
	{ "raw", { "1", "0 2", "7f 7f 7f", "\n" } },
	{ "blink_ms", { "0", "0", "500", "2000" } },
	{ "refresh_ms", { "0", "0", "1", "20" } },
	{ BRIGHTNESS, { "0", "1", "4", "8" } },
	{ BL_POWER, { "0", "0", "0", "4" } },
	{ ICON, { "1", "1", "1", "0" } },
	/* Triggers that run in timers, and "cpu" in the idle loop */
	{ "device/leds/*/trigger", { "timer", "timer", "heartbeat", "cpu" } },
	{ "device/leds/*/delay_on", { "1", "1", "2", "3" } },
	{ "device/leds/*/delay_off", { "1", "1", "2", "3" } },
	/* These get back what they gave. */
	{ .name = "map_seg7" }, { .name = "frame" }, { .name = "keys" }, { .name = "status" },
	{ .name = "raw_mask" }, { .name = "num_chars" }, { .name = "chip" },
}, chip_files[] = {
	{ "keys", { "\n", "0,0", "1,0", "0,0 1,0" } },
	{ "keys", { "\n", "\n", "0,0", "0,0" } },
	{ "fault", { "none", "error count=1", "cut=2 count=2", "error skip=3 count=1" } },
};

static char **names;
static int num_names, pause_us;
static atomic_bool over;

static const char *any_name(void)
{
	return names[roll(num_names)];
}

static void rest(void)
{
	usleep(roll(pause_us + 1));
}

/* Each job returns how many of its steps succeeded. */
static int use_file(const char *folder, const struct file *file)
{
	int i, len, done = 0, fd = open_in(folder, any_name(), file->name);
	char text[TEXT_SIZE];

	for (i = 0; fd >= 0 && i < STEPS; i++, rest()) {
		const char *value = PICK(file->values);

		len = pread(fd, text, sizeof(text), 0);
		if (value)
			done += write(fd, value, strlen(value)) > 0;
		else if (len > 0)
			done += write(fd, text, len) > 0;
	}
	close(fd);

	return done;
}

static int use_display(void)
{
	return use_file(VINKA, &PICK(display_files));
}

static int use_chip(void)
{
	return use_file(SIM, &PICK(chip_files));
}

static int use_keypad(void)
{
	int i, done = 0, fd = open_in(VINKA, any_name(), KEYPAD);
	char events[TEXT_SIZE];

	for (i = roll(4 * STEPS); fd >= 0 && i; i--, rest())
		done += read(fd, events, sizeof(events)) > 0;
	close(fd);

	return done;
}

static int use_framebuffer(void)
{
	int i, done = 0, fd = open_in(VINKA, any_name(), FRAMEBUFFER);
	char *map = mmap(NULL, 1, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);

	/* Half of the time the mapping alone holds the framebuffer. */
	if (map == MAP_FAILED || one_in(2)) {
		close(fd);
		fd = -1;
	}
	if (map == MAP_FAILED)
		return 0;

	for (i = 0; i < 4 * STEPS; i++, rest()) {
		*map = i;
		done += pwrite(fd, "\x55", 1, 1) > 0;
	}
	close(fd);
	munmap(map, 1);

	return done;
}

static void tell(const char *driver, const char *file, const char *device)
{
	int fd = open_in(driver, ".", file);

	/* A broken bus can fail a probe. */
	while (write(fd, device, strlen(device)) < 0 && (errno == EIO || errno == ETIMEDOUT))
		rest();
	close(fd);
}

static void rebind(void)
{
	char path[PATH_MAX], device[PATH_MAX], driver[PATH_MAX];
	const char *name = any_name();

	if (!find(VINKA, name, "device", path) || !realpath(path, device) ||
	    !find(VINKA, name, "device/driver", path) || !realpath(path, driver))
		return;

	tell(driver, "unbind", strrchr(device, '/') + 1);
	rest();
	tell(driver, "bind", strrchr(device, '/') + 1);
}

static void reload(void)
{
	static const char * const modules[] = {
		"vk16k33", "vk16d32", "vk1616", "vk1629b", "spi_vinka_gpio",
	};
	const char *module = PICK(modules);
	char command[64];

	if (syscall(SYS_delete_module, module, O_NONBLOCK))
		err(1, "cannot remove %s", module);
	sprintf(command, "modprobe %s", module);
	if (system(command))
		errx(1, "cannot load %s", module);
}

static struct worker {
	const char *name;
	int (*job)(void);
	pthread_t thread;
	long done;
} workers[] = {
	{ .name = "files", .job = use_display },
	{ .name = "files", .job = use_display },
	{ .name = "files", .job = use_display },
	{ .name = "keys and faults", .job = use_chip },
	{ .name = "keys and faults", .job = use_chip },
	{ .name = "keypad", .job = use_keypad },
	{ .name = "keypad", .job = use_keypad },
	{ .name = "framebuffer", .job = use_framebuffer },
};

static void *work(void *data)
{
	struct worker *worker = data;

	for (; !over; rest())
		worker->done += worker->job();

	return NULL;
}

int main(int argc, char **argv)
{
	int i, idle = 0;
	time_t end;

	if (argc < 6)
		errx(2, "usage: stress SEED SECONDS PAUSE_US RELOADS NAME...");

	srandom(atoi(argv[1]));
	pause_us = atoi(argv[3]);
	names = argv + 5;
	num_names = argc - 5;

	for (i = 0; i < COUNT(workers); i++)
		if (pthread_create(&workers[i].thread, NULL, work, &workers[i]))
			errx(1, "cannot start a thread");

	for (i = 0, end = time(NULL) + atoi(argv[2]); time(NULL) < end; i++) {
		usleep(roll(200000));
		if (roll(100) < atoi(argv[4]))
			reload();
		else
			rebind();
	}

	printf("%d unbinds\n", i);
	over = true;
	for (i = 0; i < COUNT(workers); i++) {
		pthread_join(workers[i].thread, NULL);
		printf("%s: %ld steps\n", workers[i].name, workers[i].done);
		idle += !workers[i].done;
	}

	return !!idle;
}
