// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl watch */

#include "commands/commands.h"
#include "lib/panel.h"
#include "lib/wait.h"
#include "render/draw.h"

/* The frame file cannot be polled. */
#define LOOK_MS	50

static const struct option options[] = {
	{ "once", no_argument, NULL, '1' },
	{}
};

static char *describe(const struct panel *panel, int step)
{
	const struct display *display = panel->display;
	char *note = NULL;

	if (panel_missing(panel))
		append(&note, "%d missing, ", panel_missing(panel));
	else if (!display_answers(display))
		append(&note, "no answer, ");
	if (must_read_number(display->panel_dir, "blink_ms"))
		append(&note, "blinks, ");
	append(&note, "%d/%d", step, display->max_brightness);
	return note;
}

static void draw_display(struct picture *picture, struct panel *panel)
{
	const struct display *display = panel->display;
	int step = display_blanked(display) ? 0 : display_brightness(display);
	struct sight sight = { .title = display->name, .face = &panel->face };
	char *note;

	panel_refresh(panel);
	for (int place = -1; next_tile(panel, &place);) {
		struct glow *glow = &sight.glow[place];

		glow->mask = panel->tile[place]->mask;
		glow->brightness = 100 * step / display->max_brightness;
		/* A tile that has just gone is dark now, and a gap next time. */
		if (step)
			frame_try_read(panel->tile[place]->dir, "frame", &glow->lit);
	}
	note = describe(panel, step);
	sight.note = note;
	draw_panel(picture, &sight);
	free(note);
}

static void leave_screen(void)
{
	fputs("\033[?25h\033[?1049l", stdout);
}

static int run(struct args *args)
{
	bool once = false, screen;
	struct display *displays;
	struct panel **panels;
	struct canvas shown = {};
	int count;

	while (next_option(args) == '1')
		once = true;
	count = displays_need(args->display, &displays);
	panels = zalloc(count * sizeof(*panels));
	for (int i = 0; i < count; i++)
		panels[i] = panel_open(&displays[i]);
	screen = !once && isatty(STDOUT_FILENO);
	if (screen) {
		at_stop(leave_screen);
		fputs("\033[?1049h\033[?25l", stdout);
	}
	for (;;) {
		struct picture picture = {};

		for (int i = 0; i < count; i++)
			draw_display(&picture, panels[i]);
		if (canvas_replace(&shown, &picture.canvas)) {
			if (screen) {
				canvas_print_at_top(&shown);
				fputs("\033[J", stdout);
			} else {
				canvas_print(&shown);
			}
		}
		if (once)
			return EXIT_SUCCESS;
		wait_for(NO_FD, LOOK_MS);
	}
}

const struct command watch_command = {
	.name = "watch",
	.usage = "[--once]",
	.summary = "draw the displays in the terminal, live",
	.help = "Draw the displays in the terminal, and again on every change. A panel is one\n"
		"picture, and a turned display is upright, as its viewer sees it.\n"
		"\n"
		"  --once  draw them once, and end\n",
	.options = options,
	.run = run,
};
