# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Whatever the order, the console ends on the monitor.

# shellcheck source=tools/testing/guest-lib/screens.sh
. /testing/guest-lib/screens.sh

after_step() {
	udevadm settle
}

test_headless() {
	boot +matrix +matrix2
	assert_fb0_is_the_matrix
	assert_headless
}

test_matrix_first() {
	boot +matrix +firmware
	assert_console_on firmware
	steps -firmware +gpu
	assert_console_on gpu
	assert_fb0_is_the_matrix
}

test_matrix_between_the_screens() {
	boot +firmware -firmware +matrix +gpu
	assert_console_on gpu
}

test_matrix_last() {
	boot +firmware -firmware +gpu +matrix
	assert_console_on gpu
}

test_two_matrices_between_the_screens() {
	boot +firmware -firmware +matrix +matrix2 +gpu
	assert_console_on gpu
}

test_one_matrix_before_and_one_between() {
	boot +firmware +matrix2 -firmware +matrix
	assert_headless
	steps +gpu
	assert_console_on gpu
}

test_rebinding_the_matrix_disturbs_no_terminal() {
	boot +matrix +gpu
	assert_console_on gpu
	printf '\033[Hstill here' >/dev/tty4
	steps -matrix +matrix
	assert_eq "$(head -c 10 /dev/vcs4)" "still here" tty4
	assert_console_on gpu
}

test_the_monitor_leaves_and_returns() {
	boot +matrix +gpu -gpu
	assert_headless
	steps +gpu
	assert_console_on gpu
}

test_a_second_monitor_does_not_take_the_console() {
	boot +matrix +matrix2 +gpu -matrix2 +firmware
	assert_console_on gpu
}

test_events_that_overlap() {
	after_step() { :; }
	boot +firmware +matrix2 -firmware +matrix +gpu
	udevadm settle
	assert_console_on gpu
}

# As when the drivers come from an initramfs that lacks the rules
test_coldplug() {
	mv /usr/lib/udev/rules.d /usr/lib/udev/hidden
	udevadm control --reload
	boot +firmware -firmware +matrix +gpu
	mv /usr/lib/udev/hidden /usr/lib/udev/rules.d
	udevadm control --reload
	udevadm trigger --action=add --subsystem-match=graphics
	udevadm settle
	assert_console_on gpu
}
