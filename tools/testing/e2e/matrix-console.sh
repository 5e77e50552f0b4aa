# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: matrices
# machine: qemu
#
# A headless board, where the kernel gives the first framebuffer to the console.

test_the_console_draws_nothing() {
	assert_eq "$(grep -l 'frame buffer' /sys/class/vtconsole/*/name | wc -l)" 1 "fbcon"
	seq 100 >/dev/tty1 || fail "cannot write to the console"
	sleep 1
	assert_lit square 0000
	assert_lit odd 0000
	assert_lit both 0000
}

test_the_matrix_can_be_taken_from_the_console() {
	rmmod vk16k33 vk16d32 vinka_core || fail "the console holds the modules"
}
