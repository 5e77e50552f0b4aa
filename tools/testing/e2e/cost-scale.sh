# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: eighty
#
# What a display costs does not depend on how many there are, or on its text.

# shellcheck source=tools/testing/bench/lib.sh
. /testing/bench/lib.sh

switches() {
	measure update $((80 / $1)) "$VINKA"/many-*/message | cut -d' ' -f1
}

test_1_8_and_80_displays() {
	local one eight eighty unit='context switches'

	eighty=$(switches 80)
	keep 8
	eight=$(switches 8)
	keep 1
	one=$(switches 1)
	report 'One digit changes, with 1 display' "$unit" "$one" - 1 -
	report 'The same with 8' "$unit" "$eight" - 1 "$one"
	report 'The same with 80' "$unit" "$eighty" - 1 "$one"
}

test_texts_of_400_and_4000_bytes() {
	local bytes

	for bytes in 400 4000; do
		scroll many-00 $bytes 100
		sim_reset many-00
		sleep 2
		report "Scroll step, text of $bytes bytes" bytes \
			$(($(sim_stat many-00 bytes) / $(sim_stat many-00 transfers))) - 9 9
	done
}
