# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-adafruit-16x8-mini

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk16k33-adafruit-16x8-mini

test_pixels() {
	assert_pixel 16 8 10 3 05.4
	assert_pixel 16 8 0 0 00.7
	assert_pixel 16 8 15 7 0f.0
}
