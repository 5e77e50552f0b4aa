# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-adafruit-7seg-large

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk16k33-adafruit-7seg-large

test_time() {
	assert_text 12:34 '06 00 5b 00 02 00 4f 00 66 00'
}

test_no_points() {
	assert_file "$VINKA/$board/num_chars" 4
	show "$board" 8.8
	assert_ram "$board" '7f 00 ?? 00 00 00 7f 00' 'a point takes a cell'
	show "$board" ''
}

test_dots() {
	assert_led :upper-left 04.2
	assert_led :lower-left 04.3
	assert_led :right 04.4
}
