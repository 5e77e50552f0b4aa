# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: cost cost-slow cost-panels
#
# Scrolling and blinking keep time at HZ=100, beside the kernel's linedisp. Time is
# virtual; see guest/pace.c.

# shellcheck source=tools/testing/guest-lib/figures.sh
. /testing/guest-lib/figures.sh

# on_time WORK STEP_MS CHIP [PEER]
on_time() {
	local ours peer='- -'

	stop_the_peers_matrix
	ours=$(pace steps "$3" "$2") || fail "$1: no steps"
	[ $# = 3 ] || peer=$(pace steps "$4" "$2") || fail "$1: no steps on the peer"
	report "$1: error of the mean step" ppm "${ours% *}" "${peer% *}" 0 1000
	report 'The same: of the worst step' us "${ours#* }" "${peer#* }" 0 1000
}

# scroll_clocks STEP_MS
scroll_clocks() {
	scroll "$VINKA/clock" 10 "$1"
	scroll "$(dirname "$(text_of peer-clock)")" 10 "$1"
	on_time "Scrolling at $1 ms" "$1" clock peer-clock
	show clock ''
	put "$(text_of peer-clock)" ''
}

test_scrolling_between_ticks() {
	scroll_clocks 25
}

test_scrolling_by_whole_ticks() {
	scroll_clocks 60
}

test_scrolling_on_a_panel() {
	scroll "$VINKA/digits" 10 25
	on_time 'Scrolling on a panel at 25 ms' 25 digits-1
	show digits ''
}

# blinking WHAT NAME CHIP PERIOD_MS. The peer leaves blinking to its chip.
blinking() {
	put "$VINKA/$2/blink_ms" "$4"
	on_time "Blinking $1 at $4 ms" $(($4 / 2)) "$3"
	put "$VINKA/$2/blink_ms" 0
}

test_blinking() {
	blinking 'a three-wire chip' eight eight 2000
}

test_blinking_a_panel() {
	blinking 'a panel' digits digits-1 500
}

# A step may wait for the frame on the wire and then for its own: twice 41 ms.
test_a_slow_bus_skips_frames_and_keeps_time() {
	local ours peer

	put "$VINKA/slow/scroll_step_ms" 20
	put "$(dirname "$(text_of peer-slow)")/scroll_step_ms" 20
	sim_reset slow
	ours=$(pace arrival slow 20 "$(text_of slow)" '006f 006f 006f 006f')
	peer=$(pace arrival peer-slow 20 "$(text_of peer-slow)" '006f 006f 0000 006f')
	report 'Scrolling at 20 ms on a bus too slow for it: step 1,000 is late by' ms \
		"$ours" "$peer" 0 82
	assert_range "$(sim_stat slow transfers)" 480 500 "frames of 41 ms in 20 s"
}
