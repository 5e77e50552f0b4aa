// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl doctor */

#include "commands/commands.h"
#include "doctor/dossier.h"
#include "doctor/examine.h"

static const struct option options[] = {
	{ "report", no_argument, NULL, 'r' },
	{}
};

static int run(struct args *args)
{
	bool report = false;

	while (next_option(args) == 'r')
		report = true;
	if (report)
		return print_dossier(args->display) ? EXIT_SUCCESS : EXIT_FAILURE;
	return examine_displays(args->display) ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command doctor_command = {
	.name = "doctor",
	.usage = "[--report]",
	.summary = "tell why a display is dark, and how to fix it",
	.help = "Tell why a display is dark or missing, and how to fix it. It only reads,\n"
		"and sends nothing on any bus. The exit status is 1 if it finds a problem.\n"
		"\n"
		"  --report  add the versions, the device tree, the buses and the log, ready to\n"
		"            paste, with no host name or serial number; use sudo for the log\n",
	.options = options,
	.run = run,
};
