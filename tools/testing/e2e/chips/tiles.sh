# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: tiles
# timeout: 120
#
# Several VK16K33s on one INT line. Tile a has the key 704, and tile b 705. A chip
# holds the line from a press until its keys are read, whoever is listening.

tap() {
	hold "$1" 0,0
	hold "$1"
}

# on_both COMMAND...: with $a, $b and $keyless set to each line's chips
on_both() {
	local line a b keyless

	for line in edge level; do
		a=$line-a b=$line-b keyless=$line-keyless
		"$@"
		stop_listening
	done
}

listen_to_both() {
	listen "$a"
	evread "$(event_device "$b")" >>/tmp/events &
	settle
}

assert_idle() {
	local name

	for name; do
		sim_reset "$name"
	done
	sleep 3
	for name; do
		assert_stats "$name" transfers=0
	done
}

test_every_tile_lights() {
	local name

	for name in edge-a edge-b level-a level-b; do
		put "/sys/class/leds/$name::led-0-0/brightness" 1
		assert_lit $name 0001
	done
}

# The second press comes at each phase of the first one's reads.
both_report() {
	local delay

	listen_to_both
	for delay in 20 25 30 35 40 45 50 55; do
		echo '0,0 +200' >"$SIM/$a/keys"
		echo "+$delay 0,0 +300" >"$SIM/$b/keys"
		sleep 0.5
		assert_events '+704 +705 -704 -705' "$a and $b, $delay ms apart"
	done
	assert_idle "$a" "$b" "$keyless"
	kill $!
}

test_each_key_is_reported_once() {
	on_both both_report
}

others_hide_nothing() {
	listen "$a"
	tap "$b"
	tap "$keyless"
	tap "$a"
	assert_events '+704 -704' "$a"
	assert_idle "$a" "$b" "$keyless"
}

test_a_press_that_nobody_listens_to_hides_nothing() {
	on_both others_hide_nothing
}

old_press_hides_nothing() {
	tap "$b"
	listen "$a"
	tap "$a"
	assert_events '+704 -704' "$a"
}

test_a_press_from_before_the_open_hides_nothing() {
	on_both old_press_hides_nothing
}

outage_hides_nothing() {
	listen "$a"
	sim_fault "$b" absent
	tap "$b"
	tap "$a"
	assert_events '+704 -704' "$a, while $b holds the line"
	sim_reset "$a"
	sleep 3
	assert_range "$(sim_stat "$a" key_reads)" 1 200 "$a: reads in 3 s"
	sim_fault "$b" none
	sleep 2
	assert_idle "$a" "$b"
}

test_a_tile_in_an_outage_hides_nothing() {
	on_both outage_hides_nothing
}

# unbound FIRST SECOND EVENTS
unbound() {
	listen "$2"
	unbind "$1"
	tap "$1"
	tap "$2"
	assert_events "$3" "$2 without $1"
	assert_idle "$2"
	bind || fail "$1 does not bind again"
	stop_listening
}

either_may_go() {
	unbound "$a" "$b" '+705 -705'
	unbound "$b" "$a" '+704 -704'
}

test_an_unbound_tile_hides_nothing() {
	on_both either_may_go
}

only_a_wakes() {
	local start end

	listen_to_both
	echo '+1000 0,0 +100' >"$SIM/$b/keys"
	echo '+3000 0,0 +100' >"$SIM/$a/keys"
	read -r start _ </proc/uptime
	echo freeze >/sys/power/state || fail "cannot suspend"
	read -r end _ </proc/uptime
	assert_range $((${end%.*}${end#*.} - ${start%.*}${start#*.})) 298 340 "cs until $a woke"
	sleep 0.5
	assert_events '+704 -704' "$a and $b"
	assert_idle "$a" "$b"
	kill $!
}

test_only_the_wakeup_source_wakes() {
	on_both only_a_wakes
}

test_int_needs_its_pull_up() {
	listen no-pull-up
	tap no-pull-up
	assert_events '' "on a line that is pulled down"
}
