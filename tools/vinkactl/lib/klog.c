// SPDX-License-Identifier: GPL-2.0-only
/* Searches the kernel's log, as it was at the first look */

#include <fnmatch.h>
#include <sys/klog.h>

#include "lib/klog.h"

#define SYSLOG_ACTION_READ_ALL	3
/* Of a longer log, the kernel gives the end. */
#define MAX_LOG			BIT(22)

static char *text;
static int len;

bool klog_readable(void)
{
	if (!text) {
		text = zalloc(MAX_LOG + 1);
		len = klogctl(SYSLOG_ACTION_READ_ALL, text, MAX_LOG);
		for (int i = 0; i < len; i++)
			if (text[i] == '\n')
				text[i] = '\0';
	}
	return len >= 0;
}

/* Skips the level and the time: "<3>[    1.234567] " */
static const char *message_of(const char *line)
{
	line += strspn(line, "<>0123456789");
	return *line == '[' && strstr(line, "] ") ? strstr(line, "] ") + 2 : line;
}

/* The first line after @line, or from the start for NULL, whose message fits a ksh pattern */
const char *klog_next(const char *line, const char *pattern)
{
	if (!klog_readable())
		return NULL;
	for (line = line ? line + strlen(line) + 1 : text; line < text + len;
	     line += strlen(line) + 1)
		if (!fnmatch(pattern, message_of(line), FNM_EXTMATCH))
			return line;
	return NULL;
}

/* The last message that fits the pattern which @fmt makes, or NULL */
const char *klog_last(const char *fmt, ...)
{
	const char *found = NULL;
	char *pattern;
	va_list args;

	va_start(args, fmt);
	pattern = xvasprintf(fmt, args);
	va_end(args);
	for (const char *line = NULL; (line = klog_next(line, pattern));)
		found = message_of(line);
	free(pattern);
	return found;
}
