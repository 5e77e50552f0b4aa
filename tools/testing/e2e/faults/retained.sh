# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults faults-retained
# timeout: 120
#
# retain-state-shutdown at removal; host/shutdown.sh has it at power-off.

# shellcheck source=tools/testing/guest-lib/sleep.sh
. /testing/guest-lib/sleep.sh

test_suspend_is_dark_all_the_same() {
	start_over
	sleep_until_pressed k33 2000
	each "$ALL" assert_stats darkened=1
	each "$ALL" assert_dressed old
}

test_a_write_just_before_unbind_stays() {
	start_over
	for name in $ALL; do
		set_file "$name" refresh_ms 10
		dress "$name" new
		unbind "$name"
		assert_lit "$name" "$NEW"
		bind || fail "$name does not bind again"
	done
}

test_removal_in_the_dark_half_of_a_blink() {
	start_over
	each "$ALL" dress new
	each "$ALL" set_file blink_ms 2000
	sleep 1.2
	assert_state d32 on=0
	remove_modules
	each "$ALL" assert_state blink_ms=0
	each "$ALL" assert_lit "$NEW"
}
