# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults
#
# Bus errors: the driver tells of them, and mends the picture by itself.

# shellcheck source=tools/testing/guest-lib/faults.sh
. /testing/guest-lib/faults.sh

I2C='k33 polled matrix d32'

# outage NAMES FAULT ERRNO: the chips also lose power, so all must be sent again
outage() {
	start_over
	each "$1" sim_fault "$2"
	each "$1" dress new
	sleep 10
	each "$1" assert_status error
	each "$1" assert_lit "$OLD" "in the outage"
	each "$1" sim_fault power-loss
	each "$1" sim_fault none
	sleep 2
	each "$1" assert_dressed new "after $2"
	each "$1" assert_stats noise=0 order=0
	each "$1" assert_logged "cannot reach the chip (-$3), retrying; the chip is back"
}

test_nack() {
	outage "$I2C" absent 6
}

test_error() {
	outage "$CHECKED" error 5
}

test_timeout() {
	outage "$CHECKED" timeout 110
}

test_one_lost_transfer_is_mended_at_once() {
	start_over
	each "$CHECKED" sim_fault error count=1
	each "$CHECKED" dress new
	sleep 0.1
	each "$CHECKED" assert_dressed new
	each "$CHECKED" assert_stats failed=1
}

# rewrite_with FAULT...: the fault hits the rewrite that ends an outage
rewrite_with() {
	[ "$picture" = new ] && picture=old || picture=new
	each "$CHECKED" sim_fault error
	each "$CHECKED" dress "$picture"
	settle
	each "$CHECKED" sim_fault power-loss
	each "$CHECKED" sim_fault "$@"
	sleep 0.5
	each "$CHECKED" sim_fault none
	sleep 2
	each "$CHECKED" assert_dressed "$picture" "after $*"
}

test_a_transfer_cut_at_any_byte() {
	local picture=old

	start_over
	for byte in $(seq 0 18); do
		rewrite_with "cut=$byte"
	done
	each "$CHECKED" assert_stats noise=0 order=0
}

test_any_transfer_of_the_rewrite_fails() {
	local picture=old

	start_over
	for passed in 0 1 2 3 4 5; do
		rewrite_with error "skip=$passed" count=1
	done
	each "$CHECKED" assert_stats noise=0 order=0
}

test_blinking_that_was_set_in_an_outage() {
	start_over
	for name in $CHECKED; do
		sim_fault "$name" error
		dress "$name" new
		set_file "$name" blink_ms 500
		sleep 5
		sim_fault "$name" power-loss
		sim_fault "$name" none
		sleep 1.4
		assert_blinking "$name"
	done
}

test_nothing_hastens_the_tries() {
	start_over
	listen polled
	each "$CHECKED" sim_fault error
	each "$CHECKED" set_file scroll_step_ms 20
	each "$CHECKED" set_file message 0123456789
	each "$CHECKED" set_file blink_ms 500
	each "$CHECKED" set_file refresh_ms 50
	sleep 3
	each "$CHECKED" sim_reset
	for _ in $(seq 20); do
		each "$CHECKED_KEYPADS" assert_keys_unreadable
		sleep 0.5
	done
	set_file matrix message ''
	for name in $CHECKED; do
		assert_range "$(sim_stat "$name" transfers)" 8 10 "$name: tries in 10 s"
	done
}

assert_keys_unreadable() {
	! read -r _ 2>/dev/null <"$VINKA/$1/keys" || fail "$1 has keys in an outage"
}

test_a_neighbours_outage_changes_nothing() {
	start_over
	sim_fault k33 absent
	sim_fault v16 error
	each "$ALL" dress new
	settle
	each 'polled matrix d32 v29 timed' assert_dressed new
}

test_held_keys_are_released() {
	start_over
	for name in $CHECKED_KEYPADS; do
		listen "$name"
		hold "$name" 0,0 1,0
		assert_events '+704 +705' "$name"
		sim_fault "$name" error
		sleep 0.1
		assert_events '-704 -705' "$name, as the bus goes"
		hold "$name" 1,0
		sim_fault "$name" power-loss
		sim_fault "$name" none
		sleep 2
		assert_events '+705' "$name, as it returns"
		hold "$name"
		assert_events '-705' "$name, afterwards"
		stop_listening
	done
}

# INT is asserted by then, and only a read will ever give another edge.
test_a_keypad_opened_and_pressed_in_an_outage() {
	start_over
	for name in $CHECKED_KEYPADS; do
		sim_fault "$name" error
		listen "$name"
		hold "$name" 0,0
		sleep 3
		sim_fault "$name" none
		sleep 2
		hold "$name"
		hold "$name" 1,0
		hold "$name"
		assert_events '+704 -704 +705 -705' "$name"
		stop_listening
	done
}

test_a_tap_in_an_outage_is_forgotten() {
	start_over
	for name in $CHECKED_KEYPADS; do
		listen "$name"
		sim_fault "$name" error
		dress "$name" new
		hold "$name" 0,0
		hold "$name"
		sleep 3
		sim_fault "$name" none
		sleep 2
		hold "$name" 1,0
		hold "$name"
		assert_events '+705 -705' "$name"
		stop_listening
	done
}

# Writes of up to 3 bytes pass here, so a short try must not count as a recovery.
test_failing_key_reads_are_one_outage() {
	start_over
	listen polled
	sim_fault polled cut=5
	sleep 10
	sim_fault polled none
	sleep 2
	assert_logged polled 'cannot reach the chip (-5), retrying; the chip is back'
}

test_unbinding_in_an_outage_leaves_nothing_running() {
	start_over
	for name in $CHECKED; do
		sim_fault "$name" error
		dress "$name" new
		sleep 0.5
		unbind "$name"
		sim_fault "$name" none
		sim_reset "$name"
		sleep 3
		assert_stats "$name" transfers=0
		bind || fail "$name does not bind again"
	done
}
