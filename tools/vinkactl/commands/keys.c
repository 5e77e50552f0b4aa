// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl keys */

#include "commands/commands.h"
#include "lib/amount.h"
#include "lib/keynames.h"
#include "lib/keypads.h"
#include "lib/wait.h"

#define NEVER	LLONG_MAX

/* --once waits so long for the release, lest the next call see the same press. */
#define LINGER_MS	500

static const struct option options[] = {
	{ "once", no_argument, NULL, '1' },
	{ "timeout", required_argument, NULL, 't' },
	{ "long", required_argument, NULL, 'l' },
	{}
};

/* The keys that are down and not yet long, the oldest first */
static struct held {
	struct held *next;
	struct key_event key;
	long long due;
} *held;

static int long_ms;
static long long end = NEVER;

/* For --once */
static bool once, told;
static struct key_event first = { .place = -1 };

static void print_key(const char *action, const struct key_event *key)
{
	printf("%s %s %d%s%s\n", action, key_name(key->code), key->code, key->tile ? " " : "",
	       key->tile ?: "");
	told = true;
}

static bool is_same_key(const struct key_event *a, const struct key_event *b)
{
	return a->code == b->code && a->place == b->place;
}

static void unlink_held(struct held **link)
{
	struct held *gone = *link;

	*link = gone->next;
	free(gone);
}

static void track(const struct key_event *key)
{
	struct held **link = &held;

	while (*link && !is_same_key(&(*link)->key, key))
		link = &(*link)->next;
	if (*link && key->action == RELEASE) {
		unlink_held(link);
	} else if (!*link && key->action == PRESS && long_ms) {
		*link = zalloc(sizeof(**link));
		(*link)->key = *key;
		(*link)->due = now_ms() + long_ms;
	}
}

static void take_any(const struct key_event *key)
{
	static const char *const actions[] = { "release", "press", "repeat" };

	print_key(actions[key->action], key);
	track(key);
}

/* With --long, only the release tells that a press was a short one. */
static void take_first(const struct key_event *key)
{
	if (first.place < 0 && key->action == PRESS) {
		first = *key;
		end = long_ms ? NEVER : now_ms() + LINGER_MS;
	}
	if (!is_same_key(key, &first))
		return;
	track(key);
	if (!told && (!long_ms || key->action == RELEASE))
		print_key("press", key);
	if (key->action == RELEASE)
		end = 0;
}

static void read_to_the_end(void)
{
	while (now_ms() < end) {
		long long due = held && held->due < end ? held->due : end;

		if (!keypads_read(due == NEVER ? FOREVER : ms_until(due)))
			break;
		for (; held && !ms_until(held->due); unlink_held(&held))
			print_key("long", &held->key);
	}
}

static int run(struct args *args)
{
	const char *timeout = NULL;

	for (int option; (option = next_option(args)) != -1;) {
		once |= option == '1';
		if (option == 'l')
			long_ms = parse_duration(args, optarg);
		if (option == 't')
			timeout = optarg;
	}
	if (timeout && !once)
		usage_error(args->command, "--timeout goes with --once");
	if (timeout)
		end = now_ms() + parse_duration(args, timeout);

	keypads_open(display_pick(args->display), once ? take_first : take_any);
	read_to_the_end();
	keypads_close();
	if (timeout && !told)
		die("no key was pressed within %s", timeout);
	return EXIT_SUCCESS;
}

const struct command keys_command = {
	.name = "keys",
	.usage = "[--once [--timeout TIME]] [--long TIME]",
	.summary = "print a line for each key event",
	.help = "Print a line for each key event: press, release or repeat, the key's name,\n"
		"and its code. On a panel it reads every tile, and adds the tile's name.\n"
		"\n"
		"  --long TIME     add a line 'long' when a key has been down that long\n"
		"  --once          wait for one key, and print one line: press, or long\n"
		"  --timeout TIME  exit with 1 if no key comes within that time\n",
	.options = options,
	.run = run,
};
