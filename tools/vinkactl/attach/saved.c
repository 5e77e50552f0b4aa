// SPDX-License-Identifier: GPL-2.0-only
/* The files of saved displays; Documentation/attach.md has their format */

#include <ctype.h>
#include <sys/stat.h>

#include "attach/bus.h"
#include "attach/gpio.h"
#include "attach/identity.h"
#include "attach/saved.h"
#include "lib/nodetext.h"

#define FORMAT_VERSION	1
#define SUFFIX		".conf"
#define MAX_FILE	(2 * MAX_NODE_TEXT)
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* The lines before the node */
struct header {
	int version;
	enum bus_kind kind;
	const char *bus;
	const char *chips[NUM_ROLES];
	int offsets[NUM_ROLES];
};

glob_t saved_files(void)
{
	return file_glob(SAVED_DIR, "*" SUFFIX);
}

char *saved_path(const char *name)
{
	return xasprintf(SAVED_DIR "/%s" SUFFIX, name);
}

char *saved_name(const char *path)
{
	return xasprintf("%.*s", (int)(strlen(basename(path)) - strlen(SUFFIX)), basename(path));
}

static glob_t providers(enum bus_kind kind)
{
	return kind == BUS_GPIO ? file_glob(GPIO_DIR, "gpiochip*") : bus_dirs(kind);
}

/* Appends a line that ends in the identity of @dir, which must lead back to it alone. */
static void append_identity(char **text, enum bus_kind kind, const char *dir)
{
	glob_t all = providers(kind);
	char *identity = identity_of(&all, dir);

	if (!identity_find(&all, identity))
		die("%s has gone", basename(dir));
	append(text, "%s\n", identity);
	free(identity);
	globfree(&all);
}

static void print_text(FILE *file, const void *text)
{
	fputs(text, file);
}

void saved_write(const struct attachment *attachment)
{
	char *path = saved_path(attachment->name), *node = node_to_text(attachment->fdt), *text;

	text = xasprintf("# A display that comes back at boot, or when its adapter does.\n"
			 "# Written by 'vinkactl attach --save'; 'detach --forget' removes it.\n"
			 "version = %d\n\n"
			 "# Where it is, by what stays the same across boots and USB ports\n",
			 FORMAT_VERSION);
	if (attachment->kind != BUS_GPIO) {
		char *dir = bus_dir(attachment->kind, attachment->bus);

		append(&text, "%s = ", attachment->kind == BUS_I2C ? "bus" : "spi");
		append_identity(&text, attachment->kind, dir);
		free(dir);
	}
	for (int role = 0; role < NUM_ROLES; role++) {
		const struct pin *pin = &attachment->pins[role];
		const struct gpio_chip *chip = pin->chip ? gpio_chip_by_label(pin->chip) : NULL;

		if (pin->chip && !chip)
			die("the GPIO chip '%s' has gone", pin->chip);
		if (chip) {
			append(&text, "%s = %d of ", role_names[role], pin->offset);
			append_identity(&text, BUS_GPIO, chip->dir);
		}
	}
	append(&text, "\n# Its device-tree node: a property's path and value on each line\n"
		      "[node]\n%s[end]\n", node);

	umask(022);
	if (mkdir(SAVED_DIR, 0755) && errno != EEXIST)
		die("cannot make " SAVED_DIR ": %m");
	file_replace(path, print_text, text);
	free(text);
	free(node);
	free(path);
}

static char *trim(char *text)
{
	for (char *end = text + strlen(text); end > text && isspace((unsigned char)end[-1]);)
		*--end = '\0';
	return text + strspn(text, " \t");
}

static bool parse_setting(struct header *header, char *line)
{
	char *key = trim(strsep(&line, "=")), *value = line ? trim(line) : NULL;
	int role = role_by_name(key), used = 0;

	if (!value || !*value)
		return false;
	if (streq(key, "version"))
		return parse_number(value, 1, INT_MAX, &header->version);
	if (has_word("bus spi", key) && !header->bus) {
		header->kind = streq(key, "bus") ? BUS_I2C : BUS_SPI;
		header->bus = value;
		return true;
	}
	if (role < 0 || header->chips[role])
		return false;
	header->chips[role] = value;
	if (sscanf(value, "%5d of %n", &header->offsets[role], &used) != 1 || !used)
		return false;
	header->chips[role] += used;
	return header->offsets[role] >= 0;
}

/* Cuts up @text. Returns the problem, or NULL and the node in *@fdt. */
static char *parse(char *text, struct header *header, void **fdt)
{
	char *line, *end;
	int number = 0, bad_line;

	if (starts_with(text, BYTE_ORDER_MARK))
		text += strlen(BYTE_ORDER_MARK);
	while (number++, (line = strsep(&text, "\n")) && !streq(trim(line), "[node]")) {
		line = trim(line);
		if (*line && *line != '#' && !parse_setting(header, line))
			return xasprintf("damaged: cannot read line %d", number);
		if (header->version > FORMAT_VERSION)
			return xasprintf("of version %d, from a newer vinka-display; this reads %d",
					 header->version, FORMAT_VERSION);
	}
	end = text ? strstr(text, "\n[end]") : NULL;
	if (!header->version || !end)
		return xasprintf("damaged: it lacks its %s", header->version ? "end" : "version");
	*end = '\0';
	*fdt = node_from_text(text, &bad_line);
	return *fdt ? NULL : xasprintf("damaged: cannot read line %d", number + bad_line);
}

static char *find_provider(enum bus_kind kind, const char *identity, char **absent)
{
	glob_t all = providers(kind);
	const char *found = identity_find(&all, identity);
	char *dir = found ? xstrdup(found) : NULL;

	if (!dir && !*absent)
		*absent = xstrdup(identity);
	globfree(&all);
	return dir;
}

/* Returns the problem, or NULL. A pin's label can be asked only of /dev, which takes root. */
static char *find_pin(const char *dir, int offset, struct pin *pin)
{
	if (geteuid())
		return NULL;
	for (const struct gpio_chip *chip = gpio_chips(); chip->fd >= 0; chip++)
		if (streq(chip->dir, dir))
			return gpio_pin(chip, offset, pin);
	return NULL;
}

/* Returns the problem, or NULL. */
static char *find_place(const struct header *header, struct attachment *attachment, char **absent)
{
	char *dir = header->bus ? find_provider(header->kind, header->bus, absent) : NULL;
	char *problem = NULL;

	attachment->kind = header->kind;
	attachment->bus = dir ? bus_number(dir) : 0;
	free(dir);
	for (int role = 0; !problem && role < NUM_ROLES; role++) {
		char *cause;

		if (!header->chips[role])
			continue;
		dir = find_provider(BUS_GPIO, header->chips[role], absent);
		cause = dir ? find_pin(dir, header->offsets[role], &attachment->pins[role]) : NULL;
		if (cause)
			problem = xasprintf("wrong about %s: %s", role_names[role], cause);
		free(cause);
		free(dir);
	}
	return problem;
}

static char *read_file(const char *path, char **problem)
{
	struct stat info;
	char *text;
	size_t len;

	if (!stat(path, &info) && (!S_ISREG(info.st_mode) || info.st_size > MAX_FILE)) {
		*problem = xasprintf("damaged: it is no file of at most %d bytes", MAX_FILE);
		return NULL;
	}
	text = file_read(path, NULL, &len);
	if (!text)
		*problem = xasprintf("not readable: %m");
	else if (strlen(text) != len)
		*problem = xstrdup("damaged: it is no UTF-8 text");
	return text;
}

void *saved_node(const char *path)
{
	char *problem = NULL, *text = read_file(path, &problem);
	struct header header = {};
	void *fdt = NULL;

	if (!problem)
		problem = parse(text, &header, &fdt);
	free(problem);
	free(text);
	return fdt;
}

struct attachment *saved_read(const char *path, char **problem, char **absent)
{
	struct attachment *attachment = zalloc(sizeof(*attachment));
	struct header header = { .kind = BUS_GPIO };
	char *text;

	*problem = NULL;
	*absent = NULL;
	text = read_file(path, problem);
	if (!*problem)
		*problem = parse(text, &header, &attachment->fdt);
	attachment->name = saved_name(path);
	if (!*problem && !attachment_name_is_valid(attachment->name))
		*problem = xstrdup("named as no display can be");
	if (!*problem) {
		/* So a renamed file renames its display. */
		node_check(fdt_setprop_string(attachment->fdt, 0, "label", attachment->name));
		*problem = find_place(&header, attachment, absent);
	}
	free(text);
	if (!*problem && !*absent)
		return attachment;
	attachment_free(attachment);
	return NULL;
}
