# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: jobs
#
# vinkactl image. The panel "strip" is 10x1, and "duo" 4x2 in two planes, so 4x1.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

export VINKA_DISPLAY=strip
TEN='1 1 0 1 0 0 0 0 0 1'

# picture FORMAT: as for printf, in /tmp/picture
picture() {
	# shellcheck disable=SC2059
	printf "$1" >/tmp/picture
}

# The second tile hangs upside down.
assert_ten() {
	assert_lit strip-0 000b "$1"
	assert_lit strip-1 0001 "$1"
}

test_every_format() {
	local white='\377\377\377' black='\0\0\0'

	for format in "P1\n10 1\n$TEN\n" 'P1 10 1 1101000001' 'P4\n10 1\n\320\100' \
		'P2 10 1 9 9 5 4 9 0 0 0 0 0 9' 'P5 10 1 255\n\377\200\177\377\0\0\0\0\0\377' \
		'P5 10 1 65535\n\377\0\200\0\177\377\377\0\0\0\0\0\0\0\0\0\0\377\377\377' \
		"P6 10 1 255\n$white\377\0\0$black\0\0\377$black$black$black$black$black$white" \
		'P3 10 1 1 1 1 1 1 0 0 0 0 0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 1 1' \
		"\357\273\277P1\r\n# by hand\r\n10 # wide\r\n1\r\n$TEN\r\n\r\n# end" \
		'P4\r\n# raw\r\n10 1\r\n\320\100' 'P4\r10 1\r\320\100' 'P4 10 1#\n\320\100\n'; do
		ctl image --clear
		assert_lit strip-0 0000 cleared
		picture "$format"
		ctl image /tmp/picture
		assert_ten "$format"
	done
}

test_raw_data_may_begin_as_a_line_end() {
	for format in 'P4\n10 1\n\n\0' 'P4\r\n10 1\r\n\n\0' 'P4\r10 1\r\n\0'; do
		picture "$format"
		ctl image - </tmp/picture
		assert_lit strip-0 0010 "$format"
		assert_lit strip-1 0008 "$format"
	done
}

test_invert() {
	echo "P1 10 1 $TEN" | ctl image --invert -
	assert_lit strip-0 0014
	assert_lit strip-1 001e
}

test_the_nearest_colour() {
	export VINKA_DISPLAY=duo
	echo 'P3 4 1 255  20 200 0  250 90 90  255 200 0  0 0 255' | ctl image -
	assert_lit duo 0065 'green, red, yellow, dark'
	echo 'P2 4 1 1  1 0 0 0' | ctl image -
	assert_lit duo 0011 'white is yellow'
	ctl set color red
	echo 'P1 4 1 1100' | ctl image -
	assert_lit duo 0030 "a PBM has the text's colour"
}

test_a_picture_takes_the_place_of_a_text() {
	show square 8
	echo 'P1 8 8' 10000000 00000000 00000000 00000000 00000000 00000000 00000000 00000001 |
		ctl -d square image -
	assert_lit square '0001 0000 0000 0000 0000 0000 0000 0080'
}

FILM='P1 10 1 1000000000 P4 10 1\n\100\0P1 10 1 0010000000'

test_an_animation() {
	picture "$FILM"
	start vinkactl image --fps 2 /tmp/picture
	assert_lit strip-0 0001
	sleep 0.5
	assert_lit strip-0 0002
	sleep 0.55
	assert_lit strip-0 0004
	ends 0 'after 1.5 s'
	assert_lit strip-0 0004 'the last picture'
}

test_a_stream_shows_as_it_comes() {
	start sh -c '{ echo P1 10 1 0001000000; sleep 1; echo P1 10 1 0000100000; } | vinkactl image -'
	assert_lit strip-0 0008
	sleep 1
	assert_lit strip-0 0010
}

test_a_signal_brings_back_what_was_there() {
	echo "P1 10 1 $TEN" | ctl image -
	show strip _
	picture "$FILM"
	for signal in INT TERM; do
		timeout -s $signal 1.5 vinkactl image --fps 1 /tmp/picture
		settle
		assert_ten $signal
		assert_file "$VINKA/strip/message" _
	done
	show strip ''
}

test_a_bad_file_changes_nothing() {
	sim_reset strip-0
	while IFS='|' read -r format cause; do
		picture "$format"
		assert_fails 1 "$cause" vinkactl image /tmp/picture
	done <<-'END'
		P1 8 8 1|/tmp/picture is 8x8 pixels, and the display is 10x1
		P4 2000000000 2000000000\n|is 2000000000x2000000000 pixels
		P4 99999999999999999999 1\n|too large a number for its width
		P4 10 1\n\377|is cut short, after 9 bytes
		P1 10 1 111|is cut short
		P1 10|is cut short
		P1 10 1 1111111111 P4 10 1\n\0|picture 2 of /tmp/picture is cut short
		P1 10 1 1111111111 1|picture 2 of /tmp/picture is no PBM
		P1 10 1 1111121111|a pixel of 2
		P2 10 1 9 10|a pixel of 10, above its maximum of 9
		P2 10 1 0 0|a maximum of 0
		P1 ten 1|no number for its width
		\211PNG|is no PBM, PGM or PPM
		\377\376P\0|is UTF-16
		|is empty
	END
	truncate -s 17M /tmp/picture
	assert_fails 1 'over the limit of 16 MiB' vinkactl image /tmp/picture
	assert_fails 1 'no PBM' vinkactl image /dev/zero
	assert_fails 1 'cannot read /none' vinkactl image /none
	assert_fails 1 'cannot read /tmp: Is a directory' vinkactl image /tmp
	assert_stats strip-0 transfers=0
}

test_a_stream_that_breaks_is_taken_back() {
	assert_fails 1 'picture 2 of the input is cut' sh -c 'echo P1 10 1 1111111111 P1 | vinkactl image -'
	settle
	assert_ten
}

test_wrong_commands() {
	assert_fails 2 'give a file' vinkactl image
	assert_fails 2 "'0' is no rate" vinkactl image --fps 0 -
	assert_fails 1 'clock has no matrix*vinkactl show' vinkactl -d clock image -
	assert_fails 1 'use -d strip' vinkactl -d strip-0 image -
}
