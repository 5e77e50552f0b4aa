# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Assertions and helpers for the tests that run in the guest. NAME is a
# display's label, which also names its simulated chip.

SIM=/sys/kernel/debug/vinka-sim
VINKA=/sys/class/vinka

# Both end the test, so neither works inside $(...) or a pipeline.
fail() {
	echo "$*" >&2
	exit 1
}

skip() {
	echo "$*"
	exit 77
}

# assert_eq ACTUAL EXPECTED [WHAT]
assert_eq() {
	[ "$1" = "$2" ] || fail "${3:-value}: got '$1', expected '$2'"
}

# assert_match ACTUAL GLOB [WHAT]
assert_match() {
	# shellcheck disable=SC2254
	case $1 in
	$2) ;;
	*) fail "${3:-value}: got '$1', expected to match '$2'" ;;
	esac
}

# assert_range ACTUAL MIN MAX [WHAT]
assert_range() {
	if ! { [ "$1" -ge "$2" ] && [ "$1" -le "$3" ]; }; then
		fail "${4:-value}: got '$1', expected $2 to $3"
	fi
}

# assert_file FILE EXPECTED [WHAT]: compares the first line
assert_file() {
	local first=

	[ -r "$1" ] || fail "cannot read $1"
	IFS= read -r first <"$1"
	assert_eq "$first" "$2" "${3:-$1}"
}

# assert_lit NAME WORDS [WHAT]: grids after WORDS must be dark
assert_lit() {
	local lit='' want="$2"

	read -r lit <"$SIM/$1/lit"
	while [ ${#want} -lt ${#lit} ]; do
		want="$want 0000"
	done
	assert_eq "$lit" "$want" "$1 lit${3:+ ($3)}"
}

# assert_ram NAME BYTES [WHAT]: RAM starts with BYTES
assert_ram() {
	local ram=

	read -r ram <"$SIM/$1/ram"
	assert_match "$ram" "$2*" "$1 RAM${3:+ ($3)}"
}

# assert_fields FILE KEY=VALUE...
assert_fields() {
	local file="$1" pair

	shift
	for pair; do
		grep -qx "$pair" "$file" ||
			fail "$file: got '$(grep "^${pair%%=*}=" "$file")', expected '$pair'"
	done
}

# assert_state NAME KEY=VALUE..., assert_stats NAME KEY=VALUE...
assert_state() {
	local name="$1"

	shift
	assert_fields "$SIM/$name/state" "$@"
}

assert_stats() {
	local name="$1"

	shift
	assert_fields "$SIM/$name/stats" "$@"
}

# assert_refused FILE VALUE: the write fails and the file reads as before
assert_refused() {
	local before

	before=$(cat "$1") || fail "cannot read $1"
	if printf '%s\n' "$2" 2>/dev/null >"$1"; then
		fail "$1 accepted '$2'"
	fi
	assert_eq "$(cat "$1")" "$before" "$1 after refusing '$2'"
}

# Long enough for a driver to write a whole chip, shorter than a scroll step.
settle() {
	sleep 0.05
}

# put FILE VALUE: writes a line and lets it reach the chip
put() {
	printf '%s\n' "$2" >"$1" || fail "$1 refused '$2'"
	settle
}

# show NAME TEXT
show() {
	put "$VINKA/$1/message" "$2"
}

# fb_of NAME: prints /dev/fbN of a display or a panel
fb_of() {
	echo "/dev/$(ls "$VINKA/$1/device/graphics")"
}

# paint NAME BYTES: writes the framebuffer, from hexadecimal bytes
paint() {
	echo "$2" | xxd -r -p >"$(fb_of "$1")" || fail "$1 refused the picture"
	settle
}

# hold NAME [ROW,COL...]: holds exactly these keys, until a driver has seen them
hold() {
	local name="$1"

	shift
	put "$SIM/$name/keys" "$*"
	sleep 0.1
}

# sim_state NAME KEY, sim_stat NAME KEY: print one value
sim_state() {
	sed -n "s/^$2=//p" "$SIM/$1/state"
}

sim_stat() {
	sed -n "s/^$2=//p" "$SIM/$1/stats"
}

# sim_reset NAME: zeroes the counters and the log
sim_reset() {
	echo >"$SIM/$1/stats"
}

# sim_log NAME: the transfers without their times, as "w 21; w 00 06"
sim_log() {
	awk '{ sub(/^[0-9]+ [0-9]+ /, ""); printf "%s%s", sep, $0; sep = "; " }' "$SIM/$1/log"
}

# sim_fault NAME FAULT...
sim_fault() {
	local name="$1"

	shift
	echo "$*" >"$SIM/$name/fault" || fail "$name: no such fault: $*"
}

# device_of NAME: prints the I2C or SPI device of a simulated chip, bound or not
device_of() {
	local node uevent

	read -r node <"$SIM/$1/node"
	uevent=$(grep -lx "OF_FULLNAME=$node" /sys/bus/i2c/devices/*/uevent \
		/sys/bus/spi/devices/*/uevent 2>/dev/null)
	echo "${uevent%/uevent}"
}

# event_device NAME: prints /dev/input/eventN of the display's keypad
event_device() {
	local event

	for event in "$VINKA/$1"/device/input/input*/event*; do
		[ -e "$event" ] && echo "/dev/input/${event##*/}"
	done
}

# unbind NAME, then bind: detaches the driver and attaches it again
unbind() {
	unbound_device=$(readlink -f "$VINKA/$1/device")
	unbound_driver=$(readlink -f "$unbound_device/driver")
	echo "${unbound_device##*/}" >"$unbound_driver/unbind" || fail "cannot unbind $1"
}

# Returns the probe's success.
bind() {
	echo "${unbound_device##*/}" 2>/dev/null >"$unbound_driver/bind" && settle
}

# listen NAME: holds the keypad open until stop_listening, or the test's end
listen() {
	local device

	device=$(event_device "$1") || fail "$1 has no keypad"
	: >/tmp/events
	evread "$device" >>/tmp/events &
	listener=$!
	trap stop_listening EXIT
	settle
}

stop_listening() {
	kill "$listener" 2>/dev/null
	wait "$listener" 2>/dev/null
	return 0
}

# assert_events EVENTS [WHAT]: the key events since the last call, as "+704 -704"
assert_events() {
	local event events=

	while read -r event; do
		[ "${event#@}" != "$event" ] || events="${events:+$events }$event"
	done </tmp/events
	: >/tmp/events
	assert_eq "$events" "$1" "key events${2:+ ($2)}"
}
