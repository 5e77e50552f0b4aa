# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# What a user gets from a display, as lines to compare. Source lib.sh first.

# A process is dear in this guest, so the loops use built-in commands alone.
# fact WHAT FILE
fact() {
	local value

	[ -e "$2" ] || return 0
	read -r value <"$2"
	echo "$subject $name: $1 $value"
}

files() {
	local file

	for file in ./* device/linedisp.*/* device/backlight/*/*; do
		[ ! -f "$file" ] || echo "$subject $name: has ${file#device/linedisp.*/}"
	done
	for file in chip num_chars raw_mask refresh_ms device/power/wakeup device/backlight/*/*brightness; do
		fact "$file" "$file"
	done
	fact size device/graphics/*/virtual_size
	fact 'key codes' device/input/*/capabilities/key
}

# The fonts of matrices are no part of a promise; their wiring is.
picture() {
	local file digits

	if [ -e device/graphics ]; then
		for file in device/graphics/*; do
			printf '\001\003\007\017\037\077\177\200' >"/dev/${file##*/}"
		done
	elif [ -e message ]; then
		read -r digits <num_chars
		printf "%.${digits}s\n" 1234567890123456 >message
	fi
	for file in device/leds/*/brightness; do
		[ ! -e "$file" ] || { echo 1 >"$file" && fact "$file adds up to" frame; }
	done
	settle
	fact lights "$SIM/$name/lit"
	while read -r file; do
		echo "$subject $name: chip $file"
	done <"$SIM/$name/state"
}

# A key in each of the first rows that the chip has
keys() {
	local key keys=

	[ -e device/input ] || return 0
	listen "$name"
	for key in 0,0 1,1 2,2; do
		echo "$keys $key" 2>/dev/null >"$SIM/$name/keys" && keys="$keys $key"
	done
	sleep 0.1
	stop_listening
	while read -r key; do
		echo "$subject $name: event $key"
	done </tmp/events
}

# print_facts SUBJECT: of the one display there is
print_facts() {
	subject=$1
	cd "$VINKA"/* || fail "$subject gives no display"
	name=${PWD##*/}
	files
	picture
	keys
}
