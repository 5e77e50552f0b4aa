# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: wired
# cmdline: kmemleak=on
# timeout: 600
#
# Attaching again and again, at once, and at random; see guest/attach-stress.c.

# shellcheck source=tools/testing/guest-lib/folders.sh
. /testing/guest-lib/folders.sh
# shellcheck source=tools/testing/guest-lib/faults.sh
. /testing/guest-lib/faults.sh

test_a_thousand_cycles() {
	describe_three
	attach-stress cycle 1000 k33 spi left || fail "a cycle failed"
	three_work
}

test_everything_at_once() {
	describe_three
	attach-stress race 10 k33 spi left || fail "the race went wrong"
	three_work
}

test_random_input() {
	local name

	describe_three
	attach-stress fuzz 1 600 k33 spi left || fail "the fuzzing went wrong"
	# A damaged address or pin reaches another chip, which then hears nonsense.
	for name in k33 k33-b k33-2 d32 spi left right v18; do
		echo >"$SIM/$name/violations"
	done
	three_work
}

test_nothing_leaked() {
	assert_no_leak
}
