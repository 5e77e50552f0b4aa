# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: parts modes tm16xx
#
# All 19 chips. A name such as vk1628-5 is that chip told to scan five grids.

# Name, module, grids, usable segments, and the RAM that lights the four corners
chips() {
	local part

	cat <<-END
		vk16k33 vk16k33 8 ffff 01 80 00 00 00 00 00 00 00 00 00 00 00 00 01 80
		vk16d32 vk16d32 12 00ff 81 00 00 00 00 00 00 00 00 00 00 81
		vk16d33 vk16d32 16 00ff 81 00 00 00 00 00 00 00 00 00 00 00 00 00 00 81
		vk1616 vk1616 4 007f 41 00 00 00 00 00 41
		vk1618-4 vk1616 4 381f 01 20 00 00 00 00 01 20
		vk1618-5 vk1616 5 181f 01 10 00 00 00 00 00 00 01 10
		vk1618-6 vk1616 6 081f 01 08 00 00 00 00 00 00 00 00 01 08
		vk1618 vk1616 7 001f 11 00 00 00 00 00 00 00 00 00 00 00 11
		vk1620-4 vk1616 4 30ff 01 20 00 00 00 00 01 20
		vk1620-5 vk1616 5 10ff 01 10 00 00 00 00 00 00 01 10
		vk1620 vk1616 6 00ff 81 00 00 00 00 00 00 00 00 00 81
		vk1624-4 vk1616 4 3fff 01 20 00 00 00 00 01 20
		vk1624-5 vk1616 5 1fff 01 10 00 00 00 00 00 00 01 10
		vk1624-6 vk1616 6 0fff 01 08 00 00 00 00 00 00 00 00 01 08
		vk1624 vk1616 7 07ff 01 04 00 00 00 00 00 00 00 00 00 00 01 04
		vk1629 vk1629b 8 ffff 01 80 00 00 00 00 00 00 00 00 00 00 00 00 01 80
		vk1629a vk1629b 8 ffff 01 80 00 00 00 00 00 00 00 00 00 00 00 00 01 80
		vk1629b vk1629b 8 3fff 01 20 00 00 00 00 00 00 00 00 00 00 00 00 01 20
		vk1629c vk1629b 8 7fff 01 40 00 00 00 00 00 00 00 00 00 00 00 00 01 40
		vk1629d vk1629b 8 0fff 01 08 00 00 00 00 00 00 00 00 00 00 00 00 01 08
		vk1638 vk1629b 8 03ff 01 02 00 00 00 00 00 00 00 00 00 00 00 00 01 02
		vk1s38a vk1629b 8 00ff 81 00 00 00 00 00 00 00 00 00 00 00 00 00 81
		vk6932 vk1629b 16 00ff 81 00 00 00 00 00 00 00 00 00 00 00 00 00 00 81
	END
	for part in vk1628 vk1668 vk1s68c vk1q68d; do
		cat <<-END
			$part-4 vk1616 4 3bff 01 20 00 00 00 00 01 20
			$part-5 vk1616 5 1bff 01 10 00 00 00 00 00 00 01 10
			$part-6 vk1616 6 0bff 01 08 00 00 00 00 00 00 00 00 01 08
			$part vk1616 7 03ff 01 02 00 00 00 00 00 00 00 00 00 00 01 02
		END
	done
}

# each_chip FUNCTION: calls it with the table's columns in variables
each_chip() {
	chips >/tmp/chips
	while read -r name module grids mask ram; do
		"$1"
	done </tmp/chips
}

# words FIRST MIDDLE LAST: sets $words to one for each of $grids
words() {
	local n=2

	words=$1
	while [ $((n += 1)) -le "$grids" ]; do
		words="$words $2"
	done
	words="$words $3"
}

# loads NAME MODULE: the device's modalias alone asks for that module
loads() {
	local alias

	read -r alias <"$VINKA/$1/device/modalias"
	assert_match "$(modprobe -D "$alias")" "*/$2.ko*" "modules for $alias"
}

check_identity() {
	assert_file "$VINKA/$name/chip" "${name%-*}"
	case $name in
	*-*) ;;
	*) loads "$name" "$module" ;;
	esac
}

test_each_part_loads_its_module() {
	each_chip check_identity
}

check_corners() {
	local top=$((0x8000)) corners

	while [ $((0x$mask & top)) = 0 ]; do
		top=$((top >> 1))
	done
	corners=$(printf %04x $((top | 1)))
	words "$corners" 0000 "$corners"
	put "$VINKA/$name/raw" "$words"
	assert_ram "$name" "$ram"
	assert_file "$SIM/$name/lit" "$words"
}

test_corner_leds() {
	each_chip check_corners
}

check_mask() {
	local bit=1

	words "$mask" "$mask" "$mask"
	assert_file "$VINKA/$name/raw_mask" "$words"
	put "$VINKA/$name/raw" "$words"
	assert_file "$SIM/$name/lit" "$words"

	while [ $((bit *= 2)) -le $((0x8000)) ]; do
		[ $((0x$mask & bit)) = 0 ] || continue
		printf '%x\n' $bit 2>/dev/null >"$VINKA/$name/raw" &&
			fail "$name accepted the missing segment $bit"
	done
	assert_file "$VINKA/$name/raw" "$words"
}

test_every_led_lights_and_no_hole_is_accepted() {
	each_chip check_mask
}

# Each key is held alone: its place, then the bytes on the wire. Codes count up from 704.
test_corner_keys() {
	local names name keys key code

	while IFS=: read -r names keys; do
		for name in $names; do
			listen "$name"
			code=704
			for key in $keys; do
				hold "$name" "${key%=*}"
				assert_match "$(tail -n 1 "$SIM/$name/log" | tr -d ' ')" "*r${key#*=}" \
					"$name: key data"
				hold "$name"
				assert_events "+$code -$code" "$name ${key%=*}"
				code=$((code + 1))
			done
			stop_listening
		done
	done <<-END
		vk16k33: 0,0=010000000000 0,2=000000000100 12,0=001000000000 12,2=000000000010
		vk1618: 0,0=020000 0,4=000002
		vk1628 vk1668 vk1s68c vk1q68d: 0,0=0100000000 0,9=0000000008 1,0=0200000000 1,9=0000000010
		vk1629 vk1629d: 0,0=08000000 0,7=00000080 3,0=01000000 3,7=00000010
		vk1629b: 0,0=08000000 0,7=00000080 1,0=04000000 1,7=00000040
		vk1629c: 0,0=08000000 0,7=00000080
		vk1638 vk1s38a: 0,0=04000000 0,7=00000040 2,0=01000000 2,7=00000010
	END
}

test_chips_without_keys_have_no_keys_file() {
	local name

	for name in vk16d32 vk16d33 vk1616 vk1620 vk1624 vk1629a vk6932; do
		assert_file "$VINKA"/$name/status ok
		[ ! -e "$VINKA"/$name/keys ] || fail "$name has a keys file"
	done
}

test_the_mode_follows_the_wiring() {
	local name grids lit

	while read -r name grids lit; do
		assert_state "$name" grids="$grids"
		show "$name" 8
		assert_lit "$name" "$lit"
	done <<-END
		one-digit 4 007f
		anode 7 0200 0200 0200 0200 0200 0200 0200
		icon-on-grid5 5 007f
		shared-as-segs 4 0000 0000 0000 181f
	END
}

test_tm16xx_nodes() {
	local name module

	while read -r name module; do
		loads "$name" "$module"
		show "$name" 1234
		put "/sys/class/leds/$name::usb/brightness" 1
		assert_lit "$name" '0006 005b 004f 00e6'
		assert_state "$name" brightness=1
		listen "$name"
		hold "$name" 1,2
		hold "$name"
		assert_events '+704 -704' "$name"
		stop_listening
	done <<-END
		tm1628 vk1616
		tm1638 vk1629b
		fd628 vk1616
		pt6964 vk1616
		aip1628 vk1616
	END
}

# Segments 5 to 7 are SEG12 to SEG14, bits 3 to 5 of a grid's second byte.
test_tm1618_numbering() {
	local name

	for name in tm1618 aip1618; do
		show $name 1248
		put "/sys/class/leds/$name::led-3-7/brightness" 1
		assert_ram $name '06 00 1b 10 06 18 1f 38'
		assert_file "$VINKA/$name/raw_mask" '00ff 00ff 00ff 00ff'
		listen $name
		hold $name 0,4
		hold $name
		assert_events '+704 -704' $name
		stop_listening
	done
}

test_tm1620() {
	show tm1620 1248
	assert_ram tm1620 '06 00 5b 00 66 00 7f 00'
}
