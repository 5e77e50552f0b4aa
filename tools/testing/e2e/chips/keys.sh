# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: keys
#
# Keypads. Key 0,0 has the code 704, and the other mapped key 705.

interrupting='level-low level-high edge-low edge-high'

test_two_keys_held_together() {
	local name

	for name in polled $interrupting b; do
		listen "$name"
		hold "$name" 0,0 1,0
		sleep 1
		assert_events '+704 +705' "$name, both held"
		hold "$name" 1,0
		assert_events -704 "$name, one let go"
		hold "$name" 0,0 1,0
		hold "$name"
		assert_events '+704 -704 -705' "$name, both let go"
		stop_listening
	done
}

# Such a chip cannot tell when a key is let go, but no press may be lost or doubled.
test_a_vk16k33_that_reports_a_held_key_once() {
	local name

	for name in polled $interrupting; do
		put "$SIM/$name/held_keys" once
		listen "$name"
		hold "$name" 0,0 1,0
		sleep 1
		hold "$name"
		assert_events '+704 +705 -704 -705' "$name"
		hold "$name" 0,0
		hold "$name"
		assert_events '+704 -704' "$name, again"
		stop_listening
		put "$SIM/$name/held_keys" repeat
	done
}

# The second press raises INT just after a read, at each phase of the chip's scan.
test_a_second_press_does_not_release_the_first() {
	local name delay

	for name in level-low edge-high; do
		listen $name
		for delay in 10 20 30 40 50 60; do
			echo 0,0 >"$SIM"/$name/keys
			echo "+$delay 0,0 1,0" >"$SIM"/$name/keys
			sleep 0.3
			hold $name
			assert_events '+704 +705 -704 -705' "$name, $delay ms apart"
		done
		stop_listening
	done
}

test_a_short_tap() {
	local name

	for name in polled $interrupting b; do
		listen "$name"
		echo 0,0 >"$SIM/$name/keys"
		echo +20 >"$SIM/$name/keys"
		sleep 0.2
		assert_events '+704 -704' "$name"
		stop_listening
	done
}

test_int_follows_the_trigger_and_idles_without_traffic() {
	local name

	for name in $interrupting; do
		listen "$name"
		assert_state "$name" "int=${name#*-}"
		hold "$name" 0,0
		hold "$name"
		sim_reset "$name"
		sleep 5
		assert_stats "$name" transfers=0
		stop_listening
	done
	assert_state polled int=off
}

# Every 30, 10 and 50 ms, or up to a tick of 10 ms later
test_polling_only_while_open() {
	local name least most

	while read -r name least most; do
		listen "$name"
		sim_reset "$name"
		sleep 3
		assert_range "$(sim_stat "$name" key_reads)" "$least" "$most" "$name: reads in 3 s"
		stop_listening
		settle
		sim_reset "$name"
		hold "$name" 0,0
		hold "$name"
		sleep 3
		assert_stats "$name" transfers=0
	done <<-END
		polled 74 101
		b 149 301
		tuned 49 61
	END
}

test_a_press_while_closed_is_forgotten() {
	local name

	for name in polled $interrupting; do
		hold "$name" 1,0
		hold "$name"
		listen "$name"
		hold "$name" 0,0
		hold "$name"
		assert_events '+704 -704' "$name"
		stop_listening
	done
}

test_the_last_key_of_the_small_packages() {
	local name key segments

	while read -r name key segments; do
		listen "$name"
		hold "$name" "$key"
		hold "$name"
		assert_events '+705 -705' "$name"
		assert_match "$(cat "$VINKA/$name/raw_mask")" "$segments *" "$name: raw_mask"
		stop_listening
	done <<-END
		pins-20 7,2 00ff
		pins-24 8,2 07ff
	END
}

test_text_while_polling() {
	local text

	listen b
	for text in 8888 1111 1181 1234; do
		show b $text
	done
	assert_lit b '0006 005b 004f 0066'
}

test_autorepeat_only_when_asked_for() {
	listen tuned
	hold tuned 0,0
	sleep 1
	hold tuned
	assert_match "$(grep -v @ /tmp/events | xargs)" '+704 =704 =704 * -704' events
}

test_the_keys_file_needs_no_listener() {
	local name

	for name in polled level-low b; do
		hold $name 0,0 1,2
		assert_file "$VINKA"/$name/keys '0,0 1,2'
		hold $name
		# The VK16K33 remembers a press until it is read.
		cat "$VINKA"/$name/keys >/dev/null
		settle
		assert_file "$VINKA"/$name/keys ''
	done
}

# A scan code is the row, shifted past the columns, and the column.
test_scan_codes_and_remapping() {
	assert_file "$VINKA"/b/device/input/input*/name b
	listen b
	hold b 1,0
	hold b
	assert_eq "$(xargs </tmp/events)" '@8 +705 @8 -705' events
	: >/tmp/events

	evread "$(event_device b)" 8 720 || fail "cannot remap a key"
	evread "$(event_device b)" 15 721 || fail "cannot map a new key"
	hold b 1,0
	hold b 1,7
	hold b
	assert_events '+720 -720 +721 -721'
}

# Shows only the presses and releases, of a keypad that repeats.
drop_repeats() {
	local events

	events=$(grep -v = /tmp/events)
	echo "$events" >/tmp/events
}

test_two_keys_with_one_code() {
	listen twins
	hold twins 0,0 1,0
	hold twins 1,0
	drop_repeats
	assert_events +704 "one of two let go"
	hold twins
	drop_repeats
	assert_events -704 "both let go"
}

# The other key keeps the old code in the keymap, so the input core leaves it down.
test_a_key_remapped_while_held() {
	listen twins
	hold twins 0,0
	evread "$(event_device twins)" 0 720 || fail "cannot remap a key"
	hold twins
	drop_repeats
	assert_events '+704 -704' "the press that began before"
	sleep 1
	assert_events '' "a second later"
	hold twins 0,0
	hold twins
	drop_repeats
	assert_events '+720 -720' "the next press"
}

# A key needs two scans, up to 22.8 ms, to show again after a read.
test_a_vk16k33_is_not_read_within_30_ms() {
	hold polled 0,0
	sim_reset polled
	for _ in $(seq 40); do
		assert_file "$VINKA/polled/keys" 0,0
		sleep 0.007
	done
	assert_range "$(awk '/w 40/ { if (end && (!least || $1 - end < least)) least = $1 - end; end = $2 }
		END { print least }' "$SIM/polled/log")" 30000000 40000000 "the shortest pause, in ns"
	hold polled
}

# Every bit of their key data is a key.
test_a_vk1629_that_does_not_answer() {
	local name fault

	for name in vk1629 vk1629d; do
		listen $name
		for fault in absent float cut=1 cut=4; do
			sim_fault $name $fault
			settle
			assert_file "$VINKA/$name/keys" '' "$name, $fault"
		done
		sim_fault $name none
		hold $name 0,0 1,0 2,0 3,0
		assert_file "$VINKA/$name/keys" '0,0 1,0 2,0 3,0'
		hold $name
		assert_events '+704 +705 -704 -705' $name
		stop_listening
	done
}

test_no_keypad_leaves_the_keys_file() {
	assert_eq "$(event_device keyless)" '' "the event device"
	hold keyless 1,0
	assert_file "$VINKA/keyless/keys" 1,0
	hold keyless
}
