# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: texts
#
# Gaps, pauses and counted passes.

START='0006 005b 004f 0066'

# scroll NAME STEP GAP PAUSE COUNT TEXT
scroll() {
	show "$1" ''
	echo "$2" >"$VINKA/$1/scroll_step_ms"
	echo "$3" >"$VINKA/$1/scroll_gap" || fail "no gap"
	echo "$4" >"$VINKA/$1/scroll_pause_ms"
	echo "$5" >"$VINKA/$1/scroll_count"
	show "$1" "$6"
}

# ends_after NAME TENTHS: poll() reports the end of scrolling, that long after the text came
ends_after() {
	local before after

	read -r before _ </proc/uptime
	assert_eq "$(await-change "$VINKA/$1/scrolling")" 0
	read -r after _ </proc/uptime
	assert_range $((${after%.*}${after#*.} - ${before%.*}${before#*.})) \
		$(($2 * 10 - 15)) $(($2 * 10 + 5)) 'hundredths of a second'
}

test_defaults() {
	local file

	for file in scroll_gap scroll_pause_ms scroll_count; do
		assert_file "$VINKA/points/$file" 0
		assert_refused "$VINKA/points/$file" -1
		assert_refused "$VINKA/points/$file" twice
	done
	assert_refused "$VINKA/points/scroll_gap" 65536
	assert_file "$VINKA/points/scrolling" 0
	assert_refused "$VINKA/points/scrolling" 1
	assert_file "$VINKA/square/scroll_step_ms" 60
}

test_the_end_never_meets_the_start() {
	local lit

	scroll points 1000 3 0 0 192.168.1.10
	sleep 5.4
	for lit in '00ff 0086 0006 003f' '0086 0006 003f' '0006 003f' 003f '0000 0000 0000 0006' \
		'0000 0000 0006 006f' '0000 0006 006f 00db' '0006 006f 00db 0006'; do
		assert_lit points "$lit"
		sleep 1
	done
}

test_a_pause_at_each_start() {
	local pass

	scroll points 1000 0 3000 0 12345
	for pass in 1 2; do
		sleep 3.5
		assert_lit points "$START" "pass $pass"
		sleep 1
		assert_lit points '005b 004f 0066 006d' "pass $pass"
		sleep 3.5
	done
}

test_a_text_rests_after_its_passes() {
	scroll points 200 2 500 3 12345
	assert_file "$VINKA/points/scrolling" 1
	ends_after points 57
	sleep 0.1
	assert_lit points "$START"
	sim_reset points
	sleep 5
	assert_stats points transfers=0
}

test_a_resting_text_starts_again() {
	scroll points 400 0 0 1 12345
	ends_after points 20
	show points 12345
	sleep 1
	show points 12345
	ends_after points 9

	put "$VINKA/points/align" right
	assert_file "$VINKA/points/scrolling" 0 'after a change of layout'
	put "$VINKA/points/scroll_count" 0
	assert_file "$VINKA/points/scrolling" 1 'for ever'
}

test_a_count_begins_with_the_present_pass() {
	scroll points 400 0 0 0 12345
	sleep 7
	put "$VINKA/points/scroll_count" 2
	ends_after points 29
}

# announces VALUE FILE TEXT
announces() {
	await-change "$VINKA/points/scrolling" >/tmp/scrolling &
	settle
	put "$VINKA/points/$2" "$3"
	wait $! || fail "no wake-up for '$3' in $2"
	assert_file /tmp/scrolling "$1"
}

test_a_display_that_goes_wakes_its_pollers() {
	for file in scrolling status; do
		await-change "$VINKA/points/$file" 2>"/tmp/$file" &
	done
	settle
	unbind points
	settle
	assert_match "$(cat /tmp/scrolling /tmp/status)" '*No such device*No such device'
	bind
}

test_every_change_is_announced() {
	scroll points 500 0 0 0 1
	announces 1 message 12345
	announces 0 scroll_step_ms 0
	announces 1 scroll_step_ms 100
	announces 0 message 1234
}

# L is 4 columns, T is 5 and a space 2, each with one more after it.
test_a_matrix_counts_columns() {
	scroll square 100 2 0 2 LT
	ends_after square 34
	settle
	assert_lit square '00e1 0081 0081 0081 0081 0081 008f'
}

test_a_turned_panel() {
	put "$VINKA/pair/rotation" 180
	scroll pair 200 1 0 1 111111117
	ends_after pair 20
	settle
	assert_lit pair-1 '0006 0006 0000 0006 0006'
	assert_lit pair-0 '0030 0030 0000 0030 0030'
}
