# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: jobs
#
# vinkactl keys --once, --timeout and --long.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

export VINKA_DISPLAY=clock

test_one_key() {
	start vinkactl keys --once >/tmp/keys
	sleep 100
	hold clock 0,1
	assert_file /tmp/keys 'press BTN_TRIGGER_HAPPY2 705'
	hold clock
	ends 0 'after the release'
	assert_eq "$(wc -l </tmp/keys)" 1 lines
}

test_a_loop_sees_a_press_once() {
	start sh -c 'while vinkactl keys --once --timeout 2s; do :; done' >/tmp/keys 2>/dev/null
	hold clock 0,0
	sleep 0.2
	hold clock
	sleep 2
	assert_eq "$(cat /tmp/keys)" 'press BTN_TRIGGER_HAPPY1 704'
}

test_a_key_that_stays_down() {
	hold clock 0,0
	assert_eq "$(vinkactl keys --once)" 'press BTN_TRIGGER_HAPPY1 704'
	hold clock
}

test_no_key_comes() {
	start vinkactl keys --once --timeout 5s 2>/tmp/keys
	sleep 4.6
	runs 'before 5 s'
	ends 1 'after 5 s'
	assert_file /tmp/keys 'vinkactl: no key was pressed within 5s'
	assert_fails 2 'goes with --once' vinkactl keys --timeout 5s
}

test_long_presses() {
	start vinkactl keys --long 1s >/tmp/keys
	tap clock 0,0
	hold clock 0,1
	sleep 0.3
	hold clock 0,1 0,2
	sleep 0.5
	assert_eq "$(tail -n 1 /tmp/keys)" 'long BTN_TRIGGER_HAPPY2 705' 'while it is down'
	sleep 3
	hold clock
	assert_eq "$(cut -d ' ' -f 1,3 /tmp/keys | xargs)" "press 704 release 704 press 705\
 press 706 long 705 long 706 release 705 release 706"
}

test_one_key_short_or_long() {
	for case in 0.5=press 1.5=long; do
		start vinkactl keys --once --long 1s --timeout 1s >/tmp/keys
		hold clock 0,0
		sleep "${case%=*}"
		hold clock
		ends 0 "$case"
		assert_eq "$(cat /tmp/keys)" "${case#*=} BTN_TRIGGER_HAPPY1 704"
	done
}

test_on_a_panel() {
	start vinkactl -d bars keys --once --long 1s >/tmp/keys
	hold bars-1 0,0
	sleep 1
	hold bars-1
	ends 0 'after the release'
	assert_file /tmp/keys 'long KEY_DOWN 108 bars-1'
}
