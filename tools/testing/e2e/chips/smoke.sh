# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# machine: qemu
# overlays: vk16k33-adafruit-8x8 vk16d32 vk1616 vk1638-led-key
#
# Each driver and each front end once, on Debian's stock arm64 kernel. The tests
# in tools/testing/kernels/ run these on their kernels too, so the texts fill
# the displays, which the kernel's own linedisp needs.

test_text() {
	show vk16d32 123456789012
	assert_lit vk16d32 '0006 005b 004f 0066 006d 007d 0007 007f 006f 003f 0006 005b'
	show vk1616 4321
	assert_lit vk1616 '0066 004f 005b 0006'
	show vk1638-led-key 12345678
	assert_ram vk1638-led-key '06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f 00'
}

test_backlight() {
	put /sys/class/backlight/vk1616/brightness 3
	assert_state vk1616 on=1 brightness=2
	put /sys/class/backlight/vk1616/brightness 0
	assert_state vk1616 on=0
}

test_leds() {
	show vk1638-led-key 12345678
	set -- /sys/class/leds/vk1638-led-key:*
	assert_eq $# 8 LEDs
	put "$1/brightness" 1
	put "$8/brightness" 1
	assert_ram vk1638-led-key '06 01 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f 01'
}

test_framebuffer() {
	printf '\001\002\004\010\020\040\100\200' >/dev/fb0 || fail "cannot write /dev/fb0"
	settle
	assert_ram vk16k33-adafruit-8x8 '80 00 01 00 02 00 04 00 08 00 10 00 20 00 40 00'
}

test_keys() {
	local device

	device=$(event_device vk1638-led-key)
	exec 3<"$device"
	hold vk1638-led-key 2,0
	hold vk1638-led-key
	# Each 24-byte event ends in its type, code and value; type 1 is a key.
	assert_eq "$(timeout 5 dd bs=24 count=6 status=none <&3 | od -An -v -tu2 -w24 |
		awk '$9 == 1 { printf "%s=%s ", $10, $11 }')" '704=1 704=0 ' events
}
