// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps a picture at the top of a terminal, while a shell uses the rest
 *
 * The shell scrolls under the picture, and counts its rows from there. Where not
 * every display fits, those that woke last are shown.
 */

#include <signal.h>
#include <sys/ioctl.h>

#include "lib/wait.h"
#include "pin.h"
#include "render/draw.h"

#define SHELL_ROWS	10
#define INK_NOTE	242
/* A display that keeps changing, as one that scrolls does, wakes only once. */
#define REST_MS		2500
/* A program may wipe the screen or its margins, and nothing tells us. */
#define REPAINT_MS	1000

/* Takes over @box. */
void pin_update(struct pinned *pinned, const char *name, struct canvas *box)
{
	bool is_new = !pinned->name;

	pinned->name = name;
	if (!canvas_replace(&pinned->box, box) || is_new)
		return;
	if (!pinned->changed_ms || now_ms() - pinned->changed_ms > REST_MS)
		pinned->woke_ms = now_ms();
	pinned->changed_ms = now_ms();
}

/* As picture_add() would place those that are shown */
static int height_of(const struct pinned *boxes, int count, int width)
{
	int x = 0, y = 0, height = 0;

	for (const struct pinned *pinned = boxes; pinned < boxes + count; pinned++) {
		if (!pinned->shown)
			continue;
		if (pinned->box.width > width)
			return INT_MAX;
		if (x + pinned->box.width > width) {
			x = 0;
			y = height;
		}
		x += pinned->box.width;
		height = larger(height, y + pinned->box.height);
	}
	return height;
}

/* Of equals, the later goes first. */
static void choose(struct pinned *boxes, int count, int width, int height)
{
	bool *tried = zalloc(count);

	for (int i = 0; i < count; i++)
		boxes[i].shown = false;
	for (int round = 0; round < count; round++) {
		int best = -1;

		for (int i = 0; i < count; i++)
			if (!tried[i] && (best < 0 || boxes[i].woke_ms >= boxes[best].woke_ms))
				best = i;
		tried[best] = true;
		boxes[best].shown = true;
		boxes[best].shown = height_of(boxes, count, width) <= height;
	}
	free(tried);
}

/* When some are left out it takes all of @height, so that it keeps its size as they swap. */
static struct canvas compose(struct pinned *boxes, int count, int width, int height)
{
	struct picture picture = {};
	char *note = NULL;

	for (int i = 0; i < count; i++)
		boxes[i].shown = true;
	if (height_of(boxes, count, width) > height)
		choose(boxes, count, width, height - 1);
	for (int i = 0; i < count; i++) {
		if (boxes[i].shown)
			picture_add(&picture, &boxes[i].box);
		else
			append(&note, "%s %s", note ? "" : "Out of sight until they change:",
			       boxes[i].name);
	}
	if (note && (int)strlen(note) > width)
		note[width] = '\0';
	if (note)
		canvas_text(&picture.canvas, 0, height - 1, note, INK_NOTE);
	free(note);
	return picture.canvas;
}

/* Saving the cursor saves origin mode too. Setting the margins moves the cursor. */
static void paint(const struct canvas *canvas, int rows, bool afresh)
{
	printf("%s\033[?6l\033[%d;%dr", afresh ? "\033[r\033[2J" : "\0337", canvas->height + 1,
	       rows);
	canvas_print_at_top(canvas);
	fputs(afresh ? "\033[?6h" : "\0338", stdout);
	flush_output();
}

void pin_show(struct pinned *boxes, int count)
{
	static long long painted_ms;
	static struct canvas shown;
	static struct winsize last;
	struct winsize size;
	struct canvas canvas;
	bool afresh;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_row || !size.ws_col)
		size = (struct winsize){ .ws_row = 24, .ws_col = 80 };
	canvas = compose(boxes, count, size.ws_col, larger(size.ws_row - SHELL_ROWS, 1));
	afresh = size.ws_row != last.ws_row || size.ws_col != last.ws_col ||
		 canvas.height != shown.height;
	if (!canvas_replace(&shown, &canvas) && !afresh && now_ms() - painted_ms < REPAINT_MS)
		return;

	paint(&shown, size.ws_row, afresh);
	/* So that a shell prints its prompt again */
	if (afresh && last.ws_row && tcgetpgrp(STDOUT_FILENO) > 0)
		killpg(tcgetpgrp(STDOUT_FILENO), SIGWINCH);
	painted_ms = now_ms();
	last = size;
}
