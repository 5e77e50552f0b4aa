# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: jobs vk16k33-adafruit-bargraph vk1638-led-key
#
# vinkactl level and icon.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

GRAPH=vk16k33-adafruit-bargraph

# Bars 1 to 12 are the low four bits of grids 0 to 2, and 13 to 24 the next four. Green is 8 up.
test_a_level_in_colour() {
	export VINKA_DISPLAY=$GRAPH
	ctl level 60%
	assert_lit $GRAPH '3f00 0f00 0f00' '14 bars'
	ctl level --color red 5
	assert_lit $GRAPH '000f 0001'
	ctl level 100% --color yellow
	assert_lit $GRAPH 'ffff ffff ffff'
	ctl level 0.5%
	assert_lit $GRAPH 0100
	ctl level 0
	assert_lit $GRAPH 0000
}

test_a_wrong_level_changes_nothing() {
	export VINKA_DISPLAY=$GRAPH
	ctl level 1
	assert_fails 1 "'25' is no level: give 0 to 24, or 0% to 100%" vinkactl level 25
	assert_fails 1 'is no level' vinkactl level 101%
	assert_fails 2 'is no level' vinkactl level -1
	assert_fails 1 "cannot be 'blue', only: red green yellow" vinkactl level --color blue 2
	assert_fails 1 "no row called 'led', only: indicator" vinkactl level 2 led
	assert_lit $GRAPH 0100
	assert_fails 1 'no colours' vinkactl -d vk1638-led-key level --color red 1
	assert_fails 1 'no row of numbered icons' vinkactl -d clock level 1
	assert_fails 1 'square has no icons' vinkactl -d square level 1
}

test_a_level_ends_a_trigger() {
	export VINKA_DISPLAY=vk1638-led-key
	ctl icon indicator-1 timer
	ctl icon indicator-8 timer
	ctl level 25%
	for _ in 1 2; do
		assert_lit vk1638-led-key '0100 0100'
		sleep 0.5
	done
}

# The second tile hangs upside down.
test_a_level_runs_across_tiles() {
	ctl -d bars level 4
	assert_lit bars-0 0007
	assert_lit bars-1 0004
}

test_an_icon_by_name() {
	export VINKA_DISPLAY=clock
	assert_eq "$(vinkactl icon)" 'red:alarm off'
	for name in alarm red:alarm clock:red:alarm; do
		ctl icon $name on
		assert_lit clock '0000 0000 0000 0000 0000 0001' $name
		assert_eq "$(vinkactl icon $name)" on
		ctl icon $name off
		assert_lit clock 0000
	done
	ctl icon alarm heartbeat
	assert_eq "$(vinkactl icon)" 'red:alarm heartbeat'
	assert_fails 1 "'blink' is not on, off or a trigger*timer" vinkactl icon alarm blink
	assert_fails 1 "no icon is called 'bell'*: red:alarm" vinkactl icon bell on
	assert_eq "$(vinkactl icon alarm)" heartbeat
}

test_a_name_that_several_have() {
	assert_fails 1 'several*: *green:indicator-3 red:indicator-3' vinkactl -d $GRAPH icon indicator-3
	assert_fails 1 'bars-0:indicator-1 bars-1:indicator-1' vinkactl -d bars icon indicator-1 on
	ctl -d bars icon bars-1:indicator-1 on
	assert_lit bars-1 0005
}

test_show_says_what_fits() {
	for name in $GRAPH bars; do
		assert_fails 1 "vinkactl level*vinkactl icon" vinkactl -d "$name" show 1
		! vinkactl -d "$name" show 1 2>&1 | grep wire || fail "$name needs no wiring"
	done
	assert_fails 1 'vinkactl wire' vinkactl -d bare show 1
}
