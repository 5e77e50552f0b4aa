# SPDX-License-Identifier: GPL-2.0-only
# For people; the kernel's build system reads Kbuild. See "make help".

KDIR ?= /lib/modules/$(shell uname -r)/build

MAKEFLAGS += --no-print-directory

all: modules overlays vinkactl ## (default) build the next three

modules: ## the drivers, for the running kernel or KDIR=
	@test -e "$(KDIR)/Makefile" || { \
		echo "There are no kernel headers in $(KDIR)."; \
		. packaging/headers.sh; advise_on_headers; \
		echo "For another kernel, give its build folder: make KDIR=/path"; \
		exit 1; } >&2
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

overlays: ## the device-tree overlays, in build/overlays/
	@$(MAKE) -C overlays KDIR="$(abspath $(KDIR))"

vinkactl: ## the command-line tool, in build/vinkactl/
	@$(MAKE) -C tools/vinkactl $(if $(CROSS_COMPILE),CC=$(CROSS_COMPILE)gcc)

demo: ## drive simulated displays under QEMU; takes BOARD=, OVERLAY= and SCRIPT=
	@tools/sim/demo/boot

test: ## run the tests, or those in T=, on Linux 6.12 or KERNEL=6.1|newest
	@tools/testing/run $(T)

test-all: ## run the tests on every kernel, and the other builds
	@tools/testing/run all all@6.1 all@newest kernels in-tree-bindings@6.1 \
		in-tree-bindings@newest in-tree@newest

lint: ## only the style and warning checks
	@tools/testing/run lint

bench: ## measure the drivers beside the kernel's ht16k33; T= picks parts
	@tools/testing/bench/benchmark $(T)

clean: ## remove what was built here; the kernels in ~/.cache/vinka-display stay
	rm -rf build Module.symvers modules.order .module-common.o .*.cmd .tmp_*
	find drivers tools/sim/module \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.d' -o -name modules.order \
		-o -name Module.symvers \) -delete

help: ## this list
	@awk -F ':.*## ' 'NF == 2 && !/^\t/ { printf "  make %-13s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

.PHONY: all modules overlays vinkactl demo test test-all lint bench clean help

-include packaging/install.mk
