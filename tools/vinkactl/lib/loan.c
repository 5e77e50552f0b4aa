// SPDX-License-Identifier: GPL-2.0-only
/* Files that we change for a while */

#include <err.h>

#include "lib/loan.h"
#include "lib/wait.h"

struct loan {
	struct loan *next;
	char *path;
	void *data;
	size_t len;
	char *ours;	/* if not NULL, it is put back only while the file has this line */
};

/* The last one saved is the first one restored. */
static struct loan *loans;

/* What has gone in the meantime, or was only a state to read, cannot be put back. */
static void put_back(const struct loan *loan)
{
	char *now = loan->ours ? file_text(loan->path, NULL) : NULL;

	if ((!now || streq(now, loan->ours)) &&
	    !file_write_bytes(loan->path, NULL, loan->data, loan->len) &&
	    errno != ENOENT && errno != EINVAL)
		warn("cannot restore %s", loan->path);
	free(now);
}

static void forget_last(void)
{
	struct loan *loan = loans;

	loans = loan->next;
	free(loan->path);
	free(loan->data);
	free(loan->ours);
	free(loan);
}

void loans_give_back(void)
{
	while (loans) {
		put_back(loans);
		forget_last();
	}
}

/* Nothing will be given back after all. */
void loans_keep(void)
{
	while (loans)
		forget_last();
}

/* @data is what to write back. */
void loan_remember(const char *dir, const char *name, const void *data, size_t len)
{
	struct loan *loan = zalloc(sizeof(*loan));

	at_stop(loans_give_back);
	loan->path = path_join(dir, name);
	if (access(loan->path, W_OK))
		die_of_access(dir, name, errno);
	loan->data = memcpy(zalloc(len), data, len);
	loan->len = len;
	loan->next = loans;
	loans = loan;
}

/* Returns the file's length. */
size_t loan_save(const char *dir, const char *name)
{
	size_t len;
	void *data = file_read(dir, name, &len);

	if (!data)
		die_of_access(dir, name, errno);
	loan_remember(dir, name, data, len);
	free(data);
	return len;
}

/* Leaves alone what is right already, which then needs no permission. */
void loan_change(const char *dir, const char *name, const char *text)
{
	if (!file_exists(dir, name) || file_is(dir, name, text))
		return;
	loan_save(dir, name);
	must_write(dir, name, text);
}

/* Writes a display's text. What another program writes after that is newer, and will stay. */
void loan_text(const char *dir, const char *text)
{
	if (!loans || !loans->ours)
		loan_save(dir, "message");
	must_write(dir, "message", text);
	free(loans->ours);
	loans->ours = must_read(dir, "message");
}
