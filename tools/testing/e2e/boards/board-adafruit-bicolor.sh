# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-adafruit-bicolor

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk16k33-adafruit-bicolor

test_green() {
	assert_pixel 8 16 2 5 0a.2
}

test_red() {
	assert_pixel 8 16 2 13 0b.2
}

test_yellow_diagonal() {
	draw '01 02 04 08 10 20 40 80 01 02 04 08 10 20 40 80'
	assert_bytes '01 01 02 02 04 04 08 08 10 10 20 20 40 40 80 80'
}
