# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034
#
# Helpers for the displays of overlays/faults.dtso. Source lib.sh first.

# The displays whose bus reports errors, then all, then those with keys
CHECKED='k33 polled matrix d32 v16 v29'
ALL="$CHECKED timed"
CHECKED_KEYPADS='k33 polled matrix v29'

# What dress lights
OLD='0006 005b 004f 0000'
NEW='0066 006d 007d 0001'

# each NAMES COMMAND [ARGUMENT...]: runs COMMAND NAME ARGUMENT... for each name
each() {
	local each_name each_names="$1" each_command="$2"

	shift 2
	for each_name in $each_names; do
		"$each_command" "$each_name" "$@"
	done
}

# set_file NAME FILE VALUE: does not wait for the chip
set_file() {
	echo "$3" >"$VINKA/$1/$2" || fail "$1: $2 refused '$3'"
}

# dress NAME old|new: sets the picture, the icon and the brightness
dress() {
	local text=123 pixels='\006\133\117' icon=0 brightness=3

	[ "$2" = old ] || text=456 pixels='\146\155\175' icon=1 brightness=6
	if [ "$1" = matrix ]; then
		# shellcheck disable=SC2059
		printf "$pixels" >/dev/fb0 || fail "cannot write to the framebuffer"
	else
		set_file "$1" message $text
	fi
	set_file "$1" "device/leds/$1::led-3-0/brightness" $icon
	set_file "$1" "device/backlight/$1/brightness" $brightness
}

# assert_status NAME ok|error
assert_status() {
	assert_file "$VINKA/$1/status" "$2"
}

# assert_dressed NAME old|new [WHAT]
assert_dressed() {
	local lit="$OLD" step=2 state

	[ "$2" = old ] || lit=$NEW step=5
	assert_lit "$1" "$lit" "${3-}"
	# shellcheck disable=SC3045
	read -rd '' state <"$SIM/$1/state"
	assert_match "$state" "*brightness=${step}[!0-9]*" "$1 state${3:+ ($3)}"
	assert_status "$1" ok
}

# assert_blinking NAME: for 0.6 s, shows the new picture and darkness in turn
assert_blinking() {
	local lit seen=

	for _ in 1 2 3 4 5 6; do
		read -r lit <"$SIM/$1/lit"
		case $lit in
		"$NEW"*) seen=${seen}1 ;;
		*[1-9a-f]*) fail "$1 shows '$lit'" ;;
		*) seen=${seen}0 ;;
		esac
		sleep 0.1
	done
	assert_match "$seen$seen" '*01*' "$1 blinking"
}

release() {
	echo >"$SIM/$1/keys"
}

# Whatever the last test left: sound buses, no keys held, the old picture, and counters at zero
start_over() {
	each "$ALL" sim_fault none
	each "$CHECKED_KEYPADS timed" release
	each "$ALL" set_file blink_ms 0
	each "$ALL" set_file refresh_ms 10
	each "$ALL" dress old
	sleep 2
	each "$ALL" set_file refresh_ms 0
	sleep 0.2
	each "$ALL" assert_dressed old "at the start"
	each "$ALL" sim_reset
	echo "start of a test" >/dev/kmsg
}

# Last in its file: in User-Mode Linux a removed module leaves KASAN's red zones
# behind, and the next one to be loaded runs into them.
remove_modules() {
	rmmod vk16k33 vk16d32 spi_vinka_gpio vk1616 vk1629b vinka_3wire vinka_core ||
		fail "cannot remove the modules"
}

# assert_logged NAME LINES: the driver's lines since start_over, split by "; "
assert_logged() {
	local device

	device=$(readlink "$VINKA/$1/device")
	# The SPI core reports each failed transfer by itself.
	assert_match "$(dmesg | awk -v from=" ${device##*/}: " '
		/start of a test/ { text = "" }
		/SPI transfer failed/ { next }
		(at = index($0, from)) { text = text (text ? "; " : "") substr($0, at + length(from)) }
		END { print text }')" "$2" "$1 log"
}

# Needs kmemleak=on. It ignores what is under 5 s old, and what the first scan finds changed.
assert_no_leak() {
	# See boot() in tools/sim/uml.sh.
	! grep -qw kmemleak=off /proc/cmdline || skip "kmemleak does not work in this kernel"
	sleep 6
	# Or that sleep would be reported, while its memory waits for RCU.
	sleep 1
	for _ in 1 2; do
		echo scan >/sys/kernel/debug/kmemleak || fail "kmemleak is off"
	done
	assert_eq "$(cat /sys/kernel/debug/kmemleak)" '' "leaks"
}

# tidy NAME: undoes what start_over does not, after writes to every file
tidy() {
	set_file "$1" message ''
	set_file "$1" raw ''
	set_file "$1" align left
	set_file "$1" "device/backlight/$1/bl_power" 0
	set_file "$1" "device/leds/$1::led-3-0/trigger" none
}

# survive_stress SECONDS PAUSE_US RELOADS: afterwards every display must work
survive_stress() {
	local name device

	modprobe -q ledtrig-timer
	# shellcheck disable=SC2086
	stress 1 "$@" $ALL || fail "the stress went wrong"

	each "$ALL" sim_fault none
	for name in $ALL; do
		device=$(device_of "$name")
		echo "${device##*/}" >"$device/subsystem/drivers_probe"
	done
	each "$ALL" tidy
	start_over
}
