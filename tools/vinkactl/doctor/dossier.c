// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl doctor --report: all that a developer would ask for, ready to paste */

#include <sys/utsname.h>
#include <sys/wait.h>

#include "attach/bus.h"
#include "doctor/dossier.h"
#include "doctor/examine.h"
#include "doctor/node.h"
#include "doctor/redact.h"
#include "lib/klog.h"
#include "lib/nodetext.h"
#include "lib/settings.h"

#define LOG_LINES	60
#define OUR_LINES	"*@(vinka|vk[0-9]|ht16k33|i2c|spi)*"

static void print_system(void)
{
	char *release = file_text("/etc", "os-release");
	const char *name = release ? strstr(release, "PRETTY_NAME=") : NULL;
	glob_t modules = file_glob("/sys/module", "{vinka_*,vk[0-9]*,spi_vinka_gpio}");
	struct utsname system = {};

	uname(&system);
	printf("vinkactl %s\nkernel %s %s\n", VERSION, system.release, system.machine);
	if (name) {
		name += strlen("PRETTY_NAME=");
		printf("system %.*s\n", (int)strcspn(name, "\n"), name);
	}
	printf("board %s\nmodules", dt_string(dt_live(), 0, "model") ?: "without a device tree");
	for (size_t i = 0; i < modules.gl_pathc; i++)
		printf(" %s", basename(modules.gl_pathv[i]));
	puts(modules.gl_pathc ? "" : " none");
	globfree(&modules);
	free(release);
}

/* Without the text, which may be private, and so without the frame */
static void print_display(const struct display *display)
{
	struct panel *panel = panel_open(display);

	printf("%s, on %s\n", display->name, basename(display->device));
	for (const struct setting *setting = settings; setting->name; setting++) {
		const char *dir = setting_dir(panel, setting);
		char *value = dir ? file_text(dir, setting->name) : NULL;

		if (value && !has_word("message frame", setting->name))
			printf("  %s %s\n", setting->name, value);
		free(value);
	}
	panel_close(panel);
}

static void print_displays(void)
{
	struct display *displays;
	int count = displays_find(NULL, &displays);

	for (int i = 0; i < count; i++)
		print_display(&displays[i]);
	displays_free(displays, count);
}

/* It may be one that the driver refused, so any value must do. */
static void print_properties(const void *fdt, int node, const char *prefix)
{
	const char *name;
	int property, len;

	fdt_for_each_property_offset(property, fdt, node) {
		const char *value = fdt_getprop_by_offset(fdt, property, &name, &len);

		if (*name == '#' || has_word("phandle serial-number vinka,default-message", name))
			continue;
		printf("  %s%s", prefix, name);
		if (node_value_is_string(value, len))
			for (int i = 0; i < len; i += strlen(value + i) + 1)
				printf(" \"%s\"", value + i);
		else if (len % sizeof(fdt32_t))
			printf(" (%d bytes)", len);
		else
			for (int i = 0; i < len; i += sizeof(fdt32_t))
				printf(" %u", fdt32_ld((const fdt32_t *)(value + i)));
		putchar('\n');
	}
}

static void print_node(const void *fdt, int node, const char *prefix)
{
	int child;

	print_properties(fdt, node, prefix);
	fdt_for_each_subnode(child, fdt, node) {
		char *path = xasprintf("%s%s/", prefix, fdt_get_name(fdt, child, NULL));

		if (dt_enabled(fdt, child))
			print_node(fdt, child, path);
		free(path);
	}
}

static void print_tree(void)
{
	const void *tree = dt_live();

	for (int node = 0; (node = fdt_next_node(tree, node, NULL)) >= 0;) {
		char *path;

		if (!node_is_candidate(node))
			continue;
		path = dt_path(tree, node);
		puts(path);
		print_properties(tree, fdt_parent_offset(tree, node), "../");
		print_node(tree, node, "");
		free(path);
	}
}

static void print_folder(const char *folder)
{
	static const char *const files[] = {
		"live", "bus", "stb", "clk", "dio", "dout", "int_pin",
	};
	char *text = file_text(folder, "node");
	int line;
	void *fdt = text ? node_from_text(text, &line) : NULL;

	printf("%s, attached\n", basename(folder));
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		char *value = file_text(folder, files[i]);

		if (value && *value)
			printf("  ../%s %s\n", files[i], value);
		free(value);
	}
	if (fdt)
		print_node(fdt, 0, "");
	free(fdt);
	free(text);
}

static void print_log(void)
{
	int left = 0;

	if (!klog_readable())
		puts("It is closed to you: run this with sudo.");
	for (const char *line = NULL; (line = klog_next(line, OUR_LINES));)
		left++;
	for (const char *line = NULL; (line = klog_next(line, OUR_LINES));)
		if (left-- <= LOG_LINES)
			puts(line + strspn(line, "<>0123456789"));
}

static bool print_all(const char *only)
{
	glob_t folders = file_glob(CONFIG_DIR, "*");

	puts("== Versions");
	print_system();
	puts("\n== Displays");
	print_displays();
	puts("\n== Tree");
	print_tree();
	for (size_t i = 0; i < folders.gl_pathc; i++)
		print_folder(folders.gl_pathv[i]);
	globfree(&folders);
	puts("\n== Buses");
	buses_print(BUS_I2C);
	buses_print(BUS_SPI);
	puts("\n== Log");
	print_log();
	puts("\n== Findings");
	return examine_displays(only);
}

/* A child prints it into a pipe, so that not even a fatal error's message escapes the redaction. */
bool print_dossier(const char *only)
{
	int ends[2], status;
	FILE *from;
	pid_t child;

	child = pipe(ends) ? -1 : fork();
	if (child < 0)
		die("cannot start the report: %m");
	if (!child) {
		close(ends[0]);
		dup2(ends[1], STDOUT_FILENO);
		dup2(ends[1], STDERR_FILENO);
		exit(print_all(only) ? EXIT_SUCCESS : EXIT_FAILURE);
	}
	close(ends[1]);
	from = fdopen(ends[0], "r");
	if (!from)
		die("cannot read the report: %m");
	puts("```");
	copy_redacted(from);
	puts("```");
	fclose(from);
	return waitpid(child, &status, 0) == child && !status;
}
