# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-adafruit-7seg

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk16k33-adafruit-7seg

test_time() {
	assert_text 12:34 '06 00 5b 00 02 00 4f 00 66 00'
}

test_points() {
	assert_text 1.2.3.4. '86 00 db 00 00 00 cf 00 e6 00'
}
