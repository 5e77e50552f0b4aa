# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: files
#
# A display's files other than its text: layers, brightness, blinking, icons.

BACKLIGHT=/sys/class/backlight
LEDS=/sys/class/leds

# dark_samples NAME: how many of 40 looks, 50 ms apart, find it dark; then how often it changed
dark_samples() {
	local lit now before='' dark=0 flips=-1 n=40

	while [ $((n -= 1)) -ge 0 ]; do
		read -r lit <"$SIM/$1/lit"
		case $lit in
		*[1-9a-f]*) now=0 ;;
		*) now=1 ;;
		esac
		[ "$now" = "$before" ] || flips=$((flips + 1))
		dark=$((dark + now)) before=$now
		sleep 0.05
	done
	echo $dark $flips
}

test_the_linedisp_folder_is_the_same_display() {
	local file

	set -- "$VINKA"/k33/device/linedisp.*
	for file in message scroll_step_ms num_chars map_seg7; do
		cmp "$1/$file" "$VINKA"/k33/$file || fail "$file differs"
	done
	put "$1/message" 42
	assert_lit k33 '0066 005b'
	assert_file "$VINKA"/k33/message 42
	show k33 ''
}

test_names() {
	local name

	for name in k33 twin "$(cd "$VINKA" && echo 1-007[34])" 1-0075; do
		[ -d "$VINKA/$name" ] || fail "no display $name"
		[ -d "$BACKLIGHT/$name" ] || fail "no backlight $name"
	done
	assert_eq "$(cd $LEDS && echo k33:*)" 'k33::led-2-8 k33:green:indicator-2 k33:red:alarm' icons
	assert_file "$VINKA"/k33/chip vk16k33
	assert_file "$VINKA"/k33/status ok
}

test_a_node_without_wiring_has_raw_and_no_text() {
	[ ! -e "$VINKA"/twin/message ] || fail "it has a message file"
	put "$VINKA"/twin/raw '1 0 0 0 0 0 0 8000'
	assert_lit twin '0001 0000 0000 0000 0000 0000 0000 8000'
}

test_layers_are_ored() {
	local name

	for name in k33 b; do
		show $name 11
		put $LEDS/$name:red:alarm/brightness 1
		put "$VINKA"/$name/raw '0003 0 1000'
		assert_lit $name '0107 0006 1000'
		assert_file "$VINKA"/$name/frame "$(cat "$SIM"/$name/lit)"
		assert_match "$(cat "$VINKA"/$name/raw)" '0003 0000 1000 0000*' raw

		put "$VINKA"/$name/raw ''
		assert_lit $name '0106 0006' "without raw"
		show $name ''
		assert_lit $name 0100 "without text"
		put $LEDS/$name:red:alarm/brightness 0
		assert_lit $name 0000
	done
}

test_bad_values_change_nothing() {
	local file value

	put "$VINKA"/b/raw '1 2'
	while read -r file value; do
		assert_refused "$VINKA/$file" "$value"
	done <<-END
		b/raw 4000
		b/raw 3 4000
		b/raw 10000
		b/raw 3 xyz
		b/raw -1
		b/raw 0 0 0 0 0 0 0 0 1
		d32/raw 100
		d32/raw 0 0 0 0 1
		b/frame 1
		b/status error
		b/num_chars 8
		b/blink_ms 250
		b/blink_ms on
		b/refresh_ms -1
		b/refresh_ms often
	END
	settle
	assert_lit b '0001 0002'
	put "$VINKA"/b/raw 0
}

test_every_brightness_step() {
	local name steps default n

	while read -r name steps default; do
		assert_file "$BACKLIGHT/$name/max_brightness" "$steps"
		assert_file "$BACKLIGHT/$name/brightness" "$default"
		assert_state "$name" on=1 brightness=$((default - 1))
		for n in $(seq "$steps"); do
			put "$BACKLIGHT/$name/brightness" "$n"
			assert_state "$name" on=1 brightness=$((n - 1))
		done
		assert_refused "$BACKLIGHT/$name/brightness" $((steps + 1))
	done <<-END
		k33 16 16
		limited 10 3
		d32 8 4
		b 8 8
	END
}

test_brightness_0_and_bl_power_are_dark() {
	local name file off on

	for name in k33 d32 b; do
		while read -r file off on; do
			show $name 8
			put "$BACKLIGHT/$name/$file" "$off"
			assert_lit $name 0000 "$file $off"
			assert_state $name on=0
			show $name 1
			assert_lit $name 0000 "new text in the dark"
			put "$BACKLIGHT/$name/$file" "$on"
			assert_lit $name 0006 "$file $on"
			assert_state $name brightness=1
		done <<-END
			brightness 0 2
			bl_power 4 0
		END
	done
}

test_vk16k33_blinks_by_itself() {
	local period

	for period in 500 1000 2000 0; do
		put "$VINKA"/k33/blink_ms $period
		assert_file "$VINKA"/k33/blink_ms $period
		sim_reset k33
		sleep 3
		assert_state k33 on=1 blink_ms=$period
		assert_stats k33 transfers=0
	done
}

test_other_chips_blink_by_timer() {
	local name period flips

	while read -r name period flips; do
		show "$name" 1
		put "$VINKA/$name/blink_ms" "$period"
		# shellcheck disable=SC2046
		set -- $(dark_samples "$name")
		assert_range "$1" 16 24 "$name at $period ms: dark samples"
		assert_range "$2" $((flips - 1)) $((flips + 1)) "$name at $period ms: changes"
	done <<-END
		d32 500 8
		b 1000 4
		b 2000 2
	END

	for name in d32 b; do
		# Stop it in its dark half.
		until grep -q '^0000' "$SIM"/$name/lit; do sleep 0.1; done
		put "$VINKA"/$name/blink_ms 0
		assert_lit $name 0006 "after blinking"
	done
}

# No chip can tell what it showed before the probe.
test_default_state_keep_is_named_in_the_log() {
	unbind preset
	bind || fail "it does not bind again"
	assert_match "$(dmesg)" '*led@0,2: default-state "keep" is not supported, starting off*' log
	assert_file $LEDS/preset::standby/brightness 0
}

test_icons() {
	local led=$LEDS/b::led-2-8

	assert_lit preset 0003 "default-state and a default trigger"
	put $LEDS/b:green:indicator-2/brightness 1
	show b ''
	assert_lit b '0000 0100'
	put $LEDS/b:green:indicator-2/brightness 0

	put $led/trigger timer
	put $led/delay_on 250
	put $led/delay_off 250
	assert_match "$(dark_samples b)" '[12]? [7-9]' "dark samples and changes"
	put $led/trigger none
	assert_lit b 0000
}

test_only_changes_are_sent() {
	local name log

	while read -r name log; do
		show "$name" 1234
		sim_reset "$name"
		show "$name" 1234
		sleep 5
		assert_stats "$name" transfers=0
		show "$name" 1284
		assert_eq "$(sim_log "$name")" "$log" "$name: one digit"
	done <<-END
		k33 w 04 7f
		d32 w 02 7f
		b w c4 7f
	END
}

test_refresh_rewrites_the_chip() {
	assert_file "$VINKA"/limited/refresh_ms 1000
	sim_fault limited flip=0
	assert_lit limited 0001
	sleep 1.1
	assert_lit limited 0000

	assert_file "$VINKA"/b/refresh_ms 0
	show b 1
	sim_fault b flip=0
	sleep 5
	assert_lit b 0007 "with no refresh"
	put "$VINKA"/b/refresh_ms 100
	sleep 0.1
	assert_lit b 0006
	put "$VINKA"/b/refresh_ms 0
	sim_reset b
	sleep 1
	assert_stats b transfers=0
}

test_status_follows_the_bus_and_can_be_polled() {
	local fault status

	while read -r fault status; do
		await-change "$VINKA"/k33/status >/tmp/status &
		settle
		sim_fault k33 "$fault"
		show k33 7
		wait $! || fail "no wake-up for '$status'"
		assert_file /tmp/status "$status"
	done <<-END
		absent error
		none ok
	END
	assert_lit k33 0007
}

test_a_monitors_blanking_does_not_reach_the_backlight() {
	local blank=/sys/devices/platform/monitor/graphics/fb0/blank

	show b 1
	put $blank 0
	put $blank 4
	assert_lit b 0006
	put $BACKLIGHT/b/brightness 5
	assert_state b on=1 brightness=4
	put $blank 0
}
