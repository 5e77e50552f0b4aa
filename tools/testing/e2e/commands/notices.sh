# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: jobs vk1638-led-key
#
# Texts that come and go: show --once and --for, clock --blink, and timer.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

export VINKA_DISPLAY=clock
clock=$VINKA/clock

text_settings() {
	cat "$clock/message" "$clock/scroll_gap" "$clock/scroll_count" "$clock/blink_ms" \
		"$clock/blink_only" | tr '\n' ,
}

# Five characters and a gap of four are nine steps of 0.5 s.
test_once_through() {
	show clock old
	start vinkactl show --once 12345
	assert_lit clock '0006 005b 0000 004f 0066'
	sleep 2
	assert_lit clock 006d 'the end, without the start'
	sleep 2.1
	runs 'in its last step'
	ends 0 'after the pass'
	assert_eq "$(text_settings)" 'old,0,0,0,,'
}

test_once_starts_a_text_that_is_scrolling_already() {
	show clock 12345
	sleep 1
	start vinkactl show --once 12345
	assert_lit clock '0006 005b 0000 004f 0066'
	sleep 4.1
	ends 0 'after the pass'
	assert_file "$clock/scrolling" 1 'the text from before'
}

test_once_keeps_a_gap_that_is_set() {
	put "$clock/scroll_gap" 1
	start vinkactl show --once 12345
	sleep 2.6
	ends 0 'after six steps'
	put "$clock/scroll_gap" 0
}

test_a_text_that_fits_stays_two_seconds() {
	show clock ''
	start vinkactl show --once 12
	sleep 1.6
	assert_lit clock '0006 005b'
	ends 0 'after 2 s'
	assert_lit clock 0000
}

test_each_line_has_its_turn() {
	start sh -c 'printf "1\n2\n" | vinkactl show --for 1s'
	assert_file "$clock/message" 1
	sleep 1
	assert_file "$clock/message" 2
	sleep 0.6
	ends 0 'after both'
}

test_a_notice_goes_over_a_clock() {
	date -s '2030-01-01 12:34:58' >/dev/null
	start vinkactl clock
	vinkactl show --for 3s door &
	sleep 2.5
	assert_file "$clock/message" door 'when the minute has changed'
	sleep 0.7
	assert_file "$clock/message" 12:35
}

test_notices_wait_for_each_other() {
	show clock old
	start vinkactl show --for 1s 1
	vinkactl show --for 1s 2 &
	sleep 0.5
	assert_file "$clock/message" 1
	sleep 0.7
	assert_file "$clock/message" 2
	wait $!
	assert_eq "$(text_settings)" 'old,0,0,0,,'
}

test_a_newer_text_outlasts_a_notice() {
	start vinkactl show --for 1s 1
	show clock new
	sleep 0.6
	ends 0 'after 1 s'
	assert_eq "$(text_settings)" 'new,0,0,0,,'
}

test_a_signal_gives_everything_back() {
	show clock old
	for signal in INT TERM; do
		for command in 'show --once 1234567' 'show --for 1h 1' 'timer 5m'; do
			# shellcheck disable=SC2086
			timeout -s $signal 1 vinkactl $command
			assert_eq "$(text_settings)" 'old,0,0,0,,' "$command after $signal"
		done
	done
	{ echo 1; sleep 3; } | timeout 2 vinkactl show --for 1s
	assert_eq $? 143 'while it waits for a line'
}

test_a_blinking_colon() {
	date -s '2030-01-01 12:34:00' >/dev/null
	start vinkactl clock --blink
	assert_lit clock '0006 005b 0002 004f 0066'
	sleep 0.5
	assert_lit clock '0006 005b 0000 004f 0066'
	stop
	assert_eq "$(text_settings)" ',0,0,0,,'
}

test_a_countdown() {
	start vinkactl timer 5m
	assert_file "$clock/message" 05:00
	sleep 1
	assert_file "$clock/message" 04:59
	sleep 298.6
	assert_file "$clock/message" 00:01
	ends 0 'at 0'
	assert_file "$clock/message" 00:00
}

test_a_timer_is_between_a_clock_and_a_notice() {
	date -s '2030-01-01 12:34:59' >/dev/null
	start vinkactl clock
	vinkactl timer 10 &
	sleep 1.1
	assert_file "$clock/message" 00:09
	vinkactl show --for 2s door &
	sleep 1.7
	assert_file "$clock/message" door
	sleep 0.5
	assert_file "$clock/message" 00:07
	sleep 7
	assert_file "$clock/message" 12:35
}

test_a_timer_fits_its_display() {
	for case in clock:1h30m=90:00 clock:1:30=01:30 'clock:2 Hours=02:00' clock:1,5min=01:30 \
		vk1638-led-key:1:02:03=01:02:03 square:90=90 square:10m=10; do
		time=${case#*:}
		start vinkactl -d "${case%%:*}" timer "${time%=*}"
		assert_file "$VINKA/${case%%:*}/message" "${time#*=}"
		assert_file "$VINKA/${case%%:*}/scrolling" 0 "$case"
		stop
	done
}

test_wrong_durations() {
	for time in 0 -5 5x 1:60 100h 1h30 5: ''; do
		assert_fails 2 "'$time' is no duration*1h30m" vinkactl timer "$time"
	done
	assert_fails 2 'how long' vinkactl timer
	assert_fails 2 "'soon' is no duration" vinkactl show --for soon 1
}

test_a_display_that_goes_ends_the_wait() {
	start vinkactl show --once 123456789 2>/tmp/error
	unbind clock
	ends 1 'after the unbind'
	assert_match "$(cat /tmp/error)" '*was the driver unloaded*'
}
