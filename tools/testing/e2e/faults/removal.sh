# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults
# cmdline: kmemleak=on
#
# Drivers that go, or fail to come: the chip is dark, nothing runs, nothing leaks.

# shellcheck source=tools/testing/guest-lib/faults.sh
. /testing/guest-lib/faults.sh

assert_at_rest() {
	each "$1" sim_reset
	sleep 3
	each "$1" assert_stats transfers=0
}

test_the_host_goes_before_its_chip() {
	local host=/sys/bus/platform/drivers/spi-vinka-gpio

	start_over
	listen timed
	set_file timed message 0123456789
	put $host/unbind spi-100
	assert_state timed on=0
	assert_at_rest timed
	put $host/bind spi-100
}

# Each of them takes at most 5 transfers to start.
test_every_transfer_of_probe_fails_once() {
	for name in $CHECKED; do
		for passed in 0 1 2 3 4; do
			unbind "$name"
			sim_fault "$name" power-loss
			sim_fault "$name" error "skip=$passed" count=1
			bind || fail "$name gave up after one error, in transfer $passed"
			dress "$name" new
			sleep 0.1
			assert_dressed "$name" new
			sim_fault "$name" none
		done
	done
	each "$CHECKED" assert_stats noise=0 order=0
}

test_the_bus_goes_at_every_transfer_of_probe() {
	local passed

	for name in $CHECKED; do
		unbind "$name"
		passed=0
		until sim_fault "$name" error "skip=$passed" && bind; do
			[ ! -e "$VINKA/$name" ] || fail "$name failed, but left its files"
			assert_state "$name" on=0
			assert_at_rest "$name"
			passed=$((passed + 1))
			[ $passed -lt 10 ] || fail "$name never binds"
		done
		assert_range $passed 4 5 "$name: transfers of probe"
		sim_fault "$name" none
	done
	start_over
}

test_rmmod_with_every_timer_running() {
	start_over
	listen timed
	each "$ALL" set_file message 0123456789
	each "$ALL" set_file blink_ms 500
	each "$ALL" set_file refresh_ms 100
	for name in $ALL; do
		set_file "$name" "device/leds/$name::led-3-0/trigger" timer
	done
	sleep 1
	remove_modules
	each "$ALL" assert_state on=0
	each 'k33 polled matrix d32' assert_state awake=0
	assert_at_rest "$ALL"
}

test_nothing_has_leaked() {
	assert_no_leak
}
