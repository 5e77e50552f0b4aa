# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: joined
#
# Several chips as one display.

BACKLIGHT=/sys/class/backlight

files_of() {
	find "$VINKA/$1/" -maxdepth 1 -type f ! -name uevent | sed 's,.*/,,' | sort | xargs
}

test_who_has_which_files() {
	assert_eq "$(files_of line)" "align blink_ms blink_only font map_seg14 message mirror\
 num_chars rotation scroll_count scroll_gap scroll_pause_ms scroll_step_ms scrolling status tiles"
	assert_eq "$(files_of pads)" 'blink_ms status tiles'
	assert_eq "$(files_of line-0)" 'chip frame keys raw raw_mask refresh_ms status'
	assert_eq "$(cd $BACKLIGHT && echo *)" 'duo hung line mixed pads pi rows wall'
	assert_eq "$(echo /dev/fb*)" '/dev/fb0 /dev/fb1'
	assert_eq "$(xargs <"$VINKA/wall/tiles")" '0 0 wall-00 1 0 wall-10 0 1 wall-01 1 1 wall-11'
	assert_file "$VINKA/wall/device/label" wall
	assert_file "$VINKA/line/status" ok
	assert_file "$VINKA"/line/device/linedisp.*/num_chars 16
}

test_sixteen_characters_stand_still() {
	show line 'TEMPERATURE 21°C'
	sleep 1
	assert_lit line-0 '008b 004c 0014 0042 000e 001e 000a'
	assert_lit line-1 '006f 0006 0084 0001 0027 0087 0007'
	assert_lit line-2 '0026 0003 0001 0005 0027 0007 0006'
	assert_lit line-3 '005d 0007 0002 0029 0009 000c 0005'
}

test_a_longer_text_scrolls_across_the_seams() {
	show line 'TEMPERATURE 21°C!'
	sleep 0.6
	assert_lit line-0 '004d 0026 0002 0029 000f 000f 000d'
	assert_lit line-1 '0037 000b 004a 0008 001b 004b 0003'
	assert_lit line-2 '009b 0009 0000 000a 001b 0003 000b'
	assert_lit line-3 '0026 000b 0009 0014 0004 0006 0002'
	show line ''
}

test_two_boards_on_one_clk_and_dio() {
	listen pi-1
	show pi 3.141592653589793
	sleep 1
	assert_lit pi-0 '00cf 0006 0066 0006 006d 006f 005b 007d'
	assert_lit pi-1 '006d 004f 006d 007f 006f 0007 006f 004f'
	hold pi-0 2,0
	hold pi-1 2,0
	hold pi-1
	hold pi-0
	assert_events '+704 -704'
}

test_the_pins_outlive_the_host_that_took_them() {
	local driver=/sys/bus/platform/drivers/spi-vinka-gpio n

	for n in 0 1; do
		put $driver/unbind spi-10$n
		show pi "$n$n$n$n$n$n$n$n$n"
		put $driver/bind spi-10$n
	done
	assert_lit pi-0 '0006 0006 0006 0006 0006 0006 0006 0006'
	assert_lit pi-1 0006
}

test_brightness_is_scaled_to_each_chip() {
	local file=$BACKLIGHT/mixed/brightness

	assert_file $BACKLIGHT/mixed/max_brightness 16
	assert_file $file 8 "the VK16D32's default, 4 of 8"
	assert_state mixed-k33 on=1 brightness=7
	assert_state mixed-d32 on=1 brightness=3
	put $file 16
	assert_state mixed-k33 on=1 brightness=15
	assert_state mixed-d32 on=1 current_ua=35000
	put $file 1
	assert_state mixed-k33 on=1 brightness=0
	assert_state mixed-d32 on=1 current_ua=4375
	put $file 0
	assert_state mixed-k33 on=0
	assert_state mixed-d32 on=0
	put $file 16
}

test_a_panel_blinks_as_one() {
	local on name

	show mixed 88888888
	put "$VINKA/mixed/blink_ms" 1000
	sleep 100.2
	for on in 1 0 1 0; do
		for name in mixed-k33 mixed-d32; do
			assert_state $name on=$on blink_ms=0
		done
		sleep 0.5
	done
	put "$VINKA/mixed/blink_ms" 0
}

test_a_diagonal_is_unbroken() {
	assert_eq "$(fbmap "$(fb_of wall)" info)" '16 16 1 2 mono10'
	paint wall '0100 0200 0400 0800 1000 2000 4000 8000 0001 0002 0004 0008 0010 0020 0040 0080'
	assert_lit wall-00 '0001 0002 0004 0008 0010 0020 0040 0080'
	assert_lit wall-11 '0001 0002 0004 0008 0010 0020 0040 0080'
	assert_lit wall-10 0000
	assert_lit wall-01 0000
}

# A diagonal looks the same upside down. This does not.
test_each_tile_has_its_own_turn() {
	paint wall '0301 0000 0000 0000 0000 0000 0000 0000 070f 0000 0000 0000 0000 0000 0000 0000'
	assert_lit wall-00 0003
	assert_lit wall-10 0001
	assert_lit wall-01 '0000 0000 0000 0000 0000 0000 0000 00e0'
	assert_lit wall-11 '0000 0000 0000 0000 0000 0000 0000 00f0'
}

test_the_whole_picture_turns() {
	put "$VINKA/wall/rotation" 90
	assert_lit wall-10 '0080 0080'
	assert_lit wall-00 '0080 0080 0080'
	assert_lit wall-11 '0000 0000 0000 0000 0000 0000 0000 0001'
	assert_lit wall-01 '0000 0000 0000 0000 0001 0001 0001 0001'
	assert_refused "$VINKA/duo/rotation" 90

	show mixed 1234.5678
	put "$VINKA/mixed/rotation" 180
	assert_lit mixed-k33 '007f 0038 006f 00ed'
	assert_lit mixed-d32 '0074 0079 005b 0030'
}

test_planes_span_the_panel() {
	assert_eq "$(fbmap "$(fb_of duo)" info)" '16 16 1 2 mono10'
	paint duo '0102 0000 0000 0000 0000 0000 0000 0000 0201'
	assert_lit duo-0 0201
	assert_lit duo-1 '8000 0080'
}

# The first tile is upright, and the other two hang upside down.
test_points_at_the_seams() {
	show hung 1111.11111111
	assert_lit hung-0 '0006 0006 0006 0086'
	assert_lit hung-1 '0030 0030 0030 0030'
	show hung 11111111.1111
	assert_lit hung-1 '0030 0030 0030 0030'
	assert_lit hung-2 '0030 0030 0030 00b0'
}

test_digits_run_row_by_row_past_the_gaps() {
	show rows 1234----56.78----
	assert_lit rows-0 '0006 005b 004f 0066'
	assert_lit rows-1 '006d 00fd 0007 007f'
	assert_file "$VINKA/rows/status" error
	assert_eq "$(xargs <"$VINKA/rows/tiles")" '0 0 rows-0 1 0 0 1 rows-1 1 1'
}

test_eight_keypads_on_one_int() {
	local n

	for n in 0 1 2 3 4 5 6 7; do
		evread "$(event_device pads-$n)" >/tmp/pads-$n &
	done
	settle
	for n in 0 1 2 3 4 5 6 7; do
		hold pads-$n 7,0
	done
	for n in 0 1 2 3 4 5 6 7; do
		hold pads-$n
	done
	killall evread
	wait
	for n in 0 1 2 3 4 5 6 7; do
		assert_eq "$(grep -v @ /tmp/pads-$n | xargs)" '+704 -704' "events of tile $n"
	done
	put /sys/class/leds/pads-5::led-3-10/brightness 1
	assert_lit pads-5 '0000 0000 0000 0400'
}
