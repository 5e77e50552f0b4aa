# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# machine: pc
#
# The mock CP2112 itself: its names, and its LED&KEY with the pins moved by hand.

# shellcheck source=tools/testing/guest-lib/adapters.sh
. /testing/guest-lib/adapters.sh

# Sets $stb, $clk and $dio to the pins' folders.
take_pins() {
	local base pin

	plug cp2112
	read -r base <"$(echo "${bus%/*}"/gpio/gpiochip*/base)"
	for pin in 2 3 4; do
		put /sys/class/gpio/export $((base + pin))
		echo high >/sys/class/gpio/gpio$((base + pin))/direction
	done
	stb=/sys/class/gpio/gpio$((base + 2))
	clk=/sys/class/gpio/gpio$((base + 3))
	dio=/sys/class/gpio/gpio$((base + 4))
}

# send BYTE [BITS]
send() {
	local bit

	for bit in $(seq 0 $((${2:-8} - 1))); do
		echo 0 >"$clk/value"
		echo $((0x$1 >> bit & 1)) >"$dio/value"
		echo 1 >"$clk/value"
	done
}

frame() {
	local byte

	echo 0 >"$stb/value"
	for byte; do
		send "$byte"
	done
	echo 1 >"$stb/value"
}

# read_keys BYTES: prints them.
read_keys() {
	local bit level byte=0

	echo 0 >"$stb/value"
	send 42
	echo in >"$dio/direction"
	for bit in $(seq $((8 * $1))); do
		echo 0 >"$clk/value"
		echo 1 >"$clk/value"
		read -r level <"$dio/value"
		byte=$((byte >> 1 | level << 7))
		[ $((bit % 8)) != 0 ] || printf '%02x\n' $byte
	done | xargs
	echo 1 >"$stb/value"
	echo high >"$dio/direction"
}

assert_violation() {
	assert_eq "$(grep . $SIM/chip/violations | uniq)" "vk1638: $1" violations
	: >$SIM/chip/violations
}

test_serial_number_and_port() {
	plug -s 00A1B2C3 -p usb-0000:00:14.0-4.2/input0 cp2112
	assert_fields "${bus%/*}/uevent" HID_UNIQ=00A1B2C3 HID_PHYS=usb-0000:00:14.0-4.2/input0
}

test_lights() {
	take_pins
	frame 40
	frame c0 06 01 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f fd
	assert_lit led-key 0000 'while off'
	frame 8b
	assert_lit led-key '0106 005b 004f 0066 006d 007d 0007 017f'
	assert_state led-key on=1 brightness=3
	frame 44
	frame c2 01 3f
	assert_lit led-key '0106 003f 004f 0066 006d 007d 0007 017f' 'a fixed address'
}

# S1 and S6, and then K1 with KS8
test_keys() {
	take_pins
	hold led-key 2,0 2,3
	assert_eq "$(read_keys 4)" '01 10 00 00'
	assert_file $SIM/led-key/log 'w 42 r 01 10 00 00'
	hold led-key 0,7
	assert_eq "$(read_keys 4)" '00 00 00 40'
}

test_notices_mistakes() {
	take_pins
	echo 0 >"$stb/value"
	send 40 7
	echo 1 >"$stb/value"
	assert_violation 'a frame of 7 bits'
	frame cf 00 00
	assert_violation 'data beyond the RAM'
	frame 42 ff
	assert_violation 'DIO is driven high while the chip pulls it low'
	frame c0 00
	assert_violation 'data while set to read keys'
	read_keys 5 >/dev/null
	assert_violation 'a read of more than 4 bytes'
}
