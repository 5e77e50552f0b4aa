# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-adafruit-trellis

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk16k33-adafruit-trellis

test_every_led() {
	assert_indicators '' 07.2 06.7 06.5 06.4 05.0 05.1 04.3 04.4 \
		02.6 03.3 02.1 02.0 01.6 01.5 01.4 00.2
}

test_first_and_last_led() {
	switch 1 :indicator-1 :indicator-16
	assert_bytes '04 00 00 00 00 00 00 04'
}

test_keys_in_order() {
	assert_buttons 7,0 4,0 2,0 2,1 5,0 6,0 0,0 1,0 3,0 8,0 8,1 1,1 11,0 10,0 9,0 9,1
}

test_first_and_last_key() {
	assert_key_bytes '7,0 9,1' '80 00 00 02 00 00' '+704 +719'
}
