# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults faults-supplied
# timeout: 120
#
# Chips whose vdd-supply can be switched off.

# shellcheck source=tools/testing/guest-lib/sleep.sh
. /testing/guest-lib/sleep.sh

test_resume_restores_a_chip_whose_supply_was_cut() {
	local before

	start_over
	each "$ALL" dress new
	each "$ALL" set_file blink_ms 500
	listen polled
	# Power brings new noise to the bytes that a VK1616 has no grids for.
	read -r before <"$SIM/v16/ram"
	sleep_until_pressed k33 2000
	[ "$(cut -c25- "$SIM/v16/ram")" != "$(echo "$before" | cut -c25-)" ] ||
		fail "the supply stayed on"

	each "$ALL" assert_blinking
	each "$ALL" set_file blink_ms 0
	hold polled 0,0
	hold polled
	assert_events '+704 -704'
	each "$ALL" assert_dressed new
}

test_only_a_chip_that_may_wake_keeps_its_supply() {
	start_over
	sleep_until_pressed matrix 2000
	each "$ALL" assert_dressed old
}

test_removal_switches_the_supply_off() {
	remove_modules
	each "$ALL" assert_state powered=0
}
