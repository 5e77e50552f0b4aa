# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vk16k33 first-owner
#
# The commands of hardware.md run, and tell the cases apart as it says.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh
# shellcheck source=tools/testing/guest-lib/manual.sh
. /testing/guest-lib/manual.sh

follow() {
	code_under hardware "$1" >/tmp/commands
	start sh -e /tmp/commands >/tmp/printed
}

test_the_ten_minute_check() {
	follow 'The ten-minute check'
	until [ "$(cat /sys/class/backlight/vk16k33/brightness "$VINKA/vk16k33/message" | xargs)" = \
		'1 12:34' ]; do
		runs 'before the keys'
		sleep 5
	done
	tap vk16k33 0,0
	ends 0 'the check'
	assert_match "$(cat /tmp/printed)" '*every LED*press BTN_TRIGGER_HAPPY1*== Findings*'
}

test_held_keys() {
	for case in repeat=long once=press; do
		put "$SIM/vk16k33/held_keys" "${case%=*}"
		follow 'Held keys on a VK16K33'
		hold vk16k33 0,0
		sleep 3
		hold vk16k33
		ends 0 "$case"
		assert_file /tmp/printed "${case#*=} BTN_TRIGGER_HAPPY1 704"
	done
}

test_the_upper_steps() {
	follow "The VK16D32's upper steps"
	sleep 25
	assert_state d32 current_ua=39375
	assert_lit d32 0001
	sleep 21
	assert_state d32 current_ua=70000
	wait "$started" || fail "status $?"
}

test_an_inferred_chip() {
	put "$SIM/v29c/keys" 0,5
	follow 'The inferred chips'
	wait "$started" || fail "status $?"
	assert_match "$(cat /tmp/printed)" '*grid 7: 0 1 * 14?*0,5?0,5*'
}
