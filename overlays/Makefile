# SPDX-License-Identifier: GPL-2.0-only
#
# Builds each NAME.dtso of SOURCES into $(O)/NAME.dtbo. The kernel's
# <dt-bindings/...> headers are taken from KDIR if they are there; the shipped
# overlays do without them.

O ?= ../build/overlays
KDIR ?= /lib/modules/$(shell uname -r)/build
SOURCES ?= $(wildcard *.dtso)
DTC ?= dtc
DTS_CPP ?= cpp

# dtc does not know Raspberry Pi's __overrides__ and __dormant__ nodes.
DTC_FLAGS ?= -Wno-label_is_string -Wno-unit_address_vs_reg

# Debian keeps the common headers apart, behind a "source" link.
includes := . $(wildcard $(addsuffix /include,$(KDIR) $(KDIR)/source $(dir $(KDIR:/=))source))
overlays := $(patsubst %.dtso,$(O)/%.dtbo,$(notdir $(SOURCES)))

vpath %.dtso $(dir $(SOURCES))

all: $(overlays)

# One overlay may include another, so each depends on them all.
$(O)/%.dtbo: %.dtso $(wildcard *.dtsi *.dtso) Makefile | tools
	@echo "  DTC     $(@F)"
	@mkdir -p $(@D)
	@source=$$($(DTS_CPP) -undef -x assembler-with-cpp $(addprefix -I,$(includes)) $<) && \
		printf '%s\n' "$$source" | $(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ -

tools:
	@command -v $(firstword $(DTC)) >/dev/null && command -v $(firstword $(DTS_CPP)) >/dev/null || \
		{ echo "Overlays need dtc and cpp: apt install device-tree-compiler cpp" >&2; exit 1; }

clean:
	rm -f $(overlays)

.PHONY: all clean tools
.DELETE_ON_ERROR:
