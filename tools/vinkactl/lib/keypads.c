// SPDX-License-Identifier: GPL-2.0-only
/* The key events of a display, or of all of a panel's tiles */

#include <err.h>
#include <fcntl.h>
#include <libevdev/libevdev.h>
#include <poll.h>

#include "lib/dt.h"
#include "lib/keypads.h"
#include "lib/wait.h"

/* How often to look for a tile's keypad while it is away */
#define LOOK_MS	250

struct keypad {
	struct libevdev *evdev;	/* NULL while it is not open */
	char *path;
	char *tile;		/* its name, if it is a panel's */
	int place;
};

static struct keypad keypads[MAX_TILES];
static struct panel *panel;
static void (*take_key)(const struct key_event *event);

/*
 * Opening the keypad starts its scan. To learn the keys' state, libevdev makes the kernel drop
 * the presses that are queued already, so it gets another descriptor for that.
 * Returns NULL with errno set if it fails.
 */
static struct libevdev *open_evdev(const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK), spare, ret;
	struct libevdev *evdev;

	if (fd < 0)
		return NULL;
	spare = open(path, O_RDONLY | O_NONBLOCK);
	ret = spare < 0 ? -errno : libevdev_new_from_fd(spare, &evdev);
	if (spare >= 0)
		close(spare);
	if (ret) {
		close(fd);
		errno = -ret;
		return NULL;
	}
	libevdev_change_fd(evdev, fd);
	return evdev;
}

/* A tile that comes later may have to wait for udev, so only with @must is a failure fatal. */
static bool open_keypad(int place, bool must)
{
	struct keypad *keypad = &keypads[place];
	char *path = display_keypad(panel->tile[place]);

	keypad->evdev = path ? open_evdev(path) : NULL;
	if (!keypad->evdev) {
		if (path && must)
			die_of_access(path, NULL, errno);
		free(path);
		return false;
	}
	keypad->path = path;
	keypad->place = place;
	if (display_has_tiles(panel->display))
		keypad->tile = xstrdup(panel->tile[place]->name);
	return true;
}

static void close_keypad(struct keypad *keypad)
{
	if (!keypad->evdev)
		return;
	close(libevdev_get_fd(keypad->evdev));
	libevdev_free(keypad->evdev);
	free(keypad->path);
	free(keypad->tile);
	*keypad = (struct keypad){};
}

static bool has_keymap(const struct display *tile)
{
	return dt_has(tile->fdt, 0, "linux,keymap") && !dt_has(tile->fdt, 0, "vinka,no-keypad");
}

/* Opens the keypads of tiles that have come. Returns true if more may come. */
static bool catch_up(void)
{
	bool more;

	panel_refresh(panel);
	more = panel_missing(panel);
	for (int place = -1; next_tile(panel, &place);)
		if (!keypads[place].evdev && has_keymap(panel->tile[place]))
			more |= !open_keypad(place, false);
	return more;
}

/* Returns false when our reader has gone, so that "keys | head -n 1" ends at once. */
static bool wait_for_key(int timeout_ms)
{
	struct pollfd fds[1 + MAX_TILES] = { { STDOUT_FILENO, 0, 0 } };
	int count = 1;

	for (int i = 0; i < MAX_TILES; i++) {
		if (keypads[i].evdev) {
			fds[count].fd = libevdev_get_fd(keypads[i].evdev);
			fds[count++].events = POLLIN;
		}
	}
	flush_output();
	if (poll(fds, count, timeout_ms) < 0 && errno != EINTR)
		die("cannot wait for a key: %m");
	return !fds[0].revents;
}

static void tell(const struct keypad *keypad, enum key_action action, int code)
{
	take_key(&(struct key_event){ action, code, keypad->place, keypad->tile });
}

static void tell_event(const struct keypad *keypad, const struct input_event *event)
{
	if (event->type == EV_KEY && event->value >= RELEASE && event->value <= REPEAT)
		tell(keypad, event->value, event->code);
}

/* Our reader goes on, and must not be left with a key that is down for ever. */
static void lose_tile(struct keypad *keypad)
{
	for (int code = 0; code <= KEY_MAX; code++)
		if (libevdev_get_event_value(keypad->evdev, EV_KEY, code))
			tell(keypad, RELEASE, code);
	flush_output();
	warnx("%s has gone; its keys count again when it is back", keypad->tile);
	close_keypad(keypad);
}

/* Many keys at once overflow the kernel's queue. libevdev then makes up what was dropped. */
static void read_events(struct keypad *keypad)
{
	struct input_event event;
	int ret;

	while ((ret = libevdev_next_event(keypad->evdev, LIBEVDEV_READ_FLAG_NORMAL, &event)) >= 0) {
		tell_event(keypad, &event);
		while (ret == LIBEVDEV_READ_STATUS_SYNC) {
			ret = libevdev_next_event(keypad->evdev, LIBEVDEV_READ_FLAG_SYNC, &event);
			if (ret == LIBEVDEV_READ_STATUS_SYNC)
				tell_event(keypad, &event);
		}
	}
	if (ret == -ENODEV && keypad->tile)
		lose_tile(keypad);
	else if (ret != -EAGAIN)
		die_of_access(keypad->path, NULL, -ret);
}

/* Ends the program if @display has no keypad. */
void keypads_open(const struct display *display, void (*take)(const struct key_event *event))
{
	bool any = false;

	if (!display_has_tiles(display) && !file_exists(display->dir, "keys"))
		die("%s is a %s, which has no keys", display->name, display->chip);
	panel = panel_open(display);
	take_key = take;
	for (int place = -1; next_tile(panel, &place);)
		any |= open_keypad(place, true);
	if (!any)
		die("%s has no keypad: its overlay needs a linux,keymap, and the kernel evdev",
		    display->name);
}

/* Waits for events, and hands them on. Returns false if nobody reads our output any more. */
bool keypads_read(int timeout_ms)
{
	if (catch_up() && (timeout_ms == FOREVER || timeout_ms > LOOK_MS))
		timeout_ms = LOOK_MS;
	if (!wait_for_key(timeout_ms))
		return false;
	for (int i = 0; i < MAX_TILES; i++)
		if (keypads[i].evdev)
			read_events(&keypads[i]);
	return true;
}

void keypads_close(void)
{
	for (int i = 0; i < MAX_TILES; i++)
		close_keypad(&keypads[i]);
	panel_close(panel);
}
