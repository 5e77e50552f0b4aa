// SPDX-License-Identifier: GPL-2.0-only
/* Amounts as people type them */

#include <ctype.h>

#include "lib/amount.h"

#define SECOND		1000
#define MINUTE		(60 * SECOND)
#define HOUR		(60 * MINUTE)
#define MAX_HOURS	99

#define NO_STEPS	"'%s' is no %s: give 0 to %d, or 0%% to 100%%"

/* @number is the end of @text. Only 0% is no step at all. */
static int steps_of(const struct args *args, const char *text, const char *number,
		    const char *what, int max)
{
	bool is_number, percent;
	double value;

	is_number = take_decimal(&number, &value);
	percent = streq(number + (*number == ' '), "%");
	if (!is_number || (!percent && (*number || strpbrk(text, ".,"))))
		usage_error(args->command, NO_STEPS, text, what, max);
	if (value > (percent ? 100 : max))
		die(NO_STEPS, text, what, max);
	return percent && value > 0 ? larger((value * max + 50) / 100, 1) : (int)value;
}

/* From 0 to @max, or a percentage of that */
int parse_steps(const struct args *args, const char *text, const char *what, int max)
{
	return steps_of(args, text, text, what, max);
}

/* With a sign, it is a change. */
int parse_brightness(const struct args *args, const struct display *display, const char *text)
{
	int max = display->max_brightness, sign = (*text == '+') - (*text == '-');
	int step = steps_of(args, text, text + abs(sign), "brightness", max);

	return sign ? smaller(larger(display_brightness(display) + sign * step, 0), max) : step;
}

/* Steps over a unit, and returns its milliseconds; 0 if there is none. */
static int take_unit(const char **text)
{
	static const struct unit {
		const char *names;
		int ms;
	} units[] = {
		{ "ms", 1 },
		{ "s sec secs second seconds", SECOND },
		{ "m min mins minute minutes", MINUTE },
		{ "h hr hrs hour hours", HOUR },
	};
	char word[16] = {};

	*text += strspn(*text, " ");
	for (int len = 0; len < ARRAY_SIZE(word) - 1 && isalpha((unsigned char)**text); len++)
		word[len] = tolower((unsigned char)*(*text)++);
	*text += strspn(*text, " ");
	for (int i = 0; i < ARRAY_SIZE(units); i++)
		if (has_word(units[i].names, word))
			return units[i].ms;
	return 0;
}

/* Such as "1h 30m". These two return milliseconds, or 0 for a text of another form. */
static double sum_units(const char *text)
{
	double ms = 0, value;

	while (take_decimal(&text, &value)) {
		int unit = take_unit(&text);

		if (!unit)
			return 0;
		ms += value * unit;
	}
	return *text ? 0 : ms;
}

/* Seconds, M:SS or H:MM:SS */
static double sum_fields(const char *text)
{
	double seconds = 0, value;

	for (int field = 0; field < 3 && take_decimal(&text, &value); field++) {
		if (field && value >= 60)
			break;
		seconds = 60 * seconds + value;
		if (!*text)
			return seconds * SECOND;
		if (*text++ != ':')
			break;
	}
	return 0;
}

/* Returns milliseconds. */
int parse_duration(const struct args *args, const char *text)
{
	double ms = sum_units(text) + sum_fields(text) + 0.5;

	if (ms < 1 || ms > MAX_HOURS * HOUR + 1)
		usage_error(args->command,
			    "'%s' is no duration: give 1ms to %dh, as in 3s, 5m, 1h30m or 1:30",
			    text, MAX_HOURS);
	return ms;
}
