# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Sourced by the guest's tests of vinkactl and the examples.

# ctl ARGUMENT...: vinkactl must succeed
ctl() {
	vinkactl "$@" || fail "vinkactl $*: status $?"
	settle
}

# assert_fails STATUS GLOB COMMAND...: GLOB is a part of what COMMAND prints
assert_fails() {
	local status="$1" glob="$2" printed

	shift 2
	printed=$("$@" 2>&1)
	assert_eq $? "$status" "status of $* ($printed)"
	assert_match "$printed" "*$glob*" "$*"
}

# finds NAME GLOB [WRONG]: doctor tells this and nothing else, without the word WRONG
finds() {
	local printed

	printed=$(vinkactl -d "$1" doctor 2>&1)
	assert_eq $? 1 "doctor's status ($printed)"
	assert_match "$printed" "*$1: $2*" doctor
	assert_eq "$(echo "$printed" | grep -c Fix:)" 1 "findings for $1"
	[ $# = 2 ] || ! echo "$printed" | grep -q "$3" || fail "'$3' in: $printed"
}

# start COMMAND...: runs it as $started until stop, or the test's end
start() {
	"$@" &
	started=$!
	trap stop EXIT
	sleep 0.3
}

stop() {
	kill "$started" 2>/dev/null
	wait "$started" 2>/dev/null
	settle
}

# tap NAME ROW,COL...: presses and releases each key in turn
tap() {
	local name="$1" key

	shift
	for key; do
		hold "$name" "$key"
		hold "$name"
	done
}

# Until the test's end, the board seems a Raspberry Pi with an empty config.txt.
pose_as_pi() {
	mkdir -p /boot/firmware/overlays
	: >/boot/firmware/config.txt
	printf 'raspberrypi,4-model-b\0' >/tmp/compatible
	mount --bind /tmp/compatible /sys/firmware/devicetree/base/compatible || fail "cannot pose"
	trap 'umount /sys/firmware/devicetree/base/compatible' EXIT
}

# Until the test's end, the computer seems to have no device tree.
pose_as_pc() {
	mount -t tmpfs none /sys/firmware/devicetree || fail "cannot pose"
	trap 'umount /sys/firmware/devicetree' EXIT
}

# as_nobody COMMAND
as_nobody() {
	echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
	su nobody -c "$1"
}

# ends STATUS WHAT: what was started ends by itself within 0.2 s
ends() {
	sleep 0.2
	! grep -qs '^State:.[RS]' "/proc/$started/status" || fail "$2: it runs on"
	wait "$started"
	assert_eq $? "$1" "$2: status"
}

# runs WHAT: what was started has not ended
runs() {
	grep -qs '^State:.[RS]' "/proc/$started/status" || fail "$1: it has ended"
}
