# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: screens labels
# machine: qemu
#
# The console, as far as the driver keeps it off a matrix without udev's help.

# shellcheck source=tools/testing/guest-lib/screens.sh
. /testing/guest-lib/screens.sh

test_headless() {
	boot +matrix
	assert_fb0_is_the_matrix
	assert_headless
	printf '\037' >/dev/fb0 || fail "cannot draw"
	settle
	assert_match "$(cat "$VINKA/more-than-fifteen-bytes/frame")" '001f 0000 *'
}

test_headless_with_two_matrices() {
	boot +matrix +matrix2 -matrix +matrix
	assert_headless
}

test_matrix_before_the_screens_change() {
	boot +firmware +matrix
	assert_console_on firmware
	steps -firmware +gpu
	assert_console_on gpu
}

test_matrix_last() {
	boot +firmware -firmware +gpu +matrix -matrix +matrix
	assert_console_on gpu
}

# Here the console does not take no for an answer.
test_matrix_takes_the_place_of_a_screen_that_left() {
	boot +firmware +matrix2 -firmware +matrix
	assert_fb0_is_the_matrix
	seq 100 >/dev/tty0 || fail "cannot write to the console"
	assert_match "$(cat "$VINKA/1-0074/frame")" '0000 0000 0000 0000 0000 0000 0000 *'
	rmmod vk16k33 vinka_core || fail "the console holds the modules"
}
