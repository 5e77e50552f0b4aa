# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154,SC2086
# overlays: wired
#
# "vinkactl wire" on chips that it attaches itself, or that are attached.

# shellcheck source=tools/testing/guest-lib/attaching.sh
. /testing/guest-lib/attaching.sh

V18='vk1618 stb=gpiochip1:4 clk=PIN_26 dio=GPIO22 label=v18'
FOUR_PLAIN='4/7/all/none/none/24/bdf./yes'

# wire 'ANSWER/...' ARGUMENT...: sets $output
wire() {
	local answers="$1"

	shift
	output=$(cd /tmp && echo "$answers" | tr / '\n' | vinkactl wire "$@" 2>&1)
}

begin() {
	afresh
	rm -f /tmp/*.answers /tmp/out.dtso
}

test_from_nothing_to_saved() {
	begin
	wire "8/7/all/none/led1-8/2468 led2,4,6,8/bdf./yes/led3-4,7-8/led5-8/led/y/up/1,0//maybe/yes" \
		vk1638 stb=gpiochip1:2 clk=PIN_26 dio=GPIO22 label=left || fail "$output"
	assert_match "$output" "*shows 12345678*Save it as $SAVED/left.conf*Saved*"
	settle
	assert_lit left '0006 005b 004f 0066 006d 007d 0007 007f'
	[ ! -e /tmp/left.answers ] || fail 'the answers were left behind'

	detach_all
	attach --saved
	put /sys/class/leds/left::led-3/brightness 1
	show left 1.
	assert_lit left '0086 0000 0100'
	listen left
	tap left 1,0
	assert_events '+103 -103'
}

# Four digits on a VK1618 need segments 11 to 13, which only its last mode has.
test_every_scan_mode_is_tried() {
	local grids

	begin
	mkfifo /tmp/answers
	(cd /tmp && vinkactl wire $V18 <answers >said 2>&1) &
	exec 3>/tmp/answers
	for grids in '001f 001f 001f 001f 001f 001f 001f' '081f 081f 081f 081f 081f 081f' \
		'181f 181f 181f 181f 181f'; do
		sleep 1
		assert_lit v18 "$grids"
		echo no >&3
	done
	sleep 1
	assert_lit v18 '381f 381f 381f 381f'
	printf '%s\n' yes 4 7 all none none 24 bdf. 34 cdf eg. fg. yes none no >&3
	exec 3>&-
	wait $! || fail "$(cat /tmp/said)"
	settle
	assert_lit v18 '0006 101b 100f 1806' 1234
	assert_match "$(cat /tmp/said)" '*mode 4 of 4*0-4, 11-13*Not saved*attach --save'
	[ ! -e $SAVED/v18.conf ] || fail 'saved against the answer'
}

test_mode_is_chosen_undone_and_resumed() {
	begin
	wire no/no/no/no/5/2/dark/undo/3 $V18 && fail 'succeeded without all answers'
	assert_match "$output" "*lit the most*from 1 to 4*scans 6 grids*'undo' to go*scans 5 grids*"
	assert_nothing_left
	wire quit $V18
	assert_match "$output" '*after the 5 answers*scans 5 grids*'
}

test_matrix_and_overlay() {
	begin
	wire '8x8//r2,4,6,8/c1,3,5,7/r3478/r5-8/c1 c4-5 c8/c1,6-8/none/y/none' \
		vk16k33 bus=1 label=k33 -o /tmp/out.dtso || fail "$output"
	assert_match "$(vinkactl -d k33 list)" '* 8x8px *'
	assert_match "$(tr -s '\t\n' '  ' </tmp/out.dtso)" '*display@70*pixels = <0 7*'
	assert_match "$output" '*shows Hi*dtc -O dtb*'
}

test_attached_display_is_rewired() {
	begin
	attach vk16k33-adafruit-7seg bus=1 label=k33 --save
	wire "$FOUR_PLAIN/none/yes" -d k33 || fail "$output"
	assert_match "$output" "*Replace $SAVED/k33.conf*"
	detach_all
	attach --saved
	show k33 1234
	assert_lit k33 '0006 005b 004f 0066'
}

test_attached_display_is_put_back() {
	begin
	attach vk16k33-adafruit-7seg bus=1 label=k33
	show k33 12:34
	wire 4/7/quit -d k33 && fail 'succeeded without all answers'
	settle
	assert_lit k33 "$TWELVE_34" 'after quit'
	sleep 3 | (cd /tmp && timeout -s TERM 2 vinkactl -d k33 wire >/dev/null)
	settle
	assert_lit k33 "$TWELVE_34" 'after a signal'
}

test_refusals_change_nothing() {
	begin
	attach vk16k33-adafruit-7seg bus=1 label=k33
	show k33 12:34
	assert_fails 1 'taken' vinkactl wire vk16k33 bus=1 label=other
	assert_fails 1 "'k33' is taken" vinkactl wire vk16k33 bus=2 label=k33
	assert_fails 1 'no answer' vinkactl wire vk16k33 bus=3
	assert_fails 2 'which pin is clk' vinkactl wire vk1618 stb=gpiochip1:4
	assert_fails 1 'sudo' as_nobody 'vinkactl -d k33 wire'
	assert_fails 1 'cannot be saved' vinkactl -d fixed wire --save
	assert_eq "$(ls $CONFIG)" k33 folders
	assert_lit k33 "$TWELVE_34"
}

test_save_without_asking() {
	begin
	wire "$FOUR_PLAIN" vk16d32 bus=1 label=d32 --save || fail "$output"
	assert_match "$(cat $SAVED/d32.conf)" '*digit@3/segments 3 0 3 1 *'
}
