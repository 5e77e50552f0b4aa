# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: cost cost-panels
#
# Delays, beside the kernel's ht16k33. As tests they run in virtual time, where they
# show waits and nothing else. The benchmark runs them where the code counts too.

# shellcheck source=tools/testing/guest-lib/figures.sh
. /testing/guest-lib/figures.sh

# first_byte WORK HOW TARGET
first_byte() {
	report "$1" us "$(measure "$2" matrix "$(framebuffer_of matrix)")" \
		"$(measure "$2" peer-matrix "$(framebuffer_of peer-matrix)")" 0 "$3"
}

test_framebuffer_delays() {
	first_byte 'Framebuffer: write to first byte' write 999
	first_byte 'Framebuffer: mmap and fsync to first byte' fsync 999
	first_byte 'Framebuffer: mmap alone to first byte' mmap 20000
}

# A key read is 9 bytes of 9 clocks, and two STARTs.
test_key_delay() {
	set -- "$(device_of peer-matrix)"/input/*/event*
	report 'INT to input event' us "$(measure key matrix "$(event_device matrix)")" \
		"$(measure key peer-matrix "/dev/input/${1##*/}")" 829 999
}

# At 100 kHz a frame of 18 bytes takes 1630 us, and a write that waited for one byte 90.
test_a_burst() {
	local ours peer

	stop_the_peers_matrix
	ours=$(measure burst clock "$(text_of clock)" "$(event_device clock)") || fail "ours"
	peer=$(measure burst peer-clock "$(text_of peer-clock)") || fail "the peer"
	assert_lit clock '007f 007f 0000 007f 006f'
	# shellcheck disable=SC2086
	set -- $ours $peer
	report 'Burst of 10,000 writes: the longest write' us "$1" "$4" 0 20
	report 'Burst: from the last write to its text' us "$2" "$5" 0 3260
	report 'Burst: key events lost, of 10' events $((10 - $3)) - 0 0
}

# A tile gets 17 bytes of 9 clocks, and a START: 1540 us. The targets are 1.05 times
# eight of those, and 1.1 times one.
test_a_frame_on_eight_tiles() {
	report 'A frame on 8 tiles on one bus, first byte to last' us \
		"$(frame-time span one-bus)" - 12320 12936
	report 'The same on 8 buses' us "$(frame-time span eight-buses)" - 1540 1694
}

test_waiting_for_the_picture() {
	report 'FBIO_WAITFORVSYNC on 8 tiles on one bus: last byte to return' us \
		"$(frame-time vsync one-bus)" - 0 999
	report 'The same on 8 buses' us "$(frame-time vsync eight-buses)" - 0 999
}
