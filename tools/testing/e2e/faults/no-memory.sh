# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults
# cmdline: kmemleak=on
# timeout: 600
#
# Each allocation of probe fails in turn: nothing leaks and nothing runs on.

# shellcheck source=tools/testing/guest-lib/faults.sh
. /testing/guest-lib/faults.sh

# every_allocation NAME DEVICE-FOLDER FEWEST
every_allocation() {
	local driver failures

	for kind in failslab fail_page_alloc; do
		echo 0 >/sys/kernel/debug/$kind/verbose
		echo 0 >/sys/kernel/debug/$kind/ignore-gfp-wait
	done
	echo 0 >/sys/kernel/debug/fail_page_alloc/min-order

	driver=$(readlink -f "$2/driver")
	put "$driver/unbind" "${2##*/}"
	failures=$(fail-probe "$driver" "${2##*/}") || fail "cannot go through $1's allocations"
	assert_range "$failures" "$3" 10000 "$1: failed probes"
	echo "$failures probes failed"

	dress "$1" new
	sleep 1
	assert_dressed "$1" new
	sim_reset "$1"
	sleep 3
	assert_stats "$1" transfers=0
}

chip() {
	every_allocation "$1" "$(device_of "$1")" 50
}

test_vk16k33_matrix_with_int() {
	chip matrix
}

test_vk16d32() {
	chip d32
}

test_vk1616() {
	chip v16
}

test_vk1629b_and_its_gpio_host() {
	every_allocation timed /sys/bus/platform/devices/spi-100 10
}

test_nothing_has_leaked() {
	assert_no_leak
}
