# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: eighty
#
# What a display costs does not depend on how many there are.

# shellcheck source=tools/testing/guest-lib/figures.sh
. /testing/guest-lib/figures.sh

switches() {
	effort digit $((80 / $1)) "$VINKA"/many-*/message | cut -d' ' -f1
}

test_1_8_and_80_displays() {
	local one eight eighty

	eighty=$(switches 80)
	keep 8
	eight=$(switches 8)
	keep 1
	one=$(switches 1)
	report 'One digit changes: context switches' switches "$one" - 1 -
	report_growth 'The same among 8 displays, against 1' "$eight" "$one" 100
	report_growth 'The same among 80 displays, against 1' "$eighty" "$one" 100
}
