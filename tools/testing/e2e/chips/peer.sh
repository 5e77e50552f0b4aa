# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: peer vk16k33-adafruit-7seg
#
# The kernel's own ht16k33 beside vk16k33: an outside check of the simulator,
# and parity with the kernel's linedisp.

# text_folder NAME: where the linedisp files of a simulated chip's device are
text_folder() {
	echo "$(device_of "$1")"/linedisp.*
}

test_only_the_kernels_linedisp_greets() {
	assert_match "$(cat "$(text_folder peer7)/message")" "Linux $(uname -r)*"
	assert_file "$(text_folder ours14)/message" ''
	assert_file "$(text_folder ours14)/num_chars" 4
}

test_the_kernels_driver_shows_the_right_digits() {
	put "$(text_folder peer7)/message" 1234
	assert_ram peer7 '06 00 5b 00 00 00 4f 00 66'
	assert_state peer7 on=1 brightness=15
	put "$(text_folder peer14)/message" KMTZ
	assert_ram peer14 '70 24 36 05 01 12 09 0c'
}

# step WHAT FILE TEXT: writes TEXT, as for printf, and prints all that a user could see
step() {
	local result=accepted

	# shellcheck disable=SC2059
	printf -- "$3" 2>/dev/null >"$folder/$2" || result=refused
	settle
	look "$1" "$result $(od -An -tx1 "$folder/$2" | xargs)"
}

# Only the digits' bytes: ht16k33 leaves the others as they powered up.
look() {
	echo "$1: ${2-} $(cut -d' ' -f"$bytes" "$SIM/$chip/ram")"
}

# transcript NAME RAM-BYTES MAP
transcript() {
	local chip="$1" bytes="$2" folder map n

	folder=$(text_folder "$1")
	# Linux 6.1 has the map one folder up.
	map=$folder/$3
	[ -e "$map" ] || map=$folder/../$3

	echo "defaults: $(cat "$folder/scroll_step_ms") $(md5sum <"$map")"
	step digits message '1234\n'
	step letters message 'AbC-\n'
	step spaces message ' 1 2\n'
	step no-newline message 5678

	step scroll message 'HELLO 1\n'
	sleep 0.2
	for n in 1 2 3 4 5 6 7; do
		sleep 0.5
		look "scroll-$n"
	done
	step stop scroll_step_ms '0\n'
	sleep 2
	look stopped
	step bad-step scroll_step_ms 'x\n'
	step long-while-stopped message '123456\n'
	step restart scroll_step_ms '500\n'
	step fits message '4321\n'
	step new-step scroll_step_ms '200\n'
	step faster message '987654\n'
	sleep 0.45
	look faster-2
	step same-again message '987654\n'

	step stop-again scroll_step_ms '0\n' >/dev/null
	step short message '12\n'
	step point message '12.34\n'
	step colon message '12:34\n'
	step utf-8 message '25°C\n'
	step crlf message '1234\r\n'
	step too-long message "$(printf '%04001d' 0)"
	step empty message '\n'

	step before-map message '1234\n'
	echo "short-map: $(echo x 2>/dev/null >"$map" || echo refused)"
	dd if=/dev/zero of="$map" bs="$(wc -c <"$map")" count=1 2>/dev/null
	settle
	look new-map "$(md5sum <"$map")"
	step after-map message '5678\n'
}

# parity PEER OURS RAM-BYTES MAP DIFFERENCES
parity() {
	local differences expected="$5"

	# A linedisp that has num_chars also pads, and starts to scroll as ours does.
	[ -e "$(text_folder "$1")/num_chars" ] || expected="restart short $expected"
	# shellcheck disable=SC2086
	expected=$(printf '%s\n' $expected | sort | xargs)

	put "$VINKA/$2/font" kernel
	transcript "$1" "$3" "$4" >/tmp/peer
	transcript "$2" "$3" "$4" >/tmp/ours
	differences=$(grep -vxFf /tmp/peer /tmp/ours | cut -d: -f1 | sort | xargs)
	[ "$differences" = "$expected" ] || diff /tmp/peer /tmp/ours
	assert_eq "$differences" "$expected" "steps that differ"
}

# Each difference is one that Documentation/text.md lists.
test_parity_on_7_segments() {
	parity peer7 vk16k33-adafruit-7seg 1,3,7,9 map_seg7 \
		'same-again point colon utf-8 crlf too-long empty new-map'
}

test_parity_on_14_segments() {
	parity peer14 ours14 1-8 map_seg14 \
		'same-again point colon utf-8 crlf too-long empty new-map'
}
