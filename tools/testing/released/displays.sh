# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Applies each overlay of /stored in turn, and prints what a user gets from it.

# shellcheck source=tools/testing/lib.sh
. /testing/lib.sh
# shellcheck source=tools/testing/guest-lib/facts.sh
. /testing/guest-lib/facts.sh

modprobe -a vk16k33 vk16d32 vk1616 vk1629b spi_vinka_gpio
for overlay in /stored/*.dtbo; do
	echo "apply $overlay" >"$SIM/control" || fail "cannot apply $overlay"
	print_facts "$overlay"
	echo remove >"$SIM/control"
done
