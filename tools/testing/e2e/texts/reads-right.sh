# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: texts vk16k33-adafruit-14seg vk1616 vk1638-led-key
#
# What people write, on the boards that they have.

K33=/sys/bus/i2c/drivers/vk16k33

# stands NAME TEXT LIT
stands() {
	show "$1" "$2"
	sleep 0.6
	assert_lit "$1" "$3" "$2"
	assert_file "$VINKA/$1/scrolling" 0
}

# draws NAME TEXT: standard input has the rows of the matrix
draws() {
	local row word words=

	while read -r row; do
		word=$(echo "$row" | tr .# 01 | rev)
		words="$words $(printf %04x "$(echo "ibase=2; $word" | bc)")"
	done
	stands "$1" "$2" "${words# }"
}

test_a_text_from_probe_on() {
	assert_file "$VINKA/greeter/message" 12:34
	assert_lit greeter '0006 005b 0002 004f 0066'
	show greeter 1
	unbind greeter
	sim_reset greeter
	bind
	assert_match "$(sim_log greeter)" '*w 00 06 00 5b 00 02 00 4f 00 66*' 'the first picture'
	dmesg | grep -q '2-0076: .*vinka,default-message' || fail "an unusable text is not reported"
}

test_any_tile_may_bring_the_first_text() {
	assert_lit pair-0 '0006 0006 0000 0006 0086'
	show pair ''
	put $K33/unbind 3-0071
	put $K33/bind 3-0071
	assert_file "$VINKA/pair/message" '' 'after a user has written'
}

test_capitals_on_7_segments() {
	assert_file "$VINKA/points/font" clear
	stands points B8D0 '007c 007f 005e 003f'
	stands points ERR '0079 0050 0050'
	stands points GOOD '003d 003f 003f 005e'
	stands points PLAY '0073 0038 0077 006e'
}

test_fonts() {
	local font=$VINKA/points/font

	put "$font" kernel
	assert_lit points '0073 0038 0077 0066'
	assert_file "$font" kernel
	cat "$VINKA/points/map_seg7" >/tmp/map
	cat /tmp/map >"$VINKA/points/map_seg7"
	assert_file "$font" custom
	assert_refused "$font" custom
	assert_refused "$font" bold
	put "$font" clear
	assert_lit points '0073 0038 0077 006e'
	[ ! -e "$VINKA/square/font" ] || fail "a matrix has a choice of fonts"
}

test_a_script_blinks_the_colon() {
	stands clock 12:34 '0006 005b 0002 004f 0066'
	sim_reset clock
	stands clock '12 34' '0006 005b 0000 004f 0066'
	stands clock 12:34 '0006 005b 0002 004f 0066'
	assert_eq "$(sim_log clock)" 'w 04 00; w 04 02'
}

test_a_time_with_no_colon() {
	stands vk16k33-adafruit-14seg 12:34 '0406 40db 008f 00e6'
	stands vk1616 12:34 '0006 005b 004f 0066'
	stands vk1638-led-key 12:34:56 '0006 005b 0040 004f 0066 0040 006d 007d'
}

test_the_clock_command_stands_on_14_segments() {
	date -s '2030-01-01 12:34:00' >/dev/null
	timeout 2 vinkactl -d vk16k33-adafruit-14seg clock &
	sleep 1.2
	assert_lit vk16k33-adafruit-14seg '0406 40db 008f 00e6'
	sleep 1
}

test_a_decimal_point_is_never_left_out() {
	show vk1616 56.78
	assert_lit vk1616 '006d 007d 0008 0007'
	assert_file "$VINKA/vk1616/scrolling" 1
	show tv-box 56.78
	assert_lit tv-box '006d 007d 0008 0007'
}

test_an_icon_is_the_colon() {
	local led=/sys/class/leds/tv-box::colon

	stands tv-box 12:34 '0006 005b 004f 0066 0010'
	stands tv-box '12 34' '0006 005b 004f 0066'
	put $led/trigger timer
	assert_lit tv-box '0006 005b 004f 0066 0010' 'by its trigger'
	sleep 0.6
	assert_lit tv-box '0006 005b 004f 0066' 'by its trigger'
	put $led/trigger none

	stands two-dots 12:34 '0006 005b 004f 0066 0003'
	stands both 12:34 '0006 005b 0002 004f 0066'
	stands odd 1:23 '0006 005b 004f'
}

test_a_turned_display_and_a_panel() {
	put "$VINKA/points/rotation" 180
	stands points 12:34 '0074 00f9 005b 0030'
	put "$VINKA/points/rotation" 0
	show pair '11 1111:11'
	assert_file "$VINKA/pair/scrolling" 0
	assert_lit pair-0 '0006 0006 0000 0006 0006'
	assert_lit pair-1 '0030 0030 0002 0030 0030'
}

test_typographic_characters() {
	stands points 25ºC '005b 006d 0063 0039'
	stands points "it$(printf '\342\200\231')s" '0004 0078 0020 006d'
}

test_letters_on_a_matrix() {
	draws square П <<-END
		####
		#..#
		#..#
		#..#
		#..#
		#..#
		#..#
	END
	draws wide äß€ <<-END
		#..#..##....###
		.....#..#..#...
		.##..#..#.####.
		...#.#.#...#...
		.###.#..#.####.
		#..#.#..#..#...
		.###.#.#....###
	END
	draws wide ♥中 <<-END
		......#####
		.#.#..#...#
		#####.#...#
		#####.#...#
		#####.#...#
		.###..#...#
		..#...#####
	END
}

test_narrow_digits() {
	draws square 42 <<-END
		#.#.###
		#.#...#
		#.#...#
		###.###
		..#.#..
		..#.#..
		..#.###
	END
	draws wide 12:34 <<-END
		.#..###..###.#.#
		##....#....#.#.#
		.#....#.#..#.#.#
		.#..###..###.###
		.#..#...#..#...#
		.#..#......#...#
		###.###..###...#
	END
}
