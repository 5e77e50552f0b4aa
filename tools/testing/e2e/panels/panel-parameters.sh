# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk1638-led-key,panel=pi,cols=2,label=left vk1638-led-key,stb=5,panel=pi,cols=2,col=1,label=right
# overlays: vk16k33-adafruit-8x8,panel=tower,rows=2,label=top
# overlays: vk16k33-adafruit-8x8,addr=0x71,panel=tower,rows=2,row=1,rotate=180,label=bottom
# overlays: vk16k33,addr=0x72,rotate=180 vk16k33-adafruit-bicolor,addr=0x73,swap,mirror,label=red
# overlays: vk16k33,addr=0x74,cols=2,label=nameless
#
# Panels and turns from lines of config.txt.

# shellcheck source=tools/testing/guest-lib/refusals.sh
. /testing/guest-lib/refusals.sh

test_two_copies_differ_only_in_stb() {
	show pi 3.141592653589793
	assert_lit left '00cf 0006 0066 0006 006d 006f 005b 007d'
	assert_lit right '006d 004f 006d 007f 006f 0007 006f 004f'
}

# Column 0 of this board is segment 7, and column 7 is segment 6.
test_rows_and_rotate() {
	paint tower '01 00 00 00 00 00 00 00 01'
	assert_lit top 0080
	assert_lit bottom '0000 0000 0000 0000 0000 0000 0000 0040'
	show vk16k33 12:34
	assert_lit vk16k33 '0074 0079 0002 005b 0030'
}

test_swap_and_mirror() {
	assert_file "$VINKA/red/color" red
	show red -
	assert_lit red '0000 0000 0000 e000'
}

test_a_size_needs_a_name() {
	refused <<-END
		nameless vinka,panel must be a file name
	END
}
