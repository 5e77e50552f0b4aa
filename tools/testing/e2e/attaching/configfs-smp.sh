# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: wired
# machine: qemu
# cmdline: slub_debug=FZP oops=panic
#
# Attaching, detaching and unplugging at once on two CPUs, with freed memory poisoned.

# shellcheck source=tools/testing/guest-lib/folders.sh
. /testing/guest-lib/folders.sh

test_everything_at_once_on_two_cpus() {
	describe_three
	attach-stress race 15 k33 spi left || fail "the race went wrong"
	three_work
}
