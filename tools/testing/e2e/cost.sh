# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: cost
#
# Traffic, wake-ups and delays, in virtual time, beside the kernel's ht16k33 and
# spi-gpio. Debian has no kernel with tm16xx, so that figure is quoted.

# shellcheck source=tools/testing/bench/lib.sh
. /testing/bench/lib.sh

TM16XX='24 (tm16xx, quoted)'

# traffic NAME FILE FROM TO [COUNTER]: prints what the change puts on the bus
traffic() {
	put "$2" "$3"
	sim_reset "$1"
	put "$2" "$4"
	sim_stat "$1" "${5:-bytes}"
}

# text_bytes NAME FROM TO
text_bytes() {
	traffic "$1" "$(text_of "$1")" "$2" "$3"
}

# on_clocks WORK FROM TO FLOOR
on_clocks() {
	report "$1, VK16K33" bytes "$(text_bytes clock "$2" "$3")" \
		"$(text_bytes peer-clock "$2" "$3")" "$4" "$4"
}

framebuffer_of() {
	echo "/dev/$(ls "$(device_of "$1")/graphics")"
}

test_one_digit() {
	on_clocks 'One digit changes' 1234 1235 3
	report 'One digit of eight changes, three-wire' bytes \
		"$(text_bytes eight 12345678 12345679)" "$TM16XX" 2 2

	read -r _ <"$VINKA/eight/keys"
	sim_reset eight
	show eight 12345678
	report 'The same, just after a key read' bytes "$(sim_stat eight bytes)" "$TM16XX" 3 3
}

test_the_same_text() {
	on_clocks 'The same text again' 1234 1234 0
	report 'The same text again, three-wire' bytes \
		"$(text_bytes eight 12345678 12345678)" "$TM16XX" 0 0
}

test_the_cheapest_transfers() {
	on_clocks 'The first and last digits change' 1234 0230 6
	on_clocks 'Two neighbouring digits change' 1234 1200 5
}

test_a_brightness_step() {
	report 'Brightness step, VK16K33' transfers \
		"$(traffic matrix /sys/class/backlight/matrix/brightness 8 9 transfers)" \
		"$(traffic peer-matrix /sys/class/backlight/ht16k33-bl/brightness 8 9 transfers)" 1 1
	report 'Brightness step, three-wire' transfers \
		"$(traffic eight /sys/class/backlight/eight/brightness 3 4 transfers)" - 1 1
}

test_framebuffer_delays() {
	local ours peer

	ours=$(framebuffer_of matrix) peer=$(framebuffer_of peer-matrix)
	report 'Framebuffer write to first byte' us "$(measure write matrix "$ours")" \
		"$(measure write peer-matrix "$peer")" 0 999
	report 'Framebuffer mmap to first byte' us "$(measure mmap matrix "$ours")" \
		"$(measure mmap peer-matrix "$peer")" 0 20000
}

# A key read is 9 bytes of 9 clocks, and two STARTs.
test_key_delay() {
	set -- "$(device_of peer-matrix)"/input/*/event*
	report 'INT to input event' us "$(measure key matrix "$(event_device matrix)")" \
		"$(measure key peer-matrix "/dev/input/${1##*/}")" 829 999
}

test_a_full_frame_on_gpios() {
	local name full='101 101 101 101 101 101 101 101'

	for name in eight peer-host; do
		show $name ''
		traffic $name "$VINKA/$name/raw" 0 "$full" >/dev/null
		assert_stats $name bytes=17 transfers=1
	done
	report '16-byte frame on GPIOs at 1 MHz' us $(($(sim_stat eight wire_ns) / 1000)) \
		"$(($(sim_stat peer-host wire_ns) / 1000)) (spi-gpio)" 136 149
	report 'Broken timing figures in that frame' faults "$(sim_stat eight timing)" \
		"$(sim_stat peer-host timing) (spi-gpio)" 0 0
}

# At 100 kHz a frame of 18 bytes takes 1630 us, and a write that waited for one byte 90.
test_a_burst() {
	local ours peer

	ours=$(measure burst clock "$(text_of clock)" "$(event_device clock)") || fail "ours"
	peer=$(measure burst peer-clock "$(text_of peer-clock)") || fail "the peer"
	assert_lit clock '007f 007f 0000 007f 006f'
	# shellcheck disable=SC2086
	set -- $ours $peer
	report 'Burst of 10,000 writes: the longest write' us "$1" "$4" 0 20
	report 'Burst: from the last write to its text' us "$2" "$5" 0 3260
	report 'Burst: key events lost, of 10' events $((10 - $3)) - 0 0
}

switches_in_100_s() {
	local before

	sleep 10
	before=$(sed -n 's/^ctxt //p' /proc/stat)
	sleep 100
	echo $(($(sed -n 's/^ctxt //p' /proc/stat) - before))
}

# Last, since it takes the drivers away. The keypads on INT are open.
test_idle() {
	local name all ours none transfers=0

	exec 3<"$(event_device clock)" 4<"$(event_device matrix)"
	for name in clock matrix eight; do
		show $name 1
		sim_reset $name
	done
	put "$(text_of peer-clock)" 1234

	# Idle workers end after five minutes, which would count.
	sleep 700
	all=$(switches_in_100_s)
	# Only the matrix polls. Linux 6.1's linedisp would warn if the clock went too.
	put /sys/bus/i2c/drivers/ht16k33/unbind 11-0071
	sleep 700
	ours=$(switches_in_100_s)
	for name in clock matrix eight; do
		transfers=$((transfers + $(sim_stat $name transfers)))
	done
	rmmod vk16k33 vk1629b || fail "cannot remove the drivers"
	sleep 700
	none=$(switches_in_100_s)

	report 'Idle with text and a matrix: traffic' transfers $transfers - 0 0
	report 'Idle: context switches' 'a second' $(((ours - none + 50) / 100)) \
		$(((all - ours + 50) / 100)) 0 0
	assert_range $((ours - none)) -10 10 "context switches in 100 s"
}
