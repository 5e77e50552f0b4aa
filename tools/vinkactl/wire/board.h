/* SPDX-License-Identifier: GPL-2.0-only */
/* A board as its user describes it, and the words for the lights on it */
#ifndef BOARD_H
#define BOARD_H

#include "lib/wiring.h"

#define MAX_KEYS	64

/* The properties of a display's node that a board replaces, and those that need its keys */
#define WIRING_PROPERTIES	"linux,keymap vinka,num-digits vinka,num-grids " \
				"rotation vinka,mirror"
#define KEYPAD_PROPERTIES	"autorepeat poll-interval wakeup-source"

enum light_kind { LIGHT_DIGIT, LIGHT_PIXEL, LIGHT_ICON };

struct light {
	enum light_kind kind;
	int major, minor;	/* digit and part, row and column, or just the icon */
	int *led;		/* its place in the wiring */
};

struct key {
	int code;
	char *name;		/* allocated: its code's, after the user's if that is another */
	int row, column;	/* negative if the key was skipped */
};

struct board {
	struct wiring wiring;
	int num_lights;
	struct light light[MAX_LEDS];
	int num_keys;
	struct key key[MAX_KEYS];
};

/* Which of a board's lights are lit */
struct view {
	bool lit[MAX_LEDS];
};

bool board_has_keys(const struct board *board);
__u32 key_entry(const struct key *key);
void board_drop_keys(struct board *board);
void board_add(struct board *board, enum light_kind kind, int major, int minor);
char *light_name(const struct board *board, const struct light *light);

const char *parse_digits(char *text, int num_digits, bool *chosen);
const char *parse_icons(char *text, struct wiring *wiring);
const char *parse_view(char *text, const struct board *board, struct view *view);
void explain_view(const struct board *board);

#endif
