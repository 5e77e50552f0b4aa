# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: matrices
# machine: qemu
# cmdline: fbcon=map:9
#
# The manual's way to keep the console off a matrix.

test_the_console_stays_away() {
	[ -c /dev/fb0 ] || fail "no framebuffer"
	assert_eq "$(cat /sys/class/vtconsole/*/name)" "(S) dummy device" consoles
}
