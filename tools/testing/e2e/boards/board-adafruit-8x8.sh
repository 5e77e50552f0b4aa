# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-adafruit-8x8

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk16k33-adafruit-8x8

test_pixels() {
	assert_pixel 8 8 0 0 00.7
	assert_pixel 8 8 1 0 00.0
}

test_diagonal() {
	draw '01 02 04 08 10 20 40 80'
	assert_bytes '80 00 01 00 02 00 04 00 08 00 10 00 20 00 40 00'
}
