# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# CPU time, in the arm64 guest. Each figure is the median of five.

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

test_1_8_and_80_displays() {
	for count in 80 8 1; do
		keep $count
		report "CPU time: one digit changes, among $count" us \
			"$(median measure update $((160 / count)) "$VINKA"/many-*/message)" - - -
	done
}

test_texts_of_400_and_4000_bytes() {
	for bytes in 400 4000; do
		scroll many-00 $bytes 4
		report "CPU time: scroll step, text of $bytes bytes" us "$(median step_us)" - - -
	done
}
