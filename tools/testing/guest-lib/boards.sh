# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Sourced in the guest by the tests of the shipped overlays. $board is the
# display's label.

board=

# assert_bytes BYTES [WHAT]: RAM holds BYTES and then only zeroes
assert_bytes() {
	local want="$1"

	while [ ${#want} -lt 47 ]; do
		want="$want 00"
	done
	assert_ram "$board" "$want" "${2-}"
	assert_state "$board" on=1
}

# assert_text TEXT BYTES
assert_text() {
	show "$board" "$1"
	assert_bytes "$2" "$1"
	show "$board" ''
}

# assert_bit ADDRESS.BIT WHAT: that bit of RAM is the only one set
assert_bit() {
	local bytes='' address=$((0x${1%.*}))

	while [ $((address -= 1)) -ge 0 ]; do
		bytes="00 $bytes"
	done
	assert_bytes "$bytes$(printf %02x $((1 << ${1#*.})))" "$2"
}

# switch VALUE LED...: LED is what follows the label in its name
switch() {
	local value="$1" led

	shift
	for led; do
		put "/sys/class/leds/$board:$led/brightness" "$value"
	done
}

# assert_led LED ADDRESS.BIT
assert_led() {
	switch 1 "$1"
	assert_bit "$2" "$1"
	switch 0 "$1"
}

# assert_indicators COLOUR ADDRESS.BIT...: of indicator-1 and on
assert_indicators() {
	local colour="$1" number=0 bit

	shift
	for bit; do
		number=$((number + 1))
		assert_led "$colour:indicator-$number" "$bit"
	done
}

# draw ROWS: writes the framebuffer, from hexadecimal bytes split by spaces
draw() {
	paint "$board" "$1"
}

# assert_pixel WIDTH HEIGHT X Y ADDRESS.BIT
assert_pixel() {
	local rows='' at=$((($4 * $1 + $3) / 8)) byte

	for byte in $(seq 0 $(($1 * $2 / 8 - 1))); do
		rows="$rows $(printf %02x $((byte == at ? 1 << $3 % 8 : 0)))"
	done
	draw "$rows"
	assert_bit "$5" "pixel $3,$4"
}

# press KEYS...: holds each set of "row,col" in turn. $events gets the key codes.
press() {
	local keys

	evread "$(event_device "$board")" >/tmp/events &
	settle
	sim_reset "$board"
	for keys; do
		hold "$board" "$keys"
		hold "$board"
	done
	kill $!
	wait
	events=$(grep -v @ /tmp/events | xargs)
}

# assert_buttons ROW,COL...: these are keys 1 and on
assert_buttons() {
	local want

	press "$@"
	want=$(seq 704 $((703 + $#)) | sed 's/.*/+& -&/' | xargs)
	assert_eq "$events" "$want" 'key events'
}

# assert_key_bytes KEYS BYTES PRESSES: what the chip sends, and the codes that it gives
assert_key_bytes() {
	press "$1"
	assert_match "$(sim_log "$board")" "*r $2*" "key data of $1"
	assert_match "$events" "$3 -*" "presses of $1"
}

# Two makers sell this wiring.
assert_quad_14seg() {
	assert_text 1234 '06 04 db 00 8f 00 e6 00'
	assert_text KMTZ '70 24 36 05 01 12 09 0c'
	assert_text '1.234.' '06 44 db 00 8f 00 e6 40'
}

# Both versions of the QYF module have these keys.
assert_qyf_keys() {
	assert_buttons 0,0 0,1 0,2 0,3 0,4 0,5 0,6 0,7 1,0 1,1 1,2 1,3 1,4 1,5 1,6 1,7
	assert_key_bytes 0,0 '04 00 00 00' +704
	assert_key_bytes 1,7 '00 00 00 20' +719
}
