# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: texts
#
# Blinking a part of the text.

TIME='0006 005b 0002 004f 0066'

# blink NAME PARTS TEXT: a second's period, which begins now
blink() {
	echo 0 >"$VINKA/$1/blink_ms"
	echo "$3" >"$VINKA/$1/message"
	echo "$2" >"$VINKA/$1/blink_only" || fail "$1 refused '$2'"
	put "$VINKA/$1/blink_ms" 1000
}

# alternates CHIP LIT DARK
alternates() {
	local lit

	sleep 0.1
	for lit in "$2" "$3" "$2" "$3"; do
		assert_lit "$1" "$lit"
		assert_state "$1" on=1 blink_ms=0
		sleep 0.5
	done
}

stop() {
	put "$VINKA/$1/blink_ms" 0
}

switches_in_a_minute() {
	local before

	before=$(sed -n 's/^ctxt //p' /proc/stat)
	sleep 60
	echo $(($(sed -n 's/^ctxt //p' /proc/stat) - before))
}

test_what_it_takes() {
	local file=$VINKA/clock/blink_only written read

	assert_file "$file" ''
	while IFS='|' read -r written read; do
		put "$file" "$written"
		assert_file "$file" "$read"
	done <<-END
		colon|colon
		3 0-1|0-1 3
		0,1,2|0-2
		  2  colon |colon 2
		|
		1|1
	END
	for written in 4 0-4 2-1 -1 colons 'colon x' 1.5 99999999999; do
		assert_refused "$file" "$written"
	done
	assert_refused "$VINKA/pair/blink_only" 8
}

test_the_colon_costs_its_byte() {
	blink clock colon 12:34
	alternates clock "$TIME" '0006 005b 0000 004f 0066'
	sim_reset clock
	sleep 1
	assert_eq "$(sim_log clock)" 'w 04 00; w 04 02'
}

test_digits_blink_with_their_points() {
	blink clock '0-1 3' 1.2:34
	alternates clock '0086 005b 0002 004f 0066' '0000 0000 0002 004f'
}

test_a_colon_blinks_in_any_form() {
	blink points colon 12:34
	alternates points '0006 00db 004f 0066' '0006 005b 004f 0066'
	blink points 0-1 12:34
	alternates points '0006 00db 004f 0066' '0000 0080 004f 0066'
	blink points colon 1.2:3
	alternates points '0086 005b 0040 004f' '0086 005b 0000 004f'
	stop points
}

test_a_new_text_keeps_the_beat() {
	blink clock colon 12:34
	sleep 0.55
	show clock 12:35
	assert_lit clock '0006 005b 0000 004f 006d'
	assert_file "$VINKA/clock/frame" '0006 005b 0002 004f 006d 0000 0000 0000'
	sleep 0.45
	assert_lit clock '0006 005b 0002 004f 006d'
}

test_other_layers_stay_lit() {
	put "$VINKA/clock/raw" 80
	blink clock 0 12:34
	alternates clock '0086 005b 0002 004f 0066' '0080 005b 0002 004f 0066'
	put "$VINKA/clock/raw" 0
}

test_empty_is_the_whole_display_again() {
	blink clock colon 12:34
	sleep 0.55
	put "$VINKA/clock/blink_only" ''
	assert_ram clock '06 00 5b 00 02 00 4f 00 66'
	assert_state clock on=1 blink_ms=1000
}

test_nothing_visible_costs_nothing() {
	local idle busy

	stop clock
	idle=$(switches_in_a_minute)
	blink clock 'colon 3' 123
	assert_range "$(switches_in_a_minute)" 0 $((idle + 40)) 'with no colon and a blank digit'
	show clock 1234
	busy=$(switches_in_a_minute)
	assert_range "$busy" $((idle + 120)) 9999 'with a digit to blink'
	put /sys/class/backlight/clock/brightness 0
	assert_range "$(switches_in_a_minute)" 0 $((idle + 40)) 'in the dark'
	put /sys/class/backlight/clock/brightness 16
	alternates clock '0006 005b 0000 004f 0066' '0006 005b 0000 004f'
}

test_a_retained_picture_is_whole() {
	blink kept 0-3 12:34
	sleep 0.55
	assert_lit kept '0000 0000 0002'
	unbind kept
	assert_lit kept "$TIME"
}

test_a_turned_display_and_a_panel() {
	put "$VINKA/clock/rotation" 180
	blink clock 'colon 0' 12:34
	alternates clock '0074 0079 0002 005b 0030' '0074 0079 0000 005b'

	blink pair 4 11111111
	sim_reset pair-0
	alternates pair-1 '0030 0030 0000 0030 0030' '0030 0030 0000 0030'
	assert_stats pair-0 transfers=0
}

# A 1 is three columns, and the colon one.
test_a_matrix() {
	blink wide colon 1:1
	alternates wide '0082 00c3 0092 0082 0082 0092 01c7' '0082 00c3 0082 0082 0082 0082 01c7'
	blink wide 1 1:1
	alternates wide '0082 00c3 0092 0082 0082 0092 01c7' '0002 0003 0012 0002 0002 0012 0007'
}
