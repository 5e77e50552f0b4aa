# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-sparkfun-alnum

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk16k33-sparkfun-alnum

test_time() {
	assert_text 12:34 'e6 01 0f 00 0d 00 16 00 02 00 08 00 0a 00'
}

test_diagonals() {
	assert_text KMTZ '0c 00 22 00 42 00 b8 00 13 00 43 00 81 00'
}

test_point_before_last_digit() {
	assert_text 123.4 'e6 00 0f 01 0d 00 16 00 02 00 08 00 0a 00'
}
