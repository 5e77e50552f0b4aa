// SPDX-License-Identifier: GPL-2.0-only
/* A set of LEDs, and its text form in the raw, raw_mask and frame files */

#include "lib/file.h"
#include "lib/frame.h"

/* Returns false, with errno set, if the file cannot be read. */
bool frame_try_read(const char *dir, const char *name, struct frame *frame)
{
	char *text = file_text(dir, name), *at = text, *end;

	*frame = (struct frame){};
	if (!text)
		return false;
	for (; at[strspn(at, " ")]; at = end) {
		unsigned long word = strtoul(at, &end, 16);

		if (end == at || word >= BIT(GRID_BITS) || frame->grids == MAX_GRIDS)
			die("%s/%s holds '%s', which is no frame", dir, name, text);
		frame->word[frame->grids++] = word;
	}
	free(text);
	return true;
}

struct frame frame_read(const char *dir, const char *name)
{
	struct frame frame;

	if (!frame_try_read(dir, name, &frame))
		die_of_access(dir, name, errno);
	return frame;
}

/* Free it. */
char *frame_format(const struct frame *frame)
{
	char *text = xasprintf("%04x", frame->word[0]);

	for (int grid = 1; grid < frame->grids; grid++)
		append(&text, " %04x", frame->word[grid]);
	return text;
}

/* As "7 grids with segments 0-4, 11", by the first grid. Free it. */
char *frame_describe(const struct frame *frame)
{
	char *text = xasprintf("%d grid%s with segments", frame->grids,
			       frame->grids == 1 ? "" : "s");
	const char *separator = "";

	for (int first = 0; first < GRID_BITS; first++) {
		int last = first;

		if (!(frame->word[0] & BIT(first)))
			continue;
		while (frame->word[0] & BIT(last + 1))
			last++;
		append(&text, "%s %d", separator, first);
		if (last > first)
			append(&text, "-%d", last);
		separator = ",";
		first = last;
	}
	return text;
}

int frame_count(const struct frame *frame)
{
	int count = 0;

	for (int led = 0; led < MAX_LEDS; led++)
		count += frame_has(frame, led);
	return count;
}
