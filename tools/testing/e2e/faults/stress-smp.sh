# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults signs
# machine: qemu
# cmdline: slub_debug=FZP oops=panic
#
# Everything at once, on two CPUs and with freed memory poisoned; see guest/stress.c.

# shellcheck source=tools/testing/guest-lib/faults.sh
. /testing/guest-lib/faults.sh

# repeat TEXT COUNT
repeat() {
	awk -v text="$1" -v count="$2" 'BEGIN { while (count--) printf "%s", text }'
}

test_a_message_is_read_whole() {
	{ repeat A 3000; echo; } >/tmp/a
	{ repeat B 2500; echo; } >/tmp/b
	race 8 "$VINKA/k33/message" /tmp/a /tmp/b || fail "the race went wrong"
}

# The LED core takes a new trigger while it unregisters, and then keeps the freed LED.
test_a_trigger_set_during_unbind() {
	local trigger=/sys/class/leds/d32::led-3-0/trigger

	modprobe ledtrig-timer
	for _ in 1 2 3 4 5; do
		while echo timer; do :; done >$trigger 2>/dev/null &
		settle
		unbind d32
		wait
		bind || fail "d32 does not bind again"
		put $trigger timer
	done
}

test_everything_at_once_on_two_cpus() {
	survive_stress 25 1000 20
}

test_panels_while_their_tiles_come_and_go() {
	panels_survive_stress 12 1000 10
}
