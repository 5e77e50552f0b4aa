# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# For the machine pc: mock USB adapters, and what must hold through each of them.
# The chip's files are like a simulated chip's, so the helpers of lib.sh work.

SIM=/run/mock

# await COMMAND...: until it succeeds, for at most a minute of the guest's time
await() {
	local tries=600

	until "$@"; do
		[ $((tries -= 1)) != 0 ] || fail "never true: $*"
		sleep 0.1
	done
}

# Sets $bus.
adapter_is_there() {
	coldplug
	for bus in /sys/bus/hid/devices/*/i2c-*; do
		[ -e "$bus/new_device" ] || return
	done
}

# plug [-s SERIAL] [-p PHYS] ADAPTER: until unplug, or the test's end. Its I2C chip
# is named "chip". A CP2112 also has "led-key", with STB, CLK and DIO on GPIO 2, 3 and 4.
plug() {
	mkdir -p $SIM/chip $SIM/led-key
	rm -f $SIM/chip/keys $SIM/chip/fault $SIM/chip/log $SIM/led-key/*
	case $* in
	*cp2112*) set -- -g $SIM/led-key "$@" ;;
	esac
	mock-adapter "$@" $SIM/chip &
	mock=$!
	trap unplug EXIT
	await adapter_is_there
	# The bus appears before its adapter's probe ends. This write waits for that.
	put "${bus%/*}/power/control" auto
}

# Returns once the kernel has removed the adapter and all that is behind it.
unplug() {
	trap - EXIT
	kill "$mock"
	wait "$mock" 2>/dev/null
	return 0
}

# Tells the kernel of the chip, as usage.md does, and sets $name and $display.
declare_chip() {
	name=${bus##*-}-0070
	display=$VINKA/$name
	put "$bus/new_device" 'vk16k33 0x70'
	coldplug
	settle
}

attach() {
	plug "$1"
	declare_chip
	assert_file "$display/status" ok
}

# assert_log TRANSFERS: since the last call, as "w 21; w 00 06"
assert_log() {
	assert_eq "$(awk '{ printf "%s%s", sep, $0; sep = "; " }' $SIM/chip/log)" "$1" transfers
	: >$SIM/chip/log
}

status_is() {
	[ "$(cat "$display/status")" = "$1" ]
}

lights() {
	attach "$1"
	assert_log 'w 21; w a0; w 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00; w ef; w 81'

	put "$display/raw" '6 5b 0 0 0 0 0 8001'
	assert_lit chip '0006 005b 0000 0000 0000 0000 0000 8001'
	assert_log 'w 00 06 00 5b; w 0e 01 80'
	put "/sys/class/backlight/$name/brightness" 4
	assert_log 'w e3'

	put "$bus/delete_device" 0x70
	assert_log 'w 80; w 20'
}

# reads_keys ADAPTER TRANSFERS: those of a read that finds the three keys
reads_keys() {
	attach "$1"
	assert_file "$display/keys" ''
	hold chip 0,0 8,1 12,2
	: >$SIM/chip/log
	assert_file "$display/keys" '0,0 8,1 12,2'
	assert_log "$2"
	hold chip
	assert_file "$display/keys" ''
	assert_file "$display/status" ok
}

recovers_from_a_nak() {
	attach "$1"
	sim_fault chip absent
	put "$display/raw" 3f
	await status_is error
	assert_lit chip 0000

	sim_fault chip none
	await status_is ok
	assert_lit chip 003f
}

recovers_from_a_nak_of_a_key_read() {
	attach "$1"
	sim_fault chip absent
	! cat "$display/keys" 2>/dev/null || fail "the keys of an absent chip were read"
	assert_file "$display/status" error

	sim_fault chip none
	await status_is ok
	hold chip 3,1
	assert_file "$display/keys" 3,1
}

# With a write on its way, the refresh running, and files held open.
survives_unplugging() {
	attach "$1"
	put "$display/refresh_ms" 100
	put "$display/blink_ms" 500
	exec 4<"$display/keys" 5>"$display/raw"
	kill -STOP "$mock"
	echo 7f >&5
	sleep 0.01
	kill -KILL "$mock"
	unplug 2>/dev/null

	assert_eq "$(ls "$VINKA")$(ls /sys/class/backlight)" '' 'what is left'
	! cat <&4 2>/dev/null || fail "keys can still be read"
	! echo 1 2>/dev/null >&5 || fail "raw can still be written"
	# Longer than any retry that might have been left behind.
	sleep 2
	rmmod vk16k33 || fail "the driver is still in use"

	attach "$1"
	put "$display/raw" 6
	assert_lit chip 0006
}
