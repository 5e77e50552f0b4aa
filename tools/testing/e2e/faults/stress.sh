# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults signs
#
# Everything at once, under KASAN and lockdep; see guest/stress.c.

# shellcheck source=tools/testing/guest-lib/faults.sh
. /testing/guest-lib/faults.sh

test_everything_at_once() {
	survive_stress 6 6000 0
}

test_panels_while_their_tiles_come_and_go() {
	panels_survive_stress 4 6000 0
}

test_rmmod_in_the_midst_of_it() {
	# shellcheck disable=SC2086
	stress 2 4 6000 0 $ALL $PANELS &
	sleep 2
	rmmod vk16k33 vk16d32 spi_vinka_gpio vk1616 vk1629b vinka_3wire ||
		fail "cannot remove the drivers"
	wait $! || fail "the stress went wrong"
	rmmod vinka_core || fail "the core is still in use"
}
