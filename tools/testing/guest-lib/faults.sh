# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034
#
# Helpers for the displays of overlays/faults.dtso and the panels of signs.dtso.
# Source lib.sh first.

# The displays whose bus reports errors, then all, then those with keys
CHECKED='k33 polled matrix d32 v16 v29'
ALL="$CHECKED timed"
CHECKED_KEYPADS='k33 polled matrix v29'

PANELS='sign wall'
SIGN_TILES='sign-0 sign-1 sign-2 sign-3'
TILES="$SIGN_TILES wall-0 wall-1 wall-2 wall-3 wall-4 wall-5"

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
	local text=123 pixels='\006\133\117' icon=0 brightness=3 fb

	[ "$2" = old ] || text=456 pixels='\146\155\175' icon=1 brightness=6
	if [ "$1" = matrix ]; then
		for fb in "$VINKA"/matrix/device/graphics/fb*; do
			# shellcheck disable=SC2059
			printf "$pixels" >"/dev/${fb##*/}" || fail "cannot write to the framebuffer"
		done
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
		(at = index($0, from)) {
			text = text (text ? "; " : "") substr($0, at + length(from))
		}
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
	set_file "$1" rotation 0
	set_file "$1" mirror 0
	set_file "$1" "device/backlight/$1/bl_power" 0
	set_file "$1" "device/leds/$1::led-3-0/trigger" none
}

# probe_again NAME: ends its fault, and binds it unless it is bound
probe_again() {
	local device

	sim_fault "$1" none
	[ ! -e "$VINKA/$1" ] || return 0
	device=$(device_of "$1")
	echo "${device##*/}" >"$device/subsystem/drivers_probe"
}

# survive_stress SECONDS PAUSE_US RELOADS: afterwards every display must work
survive_stress() {
	modprobe -q ledtrig-timer
	# shellcheck disable=SC2086
	stress 1 "$@" $ALL || fail "the stress went wrong"

	each "$ALL" probe_again
	each "$ALL" tidy
	start_over
}

# Whatever was written to their files, the panels can show a picture again.
assert_panels_work() {
	local name

	for name in $SIGN_TILES; do
		set_file "$name" "device/leds/$name::led-3-0/trigger" none
		set_file "$name" "device/leds/$name::led-3-0/brightness" 0
	done
	for name in $PANELS; do
		set_file "$name" "device/backlight/$name/bl_power" 0
	done
	model-panels 1 0 || fail "a panel does not work"
}

# panels_survive_stress SECONDS PAUSE_US RELOADS
panels_survive_stress() {
	modprobe -q ledtrig-timer
	each "$TILES" probe_again
	# shellcheck disable=SC2086
	stress 3 "$@" $PANELS || fail "the stress went wrong"

	each "$TILES" probe_again
	assert_panels_work
}
