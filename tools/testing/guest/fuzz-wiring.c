// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: fuzz-wiring SEED ROUNDS
 *
 * Applies overlays with random wiring, on i2c3 and on the last chip select of
 * spi1, which must be enabled. A sound one must light exactly the LEDs that it
 * names. One with damaged properties must work, or be refused with a line in the
 * log. The last overlay is left in /tmp/fuzz.dtbo.
 *
 * Some are turned, have colours or are a tile of a new panel. Others intrude on the
 * display "k33" of overlays/faults.dtso, or on the panel "sign" of signs.dtso, whose
 * last place must be free: unless one fits there, it must be refused.
 */

#include <libfdt.h>

#include "files.h"

#define OVERLAY		"/tmp/fuzz.dtbo"
#define MAX_CELLS	300
/* More than any panel's framebuffer */
#define MAX_BYTES	(64 * 128)

static const struct bus {
	const char *path, *node, *device, *chip;
	int address;
} i2c = { "/i2c-3", "display@70", "3-0070", "i2c-3-70", 0x70 },
spi = { "/spi-1", "display@2", "spi1.2", "spi-1-2", 2 };

/* Some ways to use each driver: the segments that go with so many grids */
static const struct part {
	const char *compatible;
	const struct bus *bus;
	int grids, segments, key_rows, key_cols, package;
} parts[] = {
	{ "vinka,vk16k33", &i2c, 8, 0xffff, 13, 3, 28 },
	{ "vinka,vk16k33", &i2c, 8, 0x00ff, 8, 3, 20 },
	{ "vinka,vk16d32", &i2c, 12, 0x00ff, 0, 0, 0 },
	{ "vinka,vk16d33", &i2c, 16, 0x00ff, 0, 0, 0 },
	{ "vinka,vk1616", &spi, 4, 0x007f, 0, 0, 0 },
	{ "vinka,vk1618", &spi, 5, 0x181f, 1, 5, 0 },
	{ "vinka,vk1628", &spi, 4, 0x3bff, 2, 10, 0 },
	{ "vinka,vk1628", &spi, 7, 0x03ff, 2, 10, 0 },
	{ "vinka,vk1629b", &spi, 8, 0x3fff, 2, 8, 0 },
	{ "vinka,vk1629a", &spi, 8, 0xffff, 0, 0, 0 },
	{ "vinka,vk6932", &spi, 16, 0x00ff, 0, 0, 0 },
};

static struct board {
	const struct part *part;
	uint64_t fdt[1 << 13];
	bool may_damage, damaged;
	int spare[128], num_spare, num_digits, num_segments;
	bool has_matrix;
	/* Of its panel; a lone display has no name and one place */
	const char *panel;
	int places;
	bool intrudes, asks_for_the_gap;
	/* What eights and a full framebuffer light */
	unsigned int lit[16];
} b;

static unsigned int seed;
static int round_number;

static void check(int ret)
{
	if (ret)
		errx(1, "cannot write the overlay: %s", fdt_strerror(ret));
}

static void begin(const char *name)
{
	check(fdt_begin_node(b.fdt, name));
}

static void end(void)
{
	check(fdt_end_node(b.fdt));
}

static void property(const char *name, const void *value, int size)
{
	check(fdt_property(b.fdt, name, value, size));
}

static void string(const char *name, const char *value)
{
	check(fdt_property_string(b.fdt, name, value));
}

static void save(void)
{
	FILE *file = fopen(OVERLAY, "w");

	check(fdt_finish(b.fdt));
	if (!file || !fwrite(b.fdt, fdt_totalsize(b.fdt), 1, file) || fclose(file))
		err(1, OVERLAY);
}

static bool damage_now(void)
{
	bool now = b.may_damage && one_in(12);

	b.damaged |= now;

	return now;
}

static void cells(const char *name, const uint32_t *values, int count)
{
	static const uint32_t odd[] = {
		0, 1, 7, 8, 10, 13, 15, 16, 17, 18, 127, 128, 129, 255, 256, 0x10000, 0x01000300,
		0x7fffffff, 0x80000000, 0xffffffff
	};
	uint32_t value[MAX_CELLS] = { };
	int i, size = 4 * count;

	for (i = 0; i < count; i++)
		value[i] = cpu_to_fdt32(values[i]);

	switch (damage_now() ? roll(6) : -1) {
	case 0:
		return;
	case 1:
		size = roll(size);
		break;
	case 2:
		size = 4 * roll(one_in(2) ? count + 3 : MAX_CELLS);
		break;
	case 3:
		value[roll(count)] = random();
		break;
	case 4:
	case 5:
		value[roll(count)] = cpu_to_fdt32(PICK(odd));
	}
	property(name, value, size);
}

static void cell(const char *name, uint32_t value)
{
	cells(name, &value, 1);
}

/* A string that only a damaged board has */
static bool odd_string(const char *name)
{
	static const char * const odd[] = { "", ".", "..", "a/b", "%s%n", "power", "on", "timer" };
	char text[300] = "";

	if (!damage_now())
		return false;

	memset(text, 'x', roll(sizeof(text)));
	if (one_in(2))
		sprintf(text, "%s", PICK(odd));
	property(name, text, strlen(text) + !one_in(4));

	return true;
}

/* Gives @count spare LEDs to a property; the first @lit of them will be lit */
static void leds(const char *name, int count, int lit)
{
	uint32_t pairs[MAX_CELLS];
	int i;

	for (i = 0; i < count; i++) {
		int *spare = &b.spare[roll(b.num_spare)];

		pairs[2 * i] = *spare / 16;
		pairs[2 * i + 1] = *spare % 16;
		b.lit[*spare / 16] |= (i < lit) << *spare % 16;
		*spare = b.spare[--b.num_spare];
	}
	cells(name, pairs, 2 * count);
}

static void begin_child(const char *kind, int number)
{
	char name[32];

	sprintf(name, "%s@%x", kind, number);
	begin(name);
	if (damage_now())
		string("status", "disabled");
}

static void add_digits(void)
{
	int i, segments = b.num_segments;

	begin("digits");
	for (i = b.num_digits - 1; i >= 0; i--) {
		begin_child("digit", i);
		cell("reg", i);
		/* The 14-segment eight has both halves of the middle bar. */
		leds("segments", segments + roll(2), segments == 7 ? 7 : 8);
		if (one_in(4))
			leds("colon", 1 + roll(2), 0);
		end();
	}
	end();
}

static void add_icons(void)
{
	int i;

	begin("leds");
	for (i = roll(3); i && b.num_spare; i--) {
		begin_child("led", i);
		leds("reg", 1, 0);
		if (one_in(2))
			cell("color", 1 + roll(3));
		odd_string("function");
		odd_string("linux,default-trigger");
		end();
	}
	end();
}

static void add_matrix(void)
{
	int planes = b.num_spare < 3 ? 1 : 1 + roll(3), first = roll(3);
	int width = 1 + roll(b.num_spare / planes);
	int height = planes * (1 + roll(b.num_spare / planes / width));
	uint32_t colors[] = { 1 + first, 1 + (first + 1) % 3, 1 + (first + 2) % 3 };

	begin("matrix");
	cell("width", width);
	cell("height", height);
	if (planes > 1 || one_in(2))
		cells("vinka,colors", colors, planes);
	leds("pixels", width * height, width * height);
	end();
}

/* Eights and a full framebuffer look the same any way up. */
static void add_turn(void)
{
	if (one_in(2))
		cell("rotation", b.num_digits && !damage_now() ? 180 * roll(2) : 90 * roll(4));
	if (one_in(3))
		property("vinka,mirror", "", damage_now());
}

static void add_place(void)
{
	uint32_t size[2], position[2];
	int i;

	size[0] = 1 + roll(one_in(4) ? 64 : 4);
	size[1] = 1 + roll(64 / size[0] < 4 ? 64 / size[0] : 4);
	b.panel = "fuzzed";
	b.intrudes = !b.may_damage && one_in(2);
	if (b.intrudes) {
		b.panel = one_in(4) ? "k33" : "sign";
		size[0] = one_in(4) ? 3 : 2;
		size[1] = 2;
	}
	for (i = 0; i < 2; i++)
		position[i] = b.intrudes && one_in(2) ? 1 : roll(size[i] + damage_now());
	b.places = size[0] * size[1];
	b.asks_for_the_gap = !strcmp(b.panel, "sign") && b.places == 4 &&
			     position[0] && position[1];

	if (!odd_string("vinka,panel"))
		string("vinka,panel", b.panel);
	cells("vinka,panel-size", size, 2);
	cells("vinka,panel-position", position, 2);
}

static void add_keymap(void)
{
	uint32_t keys[64] = { 1 };
	int i, count = 1, cols = b.part->key_cols;

	for (i = 1; i < b.part->key_rows * cols; i++)
		if (one_in(2))
			keys[count++] = i / cols << 24 | i % cols << 16 | (0x2c0 + i);
	cells("linux,keymap", keys, count);
	if (one_in(2))
		cell("poll-interval", 1 + roll(100));
}

static void add_settings(void)
{
	static const char * const names[] = {
		"max-brightness", "default-brightness", "vinka,refresh-ms", "led-max-microamp",
	};
	int i;

	if (b.part->package)
		cell("vinka,package-pins", b.part->package);
	cell("vinka,num-grids", b.part->grids);
	for (i = 0; i < COUNT(names); i++)
		if (damage_now())
			cell(names[i], roll(1 << roll(20)));
	odd_string("label");
}

static void invent(void)
{
	int led;

	b = (struct board){ .part = &PICK(parts), .may_damage = one_in(2), .places = 1 };
	for (led = 0; led < 16 * b.part->grids; led++)
		if (b.part->segments >> led % 16 & 1)
			b.spare[b.num_spare++] = led;
	/* Three are kept for icons and a matrix. */
	b.num_segments = one_in(3) ? 14 : 7;
	b.num_digits = one_in(4) ? 0 : roll((b.num_spare - 3) / (b.num_segments + 3) + 1);
	b.has_matrix = one_in(2);

	check(fdt_create(b.fdt, sizeof(b.fdt)));
	check(fdt_finish_reservemap(b.fdt));
	begin("");
	begin("fragment@0");
	string("target-path", b.part->bus->path);
	begin("__overlay__");
	begin(b.part->bus->node);
	string("compatible", b.part->compatible);
	check(fdt_property_u32(b.fdt, "reg", b.part->bus->address));
	add_settings();
	if (b.part->key_rows ? one_in(2) : damage_now())
		add_keymap();
	if (b.num_digits || b.has_matrix || damage_now()) {
		add_turn();
		if (one_in(2))
			add_place();
	}
	add_digits();
	add_icons();
	if (b.has_matrix)
		add_matrix();
	for (led = 0; led < 4; led++)
		end();
	save();
}

static void expect(bool right, const char *what, const char *detail)
{
	if (!right)
		errx(1, "seed %u, round %d, %s: %s %s", seed, round_number, b.part->compatible,
		     what, detail);
}

/* Reads the log's new lines, and keeps the driver's last error in @cause */
static void read_log(int kmsg, char *cause)
{
	char line[TEXT_SIZE], prefix[32];
	ssize_t len;

	sprintf(prefix, " %s: ", b.part->bus->device);
	*cause = '\0';
	while ((len = read(kmsg, line, sizeof(line) - 1)) > 0) {
		line[len] = '\0';
		expect(!strstr(line, "OF: ERROR"), "a node is still in use:", line);
		if (atoi(line) == 3 && strstr(line, prefix) && !strstr(line, "failed with error"))
			memcpy(cause, line, len + 1);
	}
}

static void write_if_there(const char *folder, const char *name, const char *file, char byte,
			   int count)
{
	int fd = open_in(folder, name, file);
	static char bytes[MAX_BYTES];

	memset(bytes, byte, sizeof(bytes));
	if (fd >= 0) {
		expect(write(fd, bytes, count) > 0, "cannot write to", file);
		close(fd);
	}
}

static void light_all(const char *folder, const char *name)
{
	if (b.damaged || b.num_digits)
		write_if_there(folder, name, "message", '8',
			       b.damaged ? 128 : b.places * b.num_digits);
	write_if_there(folder, name, FRAMEBUFFER, '\xff', MAX_BYTES);
}

static void use(const char *folder)
{
	char text[TEXT_SIZE], *word;
	int grid, keypad = open_in(folder, "*", KEYPAD);

	light_all(folder, "*");
	if (b.panel)
		light_all(VINKA, b.panel);
	usleep(b.damaged ? 1100000 : 50000);
	close(keypad);

	if (find(SIM, b.part->bus->chip, "violations", text))
		expect(!*get_in(SIM, b.part->bus->chip, "violations", text), "violation:", text);
	if (b.damaged)
		return;

	word = get_in(SIM, b.part->bus->chip, "lit", text);
	for (grid = 0; grid < b.part->grids; grid++)
		expect(strtoul(word, &word, 16) == b.lit[grid], "wrong picture:", text);
}

static void check_intruder(bool bound, const char *cause)
{
	char quoted[32];

	sprintf(quoted, "panel \"%s\"", b.panel);
	if (bound)
		expect(b.asks_for_the_gap && b.num_digits == 3 && b.num_segments == 7 &&
		       !b.has_matrix, "a misfit joined", quoted);
	else
		expect(strstr(cause, quoted), "refused for another cause:", cause);
}

int main(int argc, char **argv)
{
	char folder[64], path[PATH_MAX], cause[TEXT_SIZE];
	int control, kmsg, sound = 0, worked = 0, refused = 0, tiles = 0, intruders = 0;

	if (argc != 3)
		errx(2, "usage: fuzz-wiring SEED ROUNDS");

	seed = atoi(argv[1]);
	srandom(seed);
	control = must_open(SIM "/control", O_WRONLY);
	kmsg = must_open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(kmsg, 0, SEEK_END);

	for (round_number = 1; round_number <= atoi(argv[2]); round_number++) {
		invent();
		put(control, "apply " OVERLAY);
		read_log(kmsg, cause);

		sprintf(folder, "/sys/bus/%s/devices/%s/vinka",
			b.part->bus == &i2c ? "i2c" : "spi", b.part->bus->device);
		if (b.intrudes) {
			check_intruder(find(folder, "*", "frame", path), cause);
			intruders++;
		} else if (find(folder, "*", "frame", path)) {
			use(folder);
			tiles += b.panel && !b.damaged;
			*(b.damaged ? &worked : &sound) += 1;
		} else {
			expect(b.damaged, "sound wiring was refused:", cause);
			expect(*cause, "refused with no cause", "");
			refused++;
		}

		put(control, "remove");
		read_log(kmsg, cause);
		expect(!find(VINKA, "fuzzed", "status", path), "a panel outlived its tile", "");
	}

	printf("%d sound, %d of them tiles; %d intruders\n", sound, tiles, intruders);
	printf("of the damaged %d worked and %d were refused\n", worked, refused);

	return !tiles || tiles == sound || !intruders || !worked || !refused;
}
