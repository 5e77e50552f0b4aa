# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034
#
# What both boots' tests share. The adapters are CP2112s, named by their serial
# numbers, and stay from test to test. Each has the chips NAME-clock and NAME-panel.

# shellcheck source=tools/testing/guest-lib/adapters.sh
. /testing/guest-lib/adapters.sh

SAVED=/etc/vinka-display
UNITS='vinka-display-attach@*.service'

# member COMMAND: as a user who is in the group vinka, and may use sudo
member() {
	setpriv --reuid member --regid member --init-groups sh -c "$1" ||
		fail "a member cannot run: $1"
}

# eventually ASSERTION...: within a minute of the guest's time
eventually() {
	local tries=120

	until ("$@") >/dev/null 2>&1 || [ $((tries -= 1)) = 0 ]; do
		sleep 0.5
	done
	"$@"
}

# child_of ADAPTER GLOB: prints the name of a device that it brought.
child_of() {
	local uevent

	uevent=$(grep -lsx "HID_UNIQ=$1" /sys/bus/hid/devices/*/uevent) &&
		find "${uevent%uevent}" -maxdepth 1 -name "$2" -printf '%f\n' | grep .
}

# plug_in ADAPTER PORT
plug_in() {
	rm -rf "$SIM/$1-clock" "$SIM/$1-panel"
	mkdir -p "$SIM/$1-clock" "$SIM/$1-panel"
	modprobe uhid
	# Like a real adapter, it waits for neither the CPU nor the disk.
	[ -e /run/mock-adapter ] || cp /usr/local/bin/mock-adapter /run
	chrt --fifo 1 /run/mock-adapter -s "$1" -p "usb-0000:00:14.0-$2/input0" \
		-g "$SIM/$1-panel" cp2112 "$SIM/$1-clock" &
	echo $! >"$SIM/$1.pid"
	await child_of "$1" 'gpiochip*' >/dev/null
}

is_gone() {
	! grep -qsx "HID_UNIQ=$1" /sys/bus/hid/devices/*/uevent
}

pull_out() {
	kill "$(cat "$SIM/$1.pid")"
	await is_gone "$1"
}

assert_displays() {
	assert_eq "$(find "$VINKA/" -mindepth 1 -printf '%f\n' 2>/dev/null | sort | xargs)" "$1" displays
}

assert_no_unit() {
	assert_eq "$(systemctl list-units --all --no-legend "$UNITS")" '' units
}

# Until udev, and all that it started, are done.
quiet() {
	udevadm settle
	eventually assert_no_unit
}

# journal PROGRAM: what it said in this boot
journal() {
	journalctl --sync
	journalctl --quiet --boot --output cat --identifier "$1"
}

runs() {
	journal systemd | grep vinka-display-attach@
}

# A member's text lights both displays of the adapter "ours".
both_work() {
	eventually assert_displays 'clock panel'
	eventually member "echo 12:34 >$VINKA/clock/message && echo 87654321 >$VINKA/panel/message"
	eventually assert_lit ours-clock '0006 005b 0002 004f 0066'
	eventually assert_lit ours-panel '007f 0007 007d 006d 0066 004f 005b 0006'
}
