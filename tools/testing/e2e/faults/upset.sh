# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults
#
# Faults that no driver can see: refresh_ms heals them, and they press no keys.

# shellcheck source=tools/testing/guest-lib/faults.sh
. /testing/guest-lib/faults.sh

# assert_upset NAME: else the healing would prove nothing
assert_upset() {
	local lit

	read -r lit <"$SIM/$1/lit"
	[ "${lit#"$OLD"}" = "$lit" ] || fail "$1 was not upset"
}

heals() {
	start_over
	each "$ALL" sim_fault "$1"
	sleep 5
	each "$ALL" assert_upset
	each "$ALL" set_file refresh_ms 1000
	sleep 1.1
	each "$ALL" assert_dressed old "one period after $1"
	each "$ALL" sim_fault "$1"
	sleep 1.1
	each "$ALL" assert_dressed old "the second time"
	each "$ALL" assert_stats noise=0 order=0
}

test_lost_power() {
	heals power-loss
}

test_a_flipped_bit() {
	heals flip=0
}

test_writes_lost_on_three_wires() {
	start_over
	each 'v16 v29 timed' sim_fault absent
	each 'v16 v29 timed' dress new
	each 'v16 v29 timed' set_file refresh_ms 1000
	sleep 3
	each 'v16 v29 timed' assert_lit "$OLD"
	each 'v16 v29 timed' sim_fault none
	sleep 1.1
	each 'v16 v29 timed' assert_dressed new
}

test_int_works_again_after_lost_power() {
	start_over
	for name in k33 matrix; do
		listen $name
		sim_fault $name power-loss
		set_file $name refresh_ms 1000
		sleep 1.1
		hold $name 0,0
		hold $name
		assert_events '+704 -704' $name
		stop_listening
	done
}

test_a_healthy_chip_does_not_flicker() {
	start_over
	each "$ALL" set_file refresh_ms 100
	sleep 2
	for name in k33 polled matrix v16 v29 timed; do
		assert_range "$(sim_stat $name transfers)" 50 110 "$name: transfers"
		assert_stats $name darkened=0 changes=0
	done
}

# It cannot be read, and must be woken dark. With 4 grids: 4 transfers of 3 bytes
# and one of 14, of which the first is over when the display goes dark.
test_a_vk16d32_is_dark_for_one_rewrite() {
	start_over
	set_file d32 refresh_ms 1000
	sleep 1.5
	assert_stats d32 darkened=1
	assert_range "$(awk '/w 12 01/ { off = $2 } /w 12 03/ { print $2 - off }' "$SIM/d32/log")" \
		1 2200000 "ns of darkness at 100 kHz"
}

test_refresh_keeps_a_held_key_down() {
	start_over
	for name in $CHECKED_KEYPADS timed; do
		listen "$name"
		set_file "$name" refresh_ms 20
		hold "$name" 0,0
		sleep 1
		assert_events +704 "$name"
		hold "$name"
		assert_events -704 "$name"
		set_file "$name" refresh_ms 0
		stop_listening
	done
}

test_a_floating_dio_is_no_key_press() {
	start_over
	for name in v29 timed; do
		listen $name
		hold $name 0,0
		sim_fault $name float
		sleep 1
		assert_events '+704 -704' "$name floating"
		assert_file "$VINKA/$name/keys" ''
		sim_fault $name none
		sleep 0.1
		hold $name
		assert_events '+704 -704' "$name mended"
		stop_listening
	done
}

test_dio_that_comes_loose_inside_a_read_is_no_key_press() {
	start_over
	for byte in 1 2 3 4; do
		sim_fault timed "cut=$byte"
		assert_file "$VINKA/timed/keys" '' "keys with DIO floating from byte $byte on"
	done
}
