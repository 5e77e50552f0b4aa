// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl image */

#include "commands/commands.h"
#include "lib/loan.h"
#include "lib/netpbm.h"
#include "lib/panel.h"
#include "lib/wait.h"

#define DEFAULT_FPS	10
#define MIN_FPS		0.01
#define MAX_FPS		1000

static const struct option options[] = {
	{ "fps", required_argument, NULL, 'f' },
	{ "invert", no_argument, NULL, 'i' },
	{ "clear", no_argument, NULL, 'c' },
	{}
};

struct screen {
	const struct display *display;
	const struct wiring *shape;
	struct size size;	/* of one plane */
	char *path;		/* of its framebuffer */
	int pitch, len;		/* the bytes of a row, and of all planes */
	int text_mix;		/* what a PBM is drawn in */
};

static char *find_framebuffer(const struct display *display)
{
	glob_t found = file_glob(display->dir, "device/graphics/fb*");
	char *path;

	if (!found.gl_pathc)
		die("%s has no framebuffer: it has fb=off, or the kernel lacks FB_DEVICE",
		    display->name);
	path = path_join("/dev", basename(found.gl_pathv[0]));
	globfree(&found);
	return path;
}

static struct screen open_screen(const struct panel *panel)
{
	const struct display *display = panel->display;
	struct screen screen = {
		.display = display,
		.shape = face_shape(&panel->face),
		.size = face_pixels(&panel->face),
	};
	char *color = file_text(display->dir, "color");

	if (!screen.size.width)
		die("%s has no matrix; %s", display->name, display_advice(display));
	screen.path = find_framebuffer(display);
	screen.pitch = (screen.size.width + 7) / 8;
	screen.len = screen.pitch * screen.size.height * screen.shape->num_planes;
	screen.text_mix = color ? mix_by_name(color) : MIX_WHITE;
	free(color);
	return screen;
}

static void draw(const struct screen *screen, const struct netpbm *picture, bool invert)
{
	const struct wiring *shape = screen->shape;
	int width = screen->size.width, height = screen->size.height;
	__u8 *bytes = zalloc(screen->len);

	for (int i = 0; picture && i < width * height; i++) {
		int mix = picture->pixels[i] ^ (invert ? MIX_WHITE : 0);
		int x = i % width, y = i / width;

		if (picture->is_bitmap)
			mix &= screen->text_mix;
		/* With one colour, it stands for any. */
		for (int plane = 0; plane < shape->num_planes; plane++)
			if (shape->num_planes > 1 ? mix & mix_of_color(shape->color[plane]) : mix)
				bytes[(plane * height + y) * screen->pitch + x / 8] |= BIT(x % 8);
	}
	if (!file_write_bytes(screen->path, NULL, bytes, screen->len))
		die_of_access(screen->path, NULL, errno);
	free(bytes);
}

static void play(const struct screen *screen, const char *path, double fps, bool invert)
{
	struct netpbm picture;
	double due = 0;

	netpbm_open(&picture, path, screen->size);
	while (netpbm_next(&picture)) {
		if (picture.number == 1) {
			loan_save(screen->path, NULL);
			/* A text on the matrix would lie over the picture. */
			if (!screen->shape->num_digits)
				loan_change(screen->display->dir, "message", "");
		}
		/* After a stream's pause, its pictures do not rush to catch up. */
		if (due < now_ms() - 1000 / fps)
			due = now_ms();
		wait_until(due);
		draw(screen, &picture, invert);
		due += 1000 / fps;
	}
	/* The last picture has its time too, for a script that plays them again. */
	if (picture.number > 1)
		wait_until(due);
	loans_keep();
	free(picture.pixels);
}

static double parse_fps(const struct args *args, const char *text)
{
	const char *end = text;
	double fps;

	if (!take_decimal(&end, &fps) || *end || fps < MIN_FPS || fps > MAX_FPS)
		usage_error(args->command, "'%s' is no rate: give %g to %d", text, MIN_FPS,
			    MAX_FPS);
	return fps;
}

static int run(struct args *args)
{
	bool invert = false, clear = false;
	const struct display *display;
	double fps = DEFAULT_FPS;
	struct screen screen;
	struct panel *panel;

	for (int option; (option = next_option(args)) != -1;) {
		invert |= option == 'i';
		clear |= option == 'c';
		if (option == 'f')
			fps = parse_fps(args, optarg);
	}
	if (clear == args->num_words)
		usage_error(args->command, "give a file, '-' for standard input, or --clear");
	display = display_pick(args->display);
	display_need_whole(display);
	panel = panel_open(display);
	screen = open_screen(panel);
	if (clear)
		draw(&screen, NULL, false);
	else
		play(&screen, args->words[0], fps, invert);
	panel_need_answer(display, "picture");
	free(screen.path);
	panel_close(panel);
	return EXIT_SUCCESS;
}

const struct command image_command = {
	.name = "image",
	.usage = "[--fps N] [--invert] FILE | - | --clear",
	.summary = "show a picture or an animation on a matrix",
	.help = "Show a PBM, PGM or PPM of the matrix's size, in place of its text. A PBM's black\n"
		"is lit, in the text's colour; the others get the nearest colour that there is.\n"
		"Several pictures in a row are an animation. A file, or one picture of a stream,\n"
		"may have 16 MiB.\n"
		"\n"
		"  --fps N   pictures a second; the default is 10\n"
		"  --invert  show the negative\n"
		"  --clear   take the picture away\n",
	.options = options,
	.max_words = 1,
	.run = run,
};
