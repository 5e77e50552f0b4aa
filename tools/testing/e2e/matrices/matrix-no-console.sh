# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: matrices
# machine: qemu
# cmdline: fbcon=map:9
#
# A command line that gives the console to no framebuffer.

test_the_console_stays_away() {
	[ -c /dev/fb0 ] || fail "no framebuffer"
	assert_eq "$(cat /sys/class/vtconsole/*/name)" "(S) dummy device" consoles
}

# The kernel would change to its last terminal, which it first has to make.
test_suspend_changes_no_terminal() {
	[ -e /sys/class/vc/vcs1 ] || fail "the terminals are not listed"
	put /sys/power/pm_test freezer
	put /sys/module/suspend/parameters/pm_test_delay 0
	put /sys/power/state freeze
	[ ! -e /sys/class/vc/vcs63 ] || fail "the suspend changed to tty63"
}
