# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-sparkfun-alnum vk16k33-sparkfun-alnum,addr=0x71,label=clock
# overlays: vk16k33-sparkfun-alnum,i2c3
# overlays: vk1638-led-key vk1638-led-key,stb=5,clk=6,dio=13,label=second,speed=250000
# overlays: vk1638-led-key,spi0-1,label=hardware
# overlays: vk1629,spi0-0,digits=2,brightness=3,refresh=5000
# overlays: vk16k33-adafruit-trellis,addr=0x72,int_pin=4,wakeup,label=pads
# overlays: vk16k33-adafruit-bicolor,addr=0x73,swap,label=red
# overlays: vk16k33,addr=0x74,digits=6,int_pin=12
# overlays: vk16d32,digits=0,max_microamp=70000,brightness=16
#
# Overlay parameters in a running kernel, with several copies of one board.

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh

test_three_of_an_i2c_board() {
	show vk16k33-sparkfun-alnum KMTZ
	show clock 12:34
	show 3-0070 123.4
	assert_ram vk16k33-sparkfun-alnum '0c 00 22 00 42 00 b8 00 13 00 43 00 81 00'
	assert_ram clock 'e6 01 0f 00 0d 00 16 00 02 00 08 00 0a 00'
	assert_ram i2c-3-70 'e6 00 0f 01 0d 00 16 00 02 00 08 00 0a 00'
}

test_three_of_a_3wire_board() {
	show vk1638-led-key 1
	show second 2
	show hardware 3
	assert_lit vk1638-led-key 0006
	assert_lit second 005b
	assert_lit hardware 004f
	for board in vk1638-led-key second hardware; do
		assert_buttons 2,0 2,2
	done
}

test_digits_brightness_and_refresh() {
	board=vk1629
	assert_file "$VINKA/$board/num_chars" 2
	assert_file "$VINKA/$board/refresh_ms" 5000
	assert_text 42 '66 00 5b 00'
	assert_state $board brightness=2
	assert_buttons 0,0 0,1
}

test_digits_replace_the_clock() {
	board=vk16k33
	assert_text 123456 '06 00 5b 00 4f 00 66 00 6d 00 7d 00'
}

test_no_digits_and_full_current() {
	assert_state vk16d32 grids=12 current_ua=70000
}

test_interrupt() {
	board=vk16k33
	assert_buttons 0,0 0,1
	board=pads
	assert_buttons 7,0 4,0
	assert_eq "$(grep -c ' vinka$' /proc/interrupts)" 2 interrupts
	assert_file "$VINKA/pads/device/power/wakeup" enabled
}

test_swap() {
	board=red
	assert_pixel 8 16 2 5 0b.2
}
