// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl wire */

#include "attach/dts.h"
#include "attach/folder.h"
#include "attach/live.h"
#include "attach/request.h"
#include "attach/saved.h"
#include "commands/commands.h"
#include "lib/borrow.h"
#include "lib/nodetext.h"
#include "wire/advice.h"
#include "wire/dialog.h"
#include "wire/interview.h"
#include "wire/modes.h"
#include "wire/node.h"
#include "wire/overlay.h"
#include "wire/trial.h"

static const struct option options[] = {
	{ "output", required_argument, NULL, 'o' },
	{ "save", no_argument, NULL, 's' },
	{}
};

static void refuse_to_overwrite(const char *path)
{
	if (!*path || file_exists(path, NULL))
		die("will not overwrite '%s'; remove it, or name another file with -o", path);
}

/* If the overlay cannot be made, this says so before the first question. */
static void rehearse(void (*print)(FILE *file, const void *data), const void *data)
{
	FILE *nowhere = fopen("/dev/null", "w");

	if (!nowhere)
		die("cannot open /dev/null: %m");
	print(nowhere, data);
	fclose(nowhere);
}

static void remove_journal(char *journal)
{
	if (unlink(journal))
		die("cannot remove %s: %m", journal);
	free(journal);
}

static void borrow(const struct display *display)
{
	struct panel *panel = panel_open(display);

	panel_borrow(panel);
	panel_close(panel);
}

static noreturn void die_of_panel(const struct display *display)
{
	const struct panel *panel = panel_open(display);
	char *names = xstrdup("");

	for (int place = -1; next_tile(panel, &place);)
		append(&names, " %s", panel->tile[place]->name);
	die("%s is a panel, and wire takes one chip; choose with -d from:%s", display->name, names);
}

/* The answers describe the board as it hangs, which leaves nothing to turn. */
static void tell_what_is_lost(const void *fdt, const struct display *display)
{
	struct turn turn = mounting_read(fdt, 0).turn;

	if (display && !turn.rotation && !turn.mirror)
		turn = turn_read(display->dir, turn);
	if (turn.rotation || turn.mirror)
		puts("This board is turned or mirrored. Answer as you see it:\n"
		     "the new wiring will have that way up, and no rotation or mirror.");
	if (dt_has(fdt, fdt_subnode_offset(fdt, 0, "matrix"), "vinka,colors"))
		puts("This board has colours. The new wiring will have none.");
}

/* The display stays as its overlay made it, so the result is another overlay. */
static void wire_fixed(const struct display *display, const char *output)
{
	char *path = output ? xstrdup(output) : xasprintf("%s-wired.dtso", display->name);
	char *journal = xasprintf("%s.answers", path);

	refuse_to_overwrite(path);
	survey.display = display;
	rehearse(overlay_print, &survey);
	borrow(display);
	tell_what_is_lost(display->fdt, display);

	interview_run(journal);
	file_replace(path, overlay_print, &survey);
	remove_journal(journal);
	advise_on_installing(path);
	free(path);
}

static void print_attachment(FILE *file, const void *data)
{
	struct attachment attachment = *(const struct attachment *)data;
	char *text = dts_overlay((struct attachment *[]){ &attachment, NULL });

	fputs(text, file);
	free(text);
}

static void show_result(const struct display *display)
{
	const struct wiring *wiring = &display->wiring;
	char *text = wiring->width ? xstrdup("Hi") : NULL;

	for (int digit = 0; digit < wiring->num_digits; digit++)
		append(&text, "%d", (digit + 1) % 10);
	printf("\n%s is attached with this wiring", display->name);
	if (display_is_tile(display)) {
		printf(", as a tile of %s", display->mounting.panel);
	} else if (text) {
		must_write(display->dir, "message", text);
		printf(", and shows %s", text);
	}
	puts(".");
	free(text);
}

static void offer_to_save(const struct attachment *result, bool save)
{
	char *path = saved_path(result->name);
	char *question = xasprintf("%s %s, so that it comes back at boot?",
				   file_exists(path, NULL) ? "Replace" : "Save it as", path);

	if (save || confirm_at_end(question)) {
		saved_write(result);
		printf("Saved %s.\n", path);
	} else {
		printf("Not saved. To do that later: sudo vinkactl -d %s attach --save\n",
		       survey.display->name);
	}
	free(question);
	free(path);
}

/* @display is what @attachment has made already, or NULL. */
static void wire_attached(const struct attachment *attachment, const struct display *display,
			  const char *output, bool save)
{
	char *journal = xasprintf("%s.answers", output ?: attachment->name);
	struct attachment result = *attachment;

	if (output) {
		refuse_to_overwrite(output);
		rehearse(print_attachment, attachment);
	}
	if (display)
		borrow(display);
	tell_what_is_lost(attachment->fdt, display);
	trial_start(attachment, display);
	find_modes();

	interview_run(journal);
	result.fdt = node_with_wiring(attachment->fdt, &survey.board);
	if (output)
		file_replace(output, print_attachment, &result);
	trial_finish(&result);
	remove_journal(journal);
	show_result(survey.display);
	if (output)
		advise_on_installing(output);
	if (save || !output)
		offer_to_save(&result, save);
	free(result.fdt);
}

static int run(struct args *args)
{
	const struct display *display = NULL;
	struct attachment *attachment;
	const char *output = NULL;
	char *folder = NULL;
	bool save = false;
	int option;

	while ((option = next_option(args)) != -1) {
		if (option == 'o')
			output = optarg;
		save |= option == 's';
	}
	if (!args->num_words) {
		display = display_pick(args->display);
		if (display_has_tiles(display))
			die_of_panel(display);
		folder = node_folder(display->device);
	}
	if (display && !folder) {
		if (save)
			die("%s was not attached, so it cannot be saved", display->name);
		wire_fixed(display, output);
		return EXIT_SUCCESS;
	}

	attach_lock();
	attachment = folder ? folder_read(basename(folder)) :
			      request_parse(&wire_command, args->words);
	wire_attached(attachment, display, output, save);
	attachment_free(attachment);
	free(folder);
	return EXIT_SUCCESS;
}

const struct command wire_command = {
	.name = "wire",
	.usage = "[-o FILE] [--save] [CHIP NAME=VALUE...]",
	.summary = "find a board's wiring by asking what is lit",
	.help = "Find a board's wiring by asking what is lit.\n\n"
		"With a CHIP and its place, as 'vinkactl attach' takes them, or on a display\n"
		"that is attached: try every scan mode, show the result at once, and offer to\n"
		"save it. This needs root. On a display from an overlay: write a new overlay.\n\n"
		"  -o, --output FILE  where to write an overlay; for a display from an overlay,\n"
		"                     the default is NAME-wired.dtso\n"
		"  --save             save an attached display without asking\n",
	.short_options = "o:",
	.options = options,
	.max_words = INT_MAX,
	.run = run,
};
