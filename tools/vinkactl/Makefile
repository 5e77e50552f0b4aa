# SPDX-License-Identifier: GPL-2.0-only
# make [O=dir] [CC=] [CFLAGS=] [LDFLAGS=] [all | install | uninstall | clean] [DESTDIR=] [PREFIX=]

changelog := ../../debian/changelog
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' $(changelog))

O ?= ../../build/vinkactl
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
EVDEV_CFLAGS ?= $(shell pkg-config --cflags libevdev 2>/dev/null || echo -I/usr/include/libevdev-1.0)

flags := -std=gnu11 -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -I. $(EVDEV_CFLAGS) -MMD -MP \
	 -Wall -Wextra -Wshadow -Wmissing-prototypes

sources := main.c $(wildcard */*.c)
# The simulator's viewer draws as "vinkactl watch" does.
viewer_sources := $(wildcard render/*.c) \
		  $(patsubst %,lib/%.c,color dt face file frame mounting utf8 util wait wiring)
merge_sources := attach/overrides.c $(patsubst %,lib/%.c,dt file nodetext util)

program := $(DESTDIR)$(PREFIX)/bin/vinkactl
manual := $(DESTDIR)$(PREFIX)/share/man/man1/vinkactl.1
completion := $(DESTDIR)$(PREFIX)/share/bash-completion/completions/vinkactl

all: $(O)/vinkactl $(O)/vinka-sim-draw

$(O)/vinkactl: $(sources:%.c=$(O)/%.o)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -levdev -lfdt -lkmod

$(O)/vinka-sim-draw: $(O)/draw/main.o $(O)/draw/pin.o $(viewer_sources:%.c=$(O)/%.o)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lfdt

$(O)/vinka-sim-merge: $(O)/merge/main.o $(merge_sources:%.c=$(O)/%.o)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lfdt

$(O)/%.o: %.c Makefile | $(O)/libraries.found
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/%.o: ../sim/%.c Makefile | $(O)/libraries.found
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/lib/args.o: $(changelog)

# lacks LIBRARY,HEADER: prints the Debian package, unless a program can be built with them
lacks = echo 'int main(void) { return 0; }' | $(CC) $(EVDEV_CFLAGS) $(CPPFLAGS) $(LDFLAGS) \
	-include $2 -x c - -l$1 -o $@.try 2>/dev/null || printf ' %s' lib$1-dev

$(O)/libraries.found:
	@mkdir -p $(@D)
	@missing=$$($(call lacks,evdev,libevdev/libevdev.h); $(call lacks,fdt,libfdt.h); \
		    $(call lacks,kmod,libkmod.h)); \
	rm -f $@.try; \
	[ -z "$$missing" ] || { \
		echo "$(CC) lacks libraries that vinkactl needs: sudo apt install$$missing" >&2; \
		exit 1; }
	@touch $@

install: $(O)/vinkactl
	install -D $< "$(program)"
	install -D -m 644 vinkactl.1 "$(manual)"
	install -D -m 644 vinkactl.bash "$(completion)"

uninstall:
	rm -f "$(program)" "$(manual)" "$(completion)"

clean:
	rm -f $(addprefix $(O)/,*.[od] */*.[od] libraries.found vinkactl vinka-sim-*)

.PHONY: all install uninstall clean

-include $(wildcard $(O)/*.d $(O)/*/*.d)
