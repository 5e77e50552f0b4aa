# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-adafruit-14seg

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk16k33-adafruit-14seg

test_text() {
	assert_quad_14seg
}
