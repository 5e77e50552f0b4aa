# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# CPU time of lone displays, in the arm64 guest with a clock that counts instructions.
# Flat means within a tenth.

# shellcheck source=tools/testing/guest-lib/figures.sh
. /testing/guest-lib/figures.sh

cpu_us() {
	echo $(($(cpu_ns "$@") / 1000))
}

test_one_digit() {
	stop_the_peers_matrix
	report 'CPU time: one digit changes, VK16K33' ns \
		"$(cpu_ns digit 1000 "$(text_of clock)")" \
		"$(cpu_ns digit 1000 "$(text_of peer-clock)")" 1 18000
	report 'CPU time: one digit changes, three-wire on GPIOs' ns \
		"$(cpu_ns digit 300 "$(text_of eight)")" - 1 -
}

test_an_open_polled_keypad() {
	report 'CPU time: an open, polled keypad, VK16K33' 'us a second' \
		"$(cpu_us poll 2 "$(event_device polled)")" - 1 -
	report 'CPU time: an open, polled keypad, three-wire on GPIOs' 'us a second' \
		"$(cpu_us poll 2 "$(event_device eight)")" - 1 -
}

digit_among() {
	keep "$1"
	cpu_ns digit $((800 / $1)) "$VINKA"/many-*/message
}

test_1_8_and_80_displays() {
	local one eight eighty

	eighty=$(digit_among 80) eight=$(digit_among 8) one=$(digit_among 1)
	report_growth 'CPU time: one digit among 8 displays, against 1' "$eight" "$one" 110
	report_growth 'CPU time: one digit among 80 displays, against 1' "$eighty" "$one" 110
}
