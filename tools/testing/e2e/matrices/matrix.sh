# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: matrices laptop
# cmdline: init_on_alloc=1
#
# Dot matrices: the framebuffer, and text.

# draw NAME BYTES: BYTES as printf reads them
draw() {
	printf '%b' "$2" >"$(fb_of "$1")" || fail "$1 refused the picture"
	settle
}

wipe() {
	show "$1" ''
	cat /dev/zero 2>/dev/null >"$(fb_of "$1")"
	settle
	assert_lit "$1" 0000 wiped
}

test_geometry() {
	assert_eq "$(fbmap "$(fb_of square)" info)" "8 8 1 1 mono10"
	assert_eq "$(fbmap "$(fb_of odd)" info)" "10 3 1 2 mono10"
	assert_eq "$(wc -c <"$(fb_of odd)")" 6 size
	assert_file "$VINKA/square/num_chars" 1
	[ ! -e "$VINKA/square/map_seg7" ] || fail "a matrix has a segment map"
}

test_write_and_read_back() {
	draw square '\001\002\004\010\020\040\100\200'
	assert_lit square "0001 0002 0004 0008 0010 0020 0040 0080"
	assert_eq "$(xxd -p <"$(fb_of square)")" 0102040810204080
	wipe square
}

test_any_pixel_order_with_padded_rows() {
	# (0,0), (9,1) and (7,2); the padding of the middle row is set too
	draw odd '\001\000\000\376\200\000'
	assert_lit odd "0002 0000 0004 0000 0000 0000 0000 0000 0000 0001"
	wipe odd
}

test_write_past_the_end_is_refused() {
	draw square '\001'
	assert_match "$(echo x | dd of="$(fb_of square)" bs=1 seek=8 conv=notrunc 2>&1)" \
		"*No space left*"
	assert_lit square 0001
	wipe square
}

test_every_store_through_a_mapping_shows() {
	local look="sleep 0.03; cut -c 1-14 $SIM/square/lit"

	assert_eq "$(fbmap "$(fb_of square)" 0=81 "$look" 2=18 "$look" 0=00 "$look")" \
		"0081 0000 0000
0081 0000 0018
0000 0000 0018"
	wipe square
}

test_idle_while_mapped() {
	fbmap "$(fb_of square)" 0=01 "sleep 0.1; echo >$SIM/square/stats; sleep 60" ||
		fail "cannot map"
	assert_stats square transfers=0
	wipe square
}

# init_on_alloc makes the kernel check the pages that it frees. The buffer must be
# new: one that was ever written through a mapping is cleaned up.
test_a_mapping_that_is_only_read() {
	unbind square
	bind || fail "cannot bind"
	draw square '\132'
	assert_eq "$(fbmap "$(fb_of square)" load)" 5a
	unbind square
	bind || fail "cannot bind"
}

test_blanking_hides_the_picture() {
	local mode

	draw square '\003'
	draw odd '\001'
	for mode in 1 2 3 4; do
		fbmap "$(fb_of square)" blank=$mode "sleep 0.05" || fail "mode $mode is refused"
		assert_lit square 0000 "mode $mode"
		assert_lit odd "0000 0000 0000 0000 0000 0000 0000 0000 0000 0001"
		fbmap "$(fb_of square)" blank=0 "sleep 0.05" || fail "cannot unblank"
		assert_lit square 0003 "after mode $mode"
	done
	wipe square
	wipe odd
}

test_a_blank_picture_takes_changes_and_leaves_text() {
	local blank

	blank=$(echo "$VINKA"/square/device/graphics/fb*/blank)
	put "$blank" 1
	draw square '\200'
	fbmap "$(fb_of square)" 1=40 "sleep 0.05"
	show square L
	assert_lit square "0001 0001 0001 0001 0001 0001 000f"
	put "$blank" 0
	assert_lit square "0081 0041 0001 0001 0001 0001 000f"
	wipe square
}

test_blanking_leaves_a_screens_backlight_alone() {
	local light=/sys/class/backlight/screen/actual_brightness
	local screen=/sys/devices/platform/screen/graphics/fb0/blank

	fbmap "$(fb_of square)" blank=0 blank=4 || fail "cannot blank"
	assert_file $light 1 "with the matrix blank"
	fbmap "$(fb_of square)" blank=0 || fail "cannot unblank"
	put $screen 0
	put $screen 4
	assert_file $light 0 "with the screen blank"
	fbmap "$(fb_of square)" blank=4 blank=0 || fail "cannot unblank"
	assert_file $light 0 "with the matrix unblanked"
}

test_no_framebuffer() {
	[ ! -e "$VINKA/text-only/device/graphics" ] || fail "there is a framebuffer"
	show text-only L
	assert_lit text-only "0001 0001"
}

test_the_chip_tells_its_label() {
	assert_file "$VINKA/square/device/label" square
	assert_refused "$VINKA/square/device/label" round
}

test_text_is_ored_with_the_picture() {
	show square L
	assert_lit square "0001 0001 0001 0001 0001 0001 000f"
	draw square '\200'
	assert_lit square "0081 0001 0001 0001 0001 0001 000f"
	show square ''
	assert_lit square 0080
	wipe square
}

test_text_scrolls_by_columns() {
	show square LT
	assert_lit square "00e1 0081 0081 0081 0081 0081 008f"
	sleep 0.03
	assert_lit square "00f0 0040 0040 0040 0040 0040 0047" "one step"
	wipe square
}

test_text_goes_to_the_digits_if_there_are_any() {
	show both 7
	draw both '\003'
	assert_lit both "0007 0003"
}

test_stays_mapped_across_an_unbind() {
	local device driver

	device=$(basename "$(readlink -f "$VINKA/square/device")")
	driver=/sys/bus/i2c/drivers/vk16k33
	assert_eq "$(fbmap "$(fb_of square)" 0=ff write "echo $device >$driver/unbind" \
		1=ff "sleep 0.1" write "echo $device >$driver/bind" 2=ff "sleep 0.1" write)" \
		"written
No such device
No such device"
	assert_lit square 0000 "the old mapping must not reach the new display"
	draw square '\007'
	assert_lit square 0007
}

test_an_open_framebuffer_outlives_the_chip_module() {
	fbmap "$(fb_of odd)" 0=ff "rmmod vk16k33 vk16d32" 1=ff "sleep 0.1" \
		"! rmmod vinka_core 2>/dev/null" || fail "the core went while it was in use"
	rmmod vinka_core || fail "the core stayed after the last close"
}
