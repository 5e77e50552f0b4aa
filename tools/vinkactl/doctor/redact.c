// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl doctor: keeps what names a computer out of a report */

#include <ctype.h>
#include <sys/utsname.h>

#include "attach/saved.h"
#include "doctor/redact.h"
#include "lib/dt.h"

#define HOST	"[host]"
#define SERIAL	"[serial]"

/* The longest first, since one may begin with another */
static struct secret {
	struct secret *next;
	char *text;
	const char *mask;
} *secrets;

static void add_secret(const char *text, int len, const char *mask)
{
	struct secret **link = &secrets, *secret;

	while (len && isspace((unsigned char)text[len - 1]))
		len--;
	/* To mask a serial number such as "0" would hide the figures, and identify nothing. */
	if (len < (streq(mask, HOST) ? 1 : 3))
		return;
	while (*link && (int)strlen((*link)->text) > len)
		link = &(*link)->next;
	secret = zalloc(sizeof(*secret));
	*secret = (struct secret){ *link, xasprintf("%.*s", len, text), mask };
	*link = secret;
}

/* In each of @files, what follows @key up to its line's end, less the first @skip words */
static void add_from_files(glob_t files, const char *key, int skip)
{
	for (size_t i = 0; i < files.gl_pathc; i++) {
		char *text = file_text(files.gl_pathv[i], NULL);

		for (const char *at = text; at && *at && (at = strstr(at, key));) {
			at += strlen(key);
			for (int word = 0; word < skip; word++) {
				at += strcspn(at, "\n ");
				at += *at == ' ';
			}
			add_secret(at, strcspn(at, "\n"), SERIAL);
			/* A saved place may go on after the number. */
			add_secret(at, strcspn(at, "\n "), SERIAL);
			at = strchr(at + !!*at, '\n');
		}
		free(text);
	}
	globfree(&files);
}

static void find_secrets(void)
{
	struct utsname system;

	if (!uname(&system)) {
		add_secret(system.nodename, strlen(system.nodename), HOST);
		add_secret(system.nodename, strcspn(system.nodename, "."), HOST);
	}
	add_from_files(file_glob(DT_ROOT, "serial-number"), "", 0);
	add_from_files(file_glob("/sys/bus/usb/devices", "*/serial"), "", 0);
	add_from_files(file_glob("/sys/bus/hid/devices", "*/uevent"), "HID_UNIQ=", 0);
	add_from_files(saved_files(), " usb ", 1);
}

static bool is_word(char c)
{
	return isalnum((unsigned char)c);
}

/* The secret that is a whole word at @at, or NULL */
static const struct secret *secret_at(const char *line, const char *at)
{
	const struct secret *secret = at > line && is_word(at[-1]) ? NULL : secrets;

	while (secret && (!starts_with(at, secret->text) || is_word(at[strlen(secret->text)])))
		secret = secret->next;
	return secret;
}

/* To standard output */
void copy_redacted(FILE *from)
{
	char *line = NULL;
	size_t size;

	find_secrets();
	while (getline(&line, &size, from) > 0) {
		for (const char *at = line; *at;) {
			const struct secret *secret = secret_at(line, at);

			printf("%.*s", secret ? INT_MAX : 1, secret ? secret->mask : at);
			at += secret ? strlen(secret->text) : 1;
		}
	}
	free(line);
}
