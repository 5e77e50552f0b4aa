# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk1638-led-key

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk1638-led-key

test_every_led() {
	assert_indicators '' 01.0 03.0 05.0 07.0 09.0 0b.0 0d.0 0f.0
}

test_text_and_leds() {
	switch 1 :indicator-1 :indicator-8
	assert_text 12345678 '06 01 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f 01'
}

test_keys_in_order() {
	assert_buttons 2,0 2,2 2,4 2,6 2,1 2,3 2,5 2,7
}

test_s1_with_s6() {
	assert_key_bytes '2,0 2,3' '01 10 00 00' '+704 +709'
}
