# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: cost cost-panels
#
# Traffic and wake-ups, in virtual time, beside the kernel's ht16k33 and
# spi-gpio. Debian has no kernel with tm16xx, so that figure is quoted.

# shellcheck source=tools/testing/guest-lib/figures.sh
. /testing/guest-lib/figures.sh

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

test_one_digit() {
	on_clocks 'One digit changes' 1234 1235 3
	report 'One digit of eight changes, three-wire' bytes \
		"$(text_bytes eight 12345678 12345679)" "$TM16XX" 2 2

	read -r _ <"$VINKA/eight/keys"
	sim_reset eight
	show eight 12345678
	report 'The same, just after a key read' bytes "$(sim_stat eight bytes)" "$TM16XX" 3 3
}

test_one_digit_of_a_panel() {
	show digits 12345678
	sim_reset digits-0
	report 'One digit of a panel changes: to its tile' bytes \
		"$(traffic digits-1 "$VINKA/digits/message" 12345678 12345679)" - 3 3
	report 'The same: to the other tile' bytes "$(sim_stat digits-0 bytes)" - 0 0
	assert_lit digits-1 '006d 007d 0007 006f'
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
		"$(traffic peer-matrix /sys/class/backlight/ht16k33-bl/brightness 8 9 transfers)" \
		1 1
	report 'Brightness step, three-wire' transfers \
		"$(traffic eight /sys/class/backlight/eight/brightness 3 4 transfers)" - 1 1
}

# Its 136 clocks take 136 us at 1 MHz; here the GPIOs and the code take no time.
test_a_full_frame_on_gpios() {
	local name full='101 101 101 101 101 101 101 101'

	for name in eight peer-host; do
		show $name ''
		traffic $name "$VINKA/$name/raw" 0 "$full" >/dev/null
		assert_stats $name bytes=17 transfers=1
	done
	assert_range "$(sim_stat eight wire_ns)" 136000 149999 "ns for the frame"
	report 'Broken timing figures in a 16-byte frame on GPIOs' faults \
		"$(sim_stat eight timing)" "$(sim_stat peer-host timing) (spi-gpio)" 0 0
}

# polled_keypad NAME WHAT READS BYTES: the limit is a read each default poll-interval
polled_keypad() {
	listen "$1"
	sim_reset "$1"
	sleep 10
	report "An open, polled keypad, $2: key reads" 'a second' \
		$(($(sim_stat "$1" key_reads) / 10)) - 1 "$3"
	report 'The same: traffic' 'bytes a second' $(($(sim_stat "$1" bytes) / 10)) - 1 "$4"
	stop_listening
}

test_a_polled_keypad_on_i2c() {
	polled_keypad polled VK16K33 33 300
}

test_a_polled_keypad_on_three_wires() {
	polled_keypad eight three-wire 100 500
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
	local name all ours none transfers=0 chips='clock matrix eight polled digits-0 one-bus-00'

	exec 3<"$(event_device clock)" 4<"$(event_device matrix)"
	for name in clock matrix eight polled digits one-bus; do
		show $name 1
	done
	for name in $chips; do
		sim_reset "$name"
	done
	put "$(text_of peer-clock)" 1234

	# Idle workers end after five minutes, which would count.
	sleep 700
	all=$(switches_in_100_s)
	# Only the matrix polls. Linux 6.1's linedisp would warn if the clock went too.
	stop_the_peers_matrix
	sleep 700
	ours=$(switches_in_100_s)
	for name in $chips; do
		transfers=$((transfers + $(sim_stat "$name" transfers)))
	done
	rmmod vk16k33 vk1629b || fail "cannot remove the drivers"
	sleep 700
	none=$(switches_in_100_s)

	report 'Idle with text, matrices and panels: traffic' transfers $transfers - 0 0
	report 'Idle: context switches' 'a second' $(((ours - none + 50) / 100)) \
		$(((all - ours + 50) / 100)) 0 0
	assert_range $((ours - none)) -10 10 "context switches in 100 s"
}
