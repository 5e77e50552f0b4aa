// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: wire-user NAME LAYOUT SEED HABIT
 *
 * Plays the owner of a four-digit board with a random wiring that only this
 * program knows. It runs "vinkactl wire -o NAME.dtso", and answers from what
 * the simulated chip NAME lights. Then it prints, as shell variables, how many
 * answers that took, the words that show 12.34, and the keys' places.
 *
 * LAYOUT is cathode, anode, permuted or irregular. HABIT is careful, or:
 *   undo    gives each answer wrong first, and takes it back
 *   slip    misreads one pattern and does not notice
 *   resume  interrupts the program after every few answers, gently or not
 */

#include <err.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define DIGITS		4
#define PARTS		8	/* a to g, and the point */
#define KEYS		3
#define STEP_US		700000

enum { UPPER_DOT, LOWER_DOT, BELL, EXTRAS };

/* The LEDs are grid * 16 + segment, or -1 if not fitted. */
static int digit_led[DIGITS][PARTS], extra_led[EXTRAS] = { -1, -1, -1 };
static int key_place[6] = { 0, 1, 2, 3, 4, 5 };	/* row * 3 + column */
static const int figures[10] = { 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f };

static const char *name;
static unsigned int lit[16];
static FILE *to_tool, *from_tool;
static pid_t tool;

static FILE *open_file(const char *dir, const char *file, const char *mode)
{
	char path[256];
	FILE *opened;

	snprintf(path, sizeof(path), "%s/%s/%s", dir, name, file);
	opened = fopen(path, mode);
	if (!opened)
		err(1, "%s", path);
	return opened;
}

static int read_words(const char *dir, const char *file, unsigned int *words)
{
	FILE *opened = open_file(dir, file, "r");
	int count = 0;

	while (count < 16 && fscanf(opened, "%x", &words[count]) == 1)
		count++;
	fclose(opened);
	return count;
}

static void shuffle(int *values, int count)
{
	for (; count > 1; count--) {
		int other = rand() % count, last = values[count - 1];

		values[count - 1] = values[other];
		values[other] = last;
	}
}

static void wire_board(const char *layout)
{
	unsigned int mask[16];
	int grids = read_words("/sys/class/vinka", "raw_mask", mask);
	int segments = __builtin_popcount(mask[0]), leds[256], grid[16], segment[16];
	bool permuted = !strcmp(layout, "permuted"), irregular = !strcmp(layout, "irregular");
	bool anode = permuted ? rand() % 2 : !strcmp(layout, "anode"), reversed = rand() % 2;

	for (int i = 0; i < 256; i++) {
		grid[i % 16] = i % 16;
		segment[i % 16] = i % 16;
		leds[i] = i / segments * 16 + i % segments;
	}
	shuffle(leds, grids * segments);
	shuffle(key_place, 6);
	if (permuted) {
		shuffle(grid, grids);
		shuffle(segment, segments);
	}
	for (int d = 0; d < DIGITS; d++) {
		int pin = reversed ? DIGITS - 1 - d : d;

		for (int p = 0; p < PARTS; p++)
			digit_led[d][p] = irregular ? leds[d * PARTS + p] :
					  grid[anode ? p : pin] * 16 + segment[anode ? pin : p];
	}
	if (irregular) {
		memcpy(extra_led, &leds[DIGITS * PARTS], sizeof(extra_led));
	} else if (permuted || rand() % 2) {
		extra_led[UPPER_DOT] = grid[DIGITS] * 16 + segment[DIGITS];
		extra_led[LOWER_DOT] = extra_led[UPPER_DOT];
	}
}

static bool is_lit(int led)
{
	return led >= 0 && lit[led / 16] >> led % 16 & 1;
}

static void look(int *shapes)
{
	read_words("/sys/kernel/debug/vinka-sim", "lit", lit);
	for (int d = 0; d < DIGITS; d++) {
		shapes[d] = 0;
		for (int p = 0; p < PARTS; p++)
			shapes[d] |= is_lit(digit_led[d][p]) << p;
	}
}

/* In the fewest words, as a person would; @slip gets one segment wrong. */
static char *describe(char *text, bool slip)
{
	int shapes[DIGITS];
	char *end = text;
	bool alike = true;

	look(shapes);
	shapes[0] ^= slip;
	for (int d = 1; d < DIGITS; d++)
		alike &= shapes[d] == shapes[0];
	for (int d = 0; d < (alike ? 1 : DIGITS); d++) {
		if (shapes[d] && !alike)
			*end++ = '1' + d;
		for (int p = 0; p < PARTS && (alike || shapes[d] != 0xff); p++)
			if (shapes[d] >> p & 1)
				*end++ = "abcdefg."[p];
		*end++ = ' ';
	}
	if (is_lit(extra_led[UPPER_DOT]) != is_lit(extra_led[LOWER_DOT]))
		end = stpcpy(end, is_lit(extra_led[UPPER_DOT]) ? "2^" : "2_");
	else if (is_lit(extra_led[UPPER_DOT]))
		*end++ = ':';
	stpcpy(end, is_lit(extra_led[BELL]) ? " bell" : "");
	return text[strspn(text, " ")] ? text : "none";
}

/* The figures count up, and the lights named in @question come on in that order. */
static bool animation_is_right(const char *question)
{
	char *order = strdup(strstr(question, "order:") + strlen("order:"));
	const char *turn = strtok(strtok(order, "\n"), " ");
	int shapes[DIGITS];
	bool right = true;

	for (int step = 0; step < 10; step++) {
		look(shapes);
		for (int d = 0; d < DIGITS; d++) {
			bool point = turn && turn[0] == '1' + d && turn[1] == '.';

			/* A 7 may have its f. */
			right &= (shapes[d] & 0x7f) == figures[(step + d) % 10] ||
				 ((step + d) % 10 == 7 && (shapes[d] & 0x7f) == 0x27);
			right &= !turn || point == shapes[d] >> 7;
		}
		for (int i = 0; turn && i < EXTRAS; i++)
			right &= is_lit(extra_led[i]) == !strcmp(turn, i == BELL ? "bell" : "2:");
		turn = turn ? strtok(NULL, " ") : NULL;
		usleep(STEP_US + 10000);
	}
	free(order);
	return right;
}

static void press(int place)
{
	for (int down = 1; down >= 0; down--) {
		FILE *keys = open_file("/sys/kernel/debug/vinka-sim", "keys", "w");

		fprintf(keys, down ? "%d,%d\n" : "\n", place / 3, place % 3);
		fclose(keys);
		usleep(300000);
	}
}

static void start_tool(void)
{
	char output[256];
	int in[2], out[2];

	snprintf(output, sizeof(output), "%s.dtso", name);
	if (pipe(in) || pipe(out))
		err(1, "pipe");
	tool = fork();
	if (!tool) {
		signal(SIGINT, SIG_DFL);
		dup2(in[0], STDIN_FILENO);
		dup2(out[1], STDOUT_FILENO);
		execlp("vinkactl", "vinkactl", "-d", name, "wire", "-o", output, NULL);
		err(1, "vinkactl");
	}
	close(in[0]);
	close(out[1]);
	to_tool = fdopen(in[1], "w");
	from_tool = fdopen(out[0], "r");
	setbuf(to_tool, NULL);
}

/* Returns what the tool printed up to its prompt, or NULL at its end. */
static const char *read_question(int *number)
{
	static char text[8192];

	for (size_t len = 0; len < sizeof(text) - 1 && fread(&text[len], 1, 1, from_tool);) {
		text[++len] = '\0';
		if (len > 2 && !strcmp(&text[len - 2], "> ")) {
			if (!strchr(text, '\n'))
				errx(1, "no question before '%s'", text);
			*number = atoi(strrchr(text, '\n'));
			usleep(100000);
			return text;
		}
	}
	return NULL;
}

static const char *reply(const char *question, bool wrong)
{
	static char text[128];

	if (strstr(question, "How many digits"))
		return wrong ? "6" : "4";
	if (strstr(question, "How many segments"))
		return wrong ? "14" : "";
	if (strstr(question, "lit point"))
		return wrong ? "none" : "all";
	if (strstr(question, "lit colon"))
		return wrong ? "1" : extra_led[UPPER_DOT] < 0 ? "" : "2";
	if (strstr(question, "any other lights"))
		return wrong ? "wifi" : extra_led[BELL] < 0 ? "" : "bell";
	if (strstr(question, "What is lit") || strstr(question, "same as this picture"))
		return describe(text, wrong);
	if (strstr(question, "Is that what you see"))
		return !wrong && animation_is_right(question) ? "yes" : "no";
	if (strstr(question, "board's keys"))
		return wrong ? "5" : "up down enter";
	if (strstr(question, "the right keys"))
		return "";
	errx(1, "unexpected question: %s", question);
}

static void answer(const char *question, bool wrong)
{
	const char *key = strstr(question, "Press key ");

	if (key)
		press(key_place[wrong ? KEYS : atoi(key + strlen("Press key ")) - 1]);
	else
		fprintf(to_tool, "%s\n", reply(question, wrong));
}

static int converse(const char *habit)
{
	int answers = 0, number, again, slip = 6 + rand() % 2, status;
	const char *question;

	start_tool();
	while ((question = read_question(&number))) {
		if (++answers != number || answers > 60)
			errx(1, "answer %d is for: %s", answers, question);
		/* The last answer ends the program, and cannot be undone. */
		if (!strcmp(habit, "undo") && !strstr(question, "the right keys")) {
			answer(question, true);
			read_question(&again);
			fputs("undo\n", to_tool);
			question = read_question(&again);
		} else if (!strcmp(habit, "resume") && answers % 2) {
			kill(tool, answers % 4 == 1 ? SIGINT : SIGKILL);
			waitpid(tool, NULL, 0);
			start_tool();
			question = read_question(&again);
		} else {
			again = number;
		}
		if (!question || again != number)
			errx(1, "did not come back to question %d", number);
		answer(question, !strcmp(habit, "slip") && answers == slip);
	}
	if (waitpid(tool, &status, 0) < 0 || status)
		errx(1, "vinkactl failed");
	return answers;
}

/* Prints the words of a frame with the given shapes and extra lights. */
static void print_words(const char *variable, const int *shapes, int extras)
{
	unsigned int words[16] = {};
	int grids = 0;

	for (int i = 0; i < DIGITS * PARTS + EXTRAS; i++) {
		int d = i / PARTS, p = i % PARTS, led = d < DIGITS ? digit_led[d][p] : extra_led[p];

		if (led >= 0 && (d < DIGITS ? shapes[d] : extras) >> p & 1) {
			words[led / 16] |= 1 << led % 16;
			grids = led / 16 >= grids ? led / 16 + 1 : grids;
		}
	}
	printf("%s='", variable);
	for (int grid = 0; grid < grids; grid++)
		printf("%s%04x", grid ? " " : "", words[grid]);
	puts("'");
}

int main(int argc, char **argv)
{
	if (argc != 5)
		errx(2, "usage: wire-user NAME LAYOUT SEED HABIT");
	name = argv[1];
	srand(atoi(argv[3]));
	wire_board(argv[2]);
	printf("answers=%d\n", converse(argv[4]));

	print_words("number", (int[]){ 0x06, 0xdb, 0x4f, 0x66 }, 0);
	if (extra_led[UPPER_DOT] >= 0)
		print_words("time", (int[]){ 0x3f, 0x7f, 0x6d, 0x7d }, 3);
	if (extra_led[BELL] >= 0)
		print_words("bell", (int [DIGITS]) { 0 }, 1 << BELL);
	for (int key = 0; key < KEYS; key++)
		printf("key%d=%d,%d\n", key + 1, key_place[key] / 3, key_place[key] % 3);
	return 0;
}
