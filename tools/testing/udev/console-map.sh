# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# With fbcon=map:9 on the command line, the user wants the console on no screen.

# shellcheck source=tools/testing/guest-lib/screens.sh
. /testing/guest-lib/screens.sh

test_a_users_own_map_is_respected() {
	boot +matrix +gpu
	udevadm settle
	assert_headless
}
