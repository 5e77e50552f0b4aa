# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults
# timeout: 120
#
# System sleep, and keys that end it.

# shellcheck source=tools/testing/guest-lib/sleep.sh
. /testing/guest-lib/sleep.sh

test_each_chip_takes_its_lowest_power_state() {
	start_over
	sleep_until_pressed k33 3000
	each 'k33 matrix' assert_last_words 'w 80; w 40 r 00 00 00 00 00 00; w 20'
	assert_last_words polled 'w 80; w 20'
	assert_last_words d32 'w 12 00'
	each 'v16 v29 timed' assert_last_words 'w 80'
	each "$ALL" assert_dressed old
}

test_timers_rest_and_go_on() {
	start_over
	listen timed
	each "$ALL" dress new
	each "$ALL" set_file blink_ms 500
	each "$ALL" set_file refresh_ms 200
	sleep_until_pressed k33 3000
	assert_last_words d32 'w 12 00'
	each 'v16 v29 timed' assert_last_words 'w 80'
	each "$ALL" assert_blinking
	hold timed 0,0
	hold timed
	assert_events '+704 -704'
}

test_scrolling_goes_on() {
	start_over
	each "$ALL" set_file message 0123456789
	sleep_until_pressed k33 3000
	each "$ALL" sim_reset
	sleep 2
	set_file matrix message ''
	for name in $ALL; do
		assert_range "$(sim_stat "$name" changes)" 3 100 "$name: changes"
	done
}

test_the_key_that_wakes_is_reported() {
	start_over
	for name in k33 matrix; do
		listen $name
		sleep_until_pressed $name 2000
		assert_events '+704 -704' $name
		stop_listening
	done
}

# tap_in_sleep NAME: NAME is tapped 2 s before the matrix wakes the system
tap_in_sleep() {
	listen "$1"
	echo '+1000 1,0 +100' >"$SIM/$1/keys"
	sleep_until_pressed matrix 3000
	assert_events '' "$1, after the resume"
	hold "$1" 0,0
	hold "$1"
	assert_events '+704 -704' "$1, later"
	stop_listening
}

test_a_tap_that_did_not_wake_is_forgotten() {
	start_over
	tap_in_sleep polled
	put "$VINKA/k33/device/power/wakeup" disabled
	tap_in_sleep k33
	put "$VINKA/k33/device/power/wakeup" enabled
}

test_a_tap_that_wakes_is_reported() {
	start_over
	for name in k33 matrix; do
		listen $name
		echo '+1000 1,0 +20' >"$SIM/$name/keys"
		echo freeze >/sys/power/state || fail "cannot suspend"
		sleep 0.2
		assert_events '+705 -705' $name
		stop_listening
	done
}

test_an_old_press_neither_wakes_nor_hides_a_new_one() {
	start_over
	for name in k33 matrix; do
		hold $name 1,0
		hold $name
		sleep_until_pressed $name 2000
	done
}

# Its poll comes due during the sleep, which must not stall the work that follows.
test_a_key_held_into_the_sleep_is_released() {
	start_over
	for name in polled v29 timed; do
		listen $name
		hold $name 1,0
		echo +1000 >"$SIM/$name/keys"
		sleep_until_pressed k33 2000
		assert_events '+705 -705' $name
		stop_listening
	done
}

test_no_waking_when_it_is_switched_off() {
	start_over
	listen k33
	put "$VINKA/k33/device/power/wakeup" disabled
	echo '+1000 0,0' >"$SIM/k33/keys"
	sleep_until_pressed matrix 3000
	put "$VINKA/k33/device/power/wakeup" enabled
	hold k33
	assert_dressed k33 old
}

test_an_outage_holds_up_neither_suspend_nor_resume() {
	local broken='polled matrix d32 v16 v29'

	start_over
	each "$broken" sim_fault error
	each "$broken" dress new
	sleep_until_pressed k33 2000
	each "$broken" assert_status error
	each "$broken" sim_fault none
	sleep 2
	each "$broken" assert_dressed new
}

# The next try was up to a second away when resume made it needless.
test_writes_are_prompt_after_a_resume_that_ends_an_outage() {
	start_over
	sim_fault d32 error
	dress d32 new
	sleep 1.5
	sim_fault d32 none
	sleep_until_pressed k33 300
	assert_dressed d32 new
	dress d32 old
	settle
	assert_dressed d32 old
}
