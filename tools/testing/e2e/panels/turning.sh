# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: turned vk16k33-adafruit-bicolor
#
# Rotation, mirroring and colour on lone displays.

bicolor=vk16k33-adafruit-bicolor

# turn NAME ROTATION MIRROR
turn() {
	put "$VINKA/$1/rotation" "$2"
	put "$VINKA/$1/mirror" "$3"
}

test_the_clock_upside_down() {
	assert_file "$VINKA/clock/rotation" 180
	assert_file "$VINKA/clock/mirror" 0
	show clock 12:34
	assert_lit clock '0074 0079 0002 005b 0030'
	assert_file "$VINKA/clock/frame" '0074 0079 0002 005b 0030 0000 0000 0000'
	turn clock 0 0
	assert_lit clock '0006 005b 0002 004f 0066' upright
	turn clock 180 0
}

test_a_point_is_the_one_between_the_same_digits() {
	show clock 1.234
	assert_lit clock '0074 0079 0000 00db 0030'
	show clock 123.4
	assert_lit clock '00f4 0079 0000 005b 0030'
	# Upside down, no point follows the last digit.
	show clock 1234.
	sim_reset clock
	sleep 1
	assert_range "$(sim_stat clock transfers)" 2 4 'scroll steps'
}

test_mirrored_digits() {
	show clock 1.2:34
	turn clock 0 1
	assert_lit clock '0072 0079 0002 00ed 0030' mirrored
	turn clock 180 1
	assert_lit clock '0086 006d 0002 004f 0056' 'on its head, in order'
	turn clock 180 0
}

test_raw_is_not_turned() {
	show clock ''
	put "$VINKA/clock/raw" 1
	assert_lit clock 0001
}

# K is e f g1 j m, W is b c e f k m, F is a e f g1, and T is a i l.
test_fourteen_segments() {
	show alnum KWF.T
	assert_lit alnum '2470 2836 4071 1201'
	turn alnum 180 0
	assert_lit alnum '5208 008e 0536 0986' 'upside down'
	turn alnum 0 1
	assert_lit alnum '5201 0087 2836 0986' mirrored
}

test_every_turn_of_a_matrix() {
	local rotation mirror lit

	# The top left pixel, and the one to its right
	paint square 03
	while read -r rotation mirror lit; do
		turn square "$rotation" "$mirror"
		assert_lit square "$lit" "$rotation $mirror"
	done <<-END
		90 0 0080 0080
		180 0 0000 0000 0000 0000 0000 0000 0000 00c0
		270 0 0000 0000 0000 0000 0000 0000 0001 0001
		0 1 00c0
		90 1 0000 0000 0000 0000 0000 0000 0080 0080
		180 1 0000 0000 0000 0000 0000 0000 0000 0003
		270 1 0001 0001
		0 0 0003
	END
	assert_eq "$(xxd -p <"$(fb_of square)")" 0300000000000000 'the framebuffer'
	paint square 00
}

test_text_turns_too() {
	show square L
	assert_lit square '0001 0001 0001 0001 0001 0001 000f'
	turn square 90 0
	assert_lit square '00fe 0002 0002 0002'
}

test_only_the_property_changes_a_framebuffers_size() {
	assert_refused "$VINKA/strip/rotation" 90
	turn strip 180 0
	assert_eq "$(fbmap "$(fb_of strip)" info)" '8 2 1 1 mono10'

	assert_eq "$(fbmap "$(fb_of tower)" info)" '2 8 1 1 mono10'
	paint tower '01 00 02'
	assert_lit tower '0001 0004'
	assert_refused "$VINKA/tower/rotation" 0
	turn tower 90 1
	assert_lit tower '0020 0080'

	show no-fb i
	turn no-fb 90 0
	assert_lit no-fb 00be
}

test_bad_turns_are_refused() {
	local value

	for value in 90 270 45 360 -90 '' left 65716; do
		assert_refused "$VINKA/clock/rotation" "$value"
	done
	assert_refused "$VINKA/clock/mirror" 2
	[ ! -e "$VINKA/unwired/rotation" ] || fail "there is nothing to turn"
}

test_the_color_of_text() {
	local color lit

	show $bicolor -
	assert_file "$VINKA/$bicolor/color" green
	while read -r color lit; do
		put "$VINKA/$bicolor/color" "$color"
		assert_file "$VINKA/$bicolor/color" "$color"
		assert_lit $bicolor "0000 0000 0000 $lit" "$color"
	done <<-END
		red 0700
		green 0007
		yellow 0707
	END
	show $bicolor L
	assert_lit $bicolor '0101 0101 0101 0101 0101 0101 0f0f'
	for color in blue white black '' 2; do
		assert_refused "$VINKA/$bicolor/color" "$color"
	done
	[ ! -e "$VINKA/square/color" ] || fail "a plain matrix has a colour"
	show $bicolor ''
}

test_each_plane_turns_by_itself() {
	paint $bicolor '01 00 00 00 00 00 00 00 02'
	turn $bicolor 90 0
	assert_eq "$(fbmap "$(fb_of $bicolor)" info)" '8 16 1 1 mono10'
	assert_lit $bicolor '0080 8000'
}
