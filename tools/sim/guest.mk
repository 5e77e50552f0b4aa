# SPDX-License-Identifier: GPL-2.0-only
# Builds a guest's files in $(OUT)/root. Run by tools/sim/vm, from the top folder, with:
#   OUT      where to build
#   KDIR     the guest kernel's build folder
#   KFLAGS   arguments for its make, such as ARCH=
#   KMODS    the folder that holds its own modules
#   BUSYBOX  a static busybox
#   CC       the compiler for the guest's programs
#   LIBS     the root of a system with their shared libraries; the default is /
#   LINK     options with which CC finds the libraries there
#   MOCK     what stands in for the chips: "module" (default), "adapter" or "none"
#   GOAL     what Kbuild is to make of the drivers; the default is "modules"

LIBS ?= /
MOCK ?= module
GOAL ?= modules

ROOT := $(OUT)/root
RELEASE := $(shell cut -d'"' -f2 $(KDIR)/include/generated/utsrelease.h)
MODULES := $(ROOT)/lib/modules/$(RELEASE)
PROGRAMS := $(patsubst tools/testing/guest/%.c,$(ROOT)/usr/bin/%,$(wildcard tools/testing/guest/*.c))
PROGRAMS += $(if $(filter adapter,$(MOCK)),$(ROOT)/usr/bin/mock-adapter)

has = $(shell grep ^CONFIG_$1= $(KDIR)/.config)

# Folders are listed too, so that removing a file counts as a change.
sources = $(shell find $1 -type d -o -name '*.[ch]' ! -name '*.mod.c' \
	-o -name Kbuild -o -name Makefile)

# build-modules TREE,FOLDER,GOAL, where an empty goal builds none.
# Kbuild writes beside the sources, so each kernel gets a tree of links to them.
# A new configuration starts the tree afresh: since Linux 6.13 make runs in the
# module's folder, where the objects' dependencies on include/config/ find nothing.
define build-modules
	$(if $(filter $(KDIR)/.config,$?),rm -rf $(OUT)/$1)
	mkdir -p $(OUT)/$1
	find $(OUT)/$1 \( -xtype l -o -name '*.ko' \) -delete
	for f in $(filter-out $(KDIR)/%,$^); do \
		if [ -d $$f ]; then mkdir -p $(OUT)/$1/$$f; else ln -sf $(CURDIR)/$$f $(OUT)/$1/$$f; fi; \
	done
	+$(if $3,$(MAKE) -C $(KDIR) $(KFLAGS) M=$(OUT)/$1$2 $3)
	touch $@
endef

$(OUT)/root.cpio: $(OUT)/modules.stamp $(OUT)/vinkactl.stamp $(OUT)/overlays.stamp $(PROGRAMS) \
		  $(BUSYBOX) $(call sources,tools/testing/guest) $(wildcard tools/sim/guest/*)
	mkdir -p $(addprefix $(ROOT)/,bin sbin usr/bin usr/sbin dev etc host proc run sys tmp)
	cp $(BUSYBOX) $(ROOT)/bin/busybox
	ln -sf busybox $(ROOT)/bin/sh
	cp tools/sim/guest/* $(ROOT)/usr/bin
	mv $(ROOT)/usr/bin/init $(ROOT)
	cd $(ROOT) && find . | cpio --quiet -o -H newc -R 0:0 >$@.new
	mv $@.new $@

# A kernel that has the drivers in its own tree is tested with those.
$(OUT)/drivers.stamp: $(call sources,Kbuild drivers) $(KDIR)/.config
	$(call build-modules,drivers,,$(if $(call has,VINKA_CORE),,$(GOAL) \
		$(if $(call has,KUNIT),CONFIG_VINKA_KUNIT_TEST=m)))

$(OUT)/sim.stamp: $(call sources,tools/sim/module) $(KDIR)/.config
	$(call build-modules,sim,/tools/sim/module,$(and $(filter module,$(MOCK)), \
		$(call has,I2C),$(call has,SPI),modules))

$(OUT)/modules.stamp: $(OUT)/drivers.stamp $(OUT)/sim.stamp
	rm -rf $(ROOT)/lib/modules
	mkdir -p $(MODULES)
	find $(KMODS)/ $(OUT)/drivers $(OUT)/sim -name '*.ko' -exec cp -ft $(MODULES) {} +
	touch $(addprefix $(MODULES)/modules.,order builtin builtin.modinfo)
	depmod -b $(ROOT) $(RELEASE)
	touch $@

# Debian has no static libkmod.
$(OUT)/vinkactl.stamp: $(call sources,tools/vinkactl tools/sim/draw) tools/sim/add-libraries
	mkdir -p $(ROOT)/usr/bin $(OUT)/vinkactl
	$(MAKE) -C tools/vinkactl O=$(OUT)/vinkactl CC=$(CC) LDFLAGS="$(LINK)"
	cp $(addprefix $(OUT)/vinkactl/,vinkactl vinka-sim-draw) $(ROOT)/usr/bin
	CC=$(CC) tools/sim/add-libraries $(ROOT) $(LIBS) $(OUT)/vinkactl/vinkactl
	touch $@

$(OUT)/overlays.stamp: $(wildcard overlays/* tools/testing/overlays tools/testing/overlays/*)
	rm -rf $(ROOT)/overlays $(ROOT)/usr/share/vinka-display
	$(MAKE) -C overlays O=$(ROOT)/overlays KDIR=$(KDIR) \
		SOURCES="$(abspath $(wildcard tools/testing/overlays/*.dtso))" >/dev/null
	$(MAKE) -C overlays O=$(ROOT)/usr/share/vinka-display/overlays KDIR=$(KDIR) >/dev/null
	touch $@

$(ROOT)/usr/bin/mock-adapter: $(call sources,tools/sim/adapter)
	mkdir -p $(@D)
	$(CC) -O2 -Wall -Wextra -Werror -static -o $@ $(filter %.c,$^)

$(ROOT)/usr/bin/%: tools/testing/guest/%.c $(wildcard tools/testing/guest/*.h)
	mkdir -p $(@D)
	$(CC) -O2 -Wall -Wextra -Werror -static -pthread $(LINK) -o $@ $< -lfdt
