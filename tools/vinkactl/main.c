// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl: finds the command, which reads the rest of the command line */

#include "commands/commands.h"

#define SUMMARY_COLUMN	26

static const struct command *const commands[] = {
	&list_command,
	&show_command,
	&brightness_command,
	&clock_command,
	&timer_command,
	&image_command,
	&level_command,
	&icon_command,
	&get_command,
	&set_command,
	&watch_command,
	&keys_command,
	&test_command,
	&buses_command,
	&boards_command,
	&attach_command,
	&detach_command,
	&overlay_command,
	&wire_command,
	&doctor_command,
};

static noreturn void print_usage(void)
{
	puts("Usage: vinkactl [-d NAME] COMMAND [ARGUMENT...]\n"
	     "Use, test and set up LED displays on Vinka's controllers.\n\nCommands:");
	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		int column = printf("  %s %s", commands[i]->name, commands[i]->usage);

		if (column >= SUMMARY_COLUMN) {
			putchar('\n');
			column = 0;
		}
		printf("%*s%s\n", SUMMARY_COLUMN - column, "", commands[i]->summary);
	}
	puts("\nOptions:\n"
	     "  -d, --display NAME      which display; default: $VINKA_DISPLAY, or the only one\n"
	     "  -h, --help              print this help, or after a command its own\n"
	     "  -V, --version           print the version\n\n"
	     "See 'man vinkactl' for more.");
	flush_output();
	exit(EXIT_SUCCESS);
}

/* Returns the index of the command's name. Its options may stand before it, and it judges them. */
static int skip_options(int argc, char **argv)
{
	static const struct option options[] = {
		{ "display", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ "output", required_argument, NULL, 'o' },
		{ "version", no_argument, NULL, 'V' },
		{}
	};

	while (optind < argc && is_option(argv[optind])) {
		const char *arg = argv[optind];

		switch (getopt_long(argc, argv, "+:d:ho:V", options, NULL)) {
		case 'h':
			print_usage();
		case 'V':
			print_version();
		case ':':
			usage_error(NULL, "%s needs a value", arg);
		case '?':
			if (optind == argc)
				usage_error(NULL, "unknown option '%s'", arg);
		}
	}
	return optind + (optind < argc && streq(argv[optind], "--"));
}

static const struct command *find_command(const char *name)
{
	if (!name)
		usage_error(NULL, "no command given");
	if (streq(name, "help"))
		print_usage();
	for (int i = 0; i < ARRAY_SIZE(commands); i++)
		if (streq(name, commands[i]->name))
			return commands[i];
	usage_error(NULL, "unknown command '%s'", name);
}

int main(int argc, char **argv)
{
	int at = skip_options(argc, argv);
	const struct command *command = find_command(argv[at]);

	memmove(argv + at, argv + at + 1, (argc - at) * sizeof(*argv));
	return run_command(command, argc - 1, argv);
}
