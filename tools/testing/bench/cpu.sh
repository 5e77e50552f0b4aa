# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# CPU time, in the arm64 guest with a clock that counts instructions. Each figure is
# the median of five, and flat means within a tenth.

# shellcheck source=tools/testing/bench/lib.sh
. /testing/bench/lib.sh

median() {
	for _ in 1 2 3 4 5; do
		"$@"
	done | awk '{ print $NF }' | sort -n | sed -n 3p
}

cpu_ns() {
	awk '/^cpu/ { sum += $8 } END { printf "%.0f", sum }' /proc/schedstat
}

step_us() {
	local before

	sim_reset many-00
	before=$(cpu_ns)
	sleep 2
	echo $((($(cpu_ns) - before) / 1000 / $(sim_stat many-00 transfers)))
}

test_an_update() {
	modprobe matrix-keymap
	{ insmod /peer/line-display.ko && insmod /peer/ht16k33.ko; } || fail "cannot load the peer"
	# Its polling would count against both.
	put "$(device_of peer-matrix)/driver/unbind" 11-0071

	report 'CPU time: one digit changes, VK16K33' us \
		"$(median measure update 100 "$(text_of clock)")" \
		"$(median measure update 100 "$(text_of peer-clock)")" - -
	report 'CPU time: one digit changes, three-wire on GPIOs' us \
		"$(median measure update 100 "$(text_of eight)")" - - -
}

update_among() {
	keep "$1"
	median measure update $((160 / $1)) "$VINKA"/many-*/message
}

test_1_8_and_80_displays() {
	local one eight eighty

	eighty=$(update_among 80) eight=$(update_among 8) one=$(update_among 1)
	report 'CPU time: one digit changes, with 1 display' us "$one" - - -
	report 'The same with 8' us "$eight" - - $((one * 11 / 10))
	report 'The same with 80' us "$eighty" - - $((one * 11 / 10))
}

test_texts_of_400_and_4000_bytes() {
	local short

	scroll many-00 400 4
	short=$(median step_us)
	report 'CPU time: scroll step, text of 400 bytes' us "$short" - - -
	scroll many-00 4000 4
	report 'The same with 4000 bytes' us "$(median step_us)" - - $((short * 11 / 10))
}
