// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: stress SEED SECONDS PAUSE_US RELOADS NAME...
 *
 * Threads use every file of the displays or panels at once, each pausing for up to
 * PAUSE_US between steps, and keep what they opened while drivers are unbound again
 * and again, RELOADS percent of the time by removing the module. A panel's tiles go
 * and come at the same time, and often all of them. Any step may fail; the kernel
 * must not, and each thread must get something done. The drivers may be left unbound
 * and the buses broken.
 */

#include <linux/fb.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>

#include "tiles.h"

/* Steps with one open file */
#define STEPS	12
/* A slow machine may go on past SECONDS, for this many rounds of unbinding in all. */
#define MAX_ROUNDS	100

static const struct file {
	const char *name, *values[4];
} display_files[] = {
	{ "message", { "1", "12.3", "0123456789.0123456789", "\n" } },
	{ "device/linedisp.*/message", { "8", "9876543210", "-", "a long text" } },
	{ "scroll_step_ms", { "0", "1", "1", "5" } },
	{ "align", { "left", "right", "left", "right" } },
	{ "font", { "clear", "kernel", "clear", "kernel" } },
	{ "scroll_gap", { "0", "1", "3", "65535" } },
	{ "scroll_pause_ms", { "0", "0", "1", "20" } },
	{ "scroll_count", { "0", "0", "1", "2" } },
	{ "blink_only", { "\n", "colon", "0-1", "colon 2" } },
	{ "rotation", { "0", "90", "180", "270" } },
	{ "mirror", { "0", "1", "0", "1" } },
	{ "color", { "green", "red", "yellow", "yellow" } },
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
	{ .name = "raw_mask" }, { .name = "num_chars" }, { .name = "chip" }, { .name = "tiles" },
	{ .name = "scrolling" },
}, chip_files[] = {
	{ "keys", { "\n", "0,0", "1,0", "0,0 1,0" } },
	{ "keys", { "\n", "\n", "0,0", "0,0" } },
	{ "fault", { "none", "error count=1", "cut=2 count=2", "error skip=3 count=1" } },
};

static struct panel {
	const char *name, *tiles[MAX_TILES];
	struct binding bindings[MAX_TILES];
	int count;
} *panels;

static int num_panels, pause_us;
static atomic_int panels_gone;
static atomic_bool over;

static const char *any_panel(void)
{
	return panels[roll(num_panels)].name;
}

static const char *any_tile(void)
{
	const struct panel *panel = &panels[roll(num_panels)];

	return panel->tiles[roll(panel->count)];
}

static void rest(void)
{
	usleep(roll(pause_us + 1));
}

/* Each job returns how many of its steps succeeded. */
static int use_file(const char *folder, const struct file *file)
{
	int i, len, done = 0, fd = open_in(folder, any_tile(), file->name);
	char text[TEXT_SIZE];

	/* Each file is either a tile's or the panel's. */
	if (fd < 0)
		fd = open_in(folder, any_panel(), file->name);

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
	int i, done = 0, fd = open_in(VINKA, any_tile(), KEYPAD);
	char events[TEXT_SIZE];

	for (i = roll(4 * STEPS); fd >= 0 && i; i--, rest())
		done += read(fd, events, sizeof(events)) > 0;
	close(fd);

	return done;
}

static int use_framebuffer(void)
{
	int i, crtc = 0, done = 0, fd = open_in(VINKA, any_panel(), FRAMEBUFFER);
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
		if (one_in(4))
			fsync(fd);
		if (one_in(4))
			done += !ioctl(fd, FBIO_WAITFORVSYNC, &crtc);
	}
	close(fd);
	munmap(map, 1);

	return done;
}

/* So that a panel that has just come does not wait for the dice to scroll and blink */
static void set_going(const struct panel *panel)
{
	static const char * const settings[][2] = {
		{ "message", "9876543210.9876543210" }, { "scroll_step_ms", "5" },
		{ "blink_ms", "500" },
	};
	int i, fd;

	for (i = 0; i < COUNT(settings); i++) {
		fd = open_in(VINKA, panel->name, settings[i][0]);
		if (fd >= 0 && write(fd, settings[i][1], strlen(settings[i][1])) < 0 &&
		    errno != ENODEV)
			err(1, "%s/%s", panel->name, settings[i][0]);
		close(fd);
	}
}

/* Holds a panel's tiles back until all have gone */
struct meeting {
	pthread_barrier_t barrier;
	/* Not all of them, if a module is on its way out */
	atomic_int unbound;
};

struct absence {
	const struct panel *panel;
	const struct binding *binding;
	struct meeting *meeting;
	pthread_t thread;
};

static void meet(const struct panel *panel, struct meeting *meeting, bool unbound)
{
	char path[PATH_MAX];

	meeting->unbound += unbound;
	if (pthread_barrier_wait(&meeting->barrier) && meeting->unbound == panel->count) {
		if (find(VINKA, panel->name, "status", path))
			errx(1, "%s has outlived its tiles", panel->name);
		panels_gone++;
	}
	pthread_barrier_wait(&meeting->barrier);
}

static void *go_and_come(void *data)
{
	const struct absence *absence = data;
	int error;

	rest();
	error = tell_driver(absence->binding, "unbind");
	if (absence->meeting)
		meet(absence->panel, absence->meeting, !error);

	/* A broken bus can fail a probe. */
	do {
		rest();
		error = tell_driver(absence->binding, "bind");
	} while (error == EIO || error == ETIMEDOUT);
	if (error && error != EBADF && error != ENODEV)
		errx(1, "cannot bind %s: %s", absence->binding->device, strerror(error));

	return NULL;
}

enum way { ALL_TOGETHER, ALL_AT_WILL, SOME, WAYS };

static void rebind(const struct panel *panel, enum way way)
{
	struct absence absences[MAX_TILES];
	struct meeting meeting = { };
	int i, count = 0;

	pthread_barrier_init(&meeting.barrier, NULL, panel->count);
	for (i = 0; i < panel->count; i++) {
		struct absence *absence = &absences[count];

		if (way == SOME && panel->count > 1 && one_in(2))
			continue;
		*absence = (struct absence){
			.panel = panel,
			.binding = &panel->bindings[i],
			.meeting = way == ALL_TOGETHER ? &meeting : NULL,
		};
		if (pthread_create(&absence->thread, NULL, go_and_come, absence))
			errx(1, "cannot start a thread");
		count++;
	}

	while (count--)
		pthread_join(absences[count].thread, NULL);
	pthread_barrier_destroy(&meeting.barrier);
	if (panel->count > 1)
		set_going(panel);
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
	atomic_long done;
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

static bool all_was_tried(void)
{
	int i;

	for (i = 0; i < COUNT(workers); i++)
		if (!workers[i].done)
			return false;

	return panels_gone;
}

static void open_panel(struct panel *panel, const char *name)
{
	int i;

	panel->name = name;
	panel->count = list_tiles(name, panel->tiles);
	for (i = 0; i < panel->count; i++)
		panel->bindings[i] = binding_of(panel->tiles[i]);
}

int main(int argc, char **argv)
{
	time_t end;
	int i;

	if (argc < 6)
		errx(2, "usage: stress SEED SECONDS PAUSE_US RELOADS NAME...");

	srandom(atoi(argv[1]));
	pause_us = atoi(argv[3]);
	num_panels = argc - 5;
	panels = calloc(num_panels, sizeof(*panels));
	if (!panels)
		errx(1, "out of memory");
	for (i = 0; i < num_panels; i++)
		open_panel(&panels[i], argv[5 + i]);

	for (i = 0; i < COUNT(workers); i++)
		if (pthread_create(&workers[i].thread, NULL, work, &workers[i]))
			errx(1, "cannot start a thread");

	end = time(NULL) + atoi(argv[2]);
	for (i = 0; time(NULL) < end || (!all_was_tried() && i < MAX_ROUNDS); i++) {
		usleep(roll(200000));
		if (roll(100) < atoi(argv[4]))
			reload();
		else
			rebind(&panels[roll(num_panels)], i % WAYS);
	}

	printf("%d rounds of unbinding; a panel was seen gone %d times\n", i, panels_gone);
	over = true;
	for (i = 0; i < COUNT(workers); i++) {
		pthread_join(workers[i].thread, NULL);
		printf("%s: %ld steps\n", workers[i].name, workers[i].done);
	}

	return !all_was_tried();
}
