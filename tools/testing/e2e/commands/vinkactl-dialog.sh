# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vinkactl-unwired vinkactl-shared
#
# "vinkactl wire" with typed-out answers, for real boards and for wrong input.
# host/vinkactl-wire.sh has the closed loop.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

# wire NAME ANSWER...: sets $output, and $overlay to the result on one line
wire() {
	local name="$1" status

	shift
	output=$(printf '%s\n' "$@" | vinkactl -d "$name" wire -o /tmp/out.dtso 2>&1)
	status=$?
	overlay=$(tr -s '\t\n' '  ' 2>/dev/null </tmp/out.dtso)
	return $status
}

afresh() {
	rm -f /tmp/out.dtso*
	wire "$@"
}

test_fourteen_segments_as_on_sparkfun() {
	afresh k33 4 14 3 2 '' 'bdfhjl 3.' 24 'cdg1ijk' 'efg1klm' 34a-m 'g2h-m' '3. :' yes '' ||
		fail "$output"
	assert_match "$overlay" '*reg = <1>; segments = <0 1>, <1 1>, <2 1>, <3 1>, <4 1>, <5 1>,'\
' <6 1>, <0 5>, <1 5>, <2 5>, <3 5>, <6 5>, <5 5>, <4 5>; colon = <0 8>; }*'
	assert_match "$overlay" '*<5 6>, <4 6>, <1 8>; }*' 'the one point'
}

test_matrix_as_on_adafruit() {
	afresh k33 8x8 '' r2,4,6,8 c1,3,5,7 r3478 r5-8 'c1 c4-5 c8' c1,6-8 none y none ||
		fail "$output"
	assert_match "$overlay" \
		'*width = <8>; height = <8>; pixels = <0 7>, <0 0>, <0 1>, *, <7 5>, <7 6>; }*'
}

test_led_and_key_is_guessed() {
	afresh spi 8 7 all none led1-8 '2468 LED2,4,6,8' BDF. yes led3-4,7-8 led5-8 led y 2 \
		2,0 skip '' || fail "$output"
	assert_match "$output" '*plain common-cathode*'
	assert_match "$overlay" \
		'*led@7,8 { reg = <7 8>; function = "led"; function-enumerator = <8>; }*'
	assert_match "$overlay" '*linux,keymap = < 0x020002c0 /\* *HAPPY1 \*/ >;*'
	assert_match "$overlay" '*<&spidev0>; __overlay__ { status = "disabled"; }*'
}

test_bad_answers_are_asked_again() {
	afresh d32 undo '' four -1 0x8 13x13 20 "$(printf %02000d 4)" "$(printf ' 4 \r')" 8 7 5 all \
		x '' a 'bell bell' all '' 9 1z 1: help 24 bdf. maybe y || fail "$output"
	for complaint in 'nothing to undo' 'needs an answer' 'Give a number' 'takes 169 LEDs' \
		'takes 140 LEDs' 'too long' 'Give 7 or 14' 'digits from 1 to 4' "'a' will not do" \
		"Two lights are called 'bell'" "has no '9'" "has no '1z'" "has no '1:'" "'yes' or 'no'"; do
		assert_match "$output" "*$complaint*"
	done
	assert_match "$overlay" '*reg = <3>; segments = <3 0>, <3 1>, *, <3 7>; }*'
}

test_bad_keys_are_asked_again() {
	afresh pins 0 '' 41 'KEY_UP,down' 0,1 0,1 enter 1,1 '' || fail "$output"
	assert_match "$output" "*that many keys*KEY_UP already*Press the key*"
	assert_match "$overlay" '*0x00010067 *0x0101006c *'
}

test_any_word_names_a_key() {
	afresh pins 0 '' 'set up */ btn_trigger_happy1' 0,0 0,1 0,2 0,3 '' || fail "$output"
	assert_match "$output" '*Press key 1, set (BTN_TRIGGER_HAPPY2)*'
	assert_match "$overlay" '*0x000002c1 *: set (BTN*0x00010067 *0x000202c2 *0x000302c0 *'
	assert_eq "$(grep -o '\*/' /tmp/out.dtso | wc -l)" 5 'ends of comments'
}

test_dp_is_the_point() {
	for answers in '24/b d f dp' '2a-dp 4a-gdp/bdfDP' '2,4a-g 2,4dp/1-4bdf,dp'; do
		afresh d32 4 7 all none none "${answers%/*}" "${answers#*/}" yes || fail "$output"
		assert_match "$overlay" '*reg = <3>; segments = <3 0>, *, <3 7>; }*' "$answers"
	done
}

test_corrected_answer_is_drawn() {
	afresh d32 1 7 none '' '' none a none none none b c abcdefg
	assert_match "$output" '*same as this picture*corrected*▄▄▄*▀▄▄▄▀*undo*same as this picture*'
}

test_scan_mode_is_told() {
	afresh shared dark
	assert_match "$output" '*7 grids with segments 0-4*dark*vinka,num-grids*'
	case $output in *'Every LED is lit'*) fail "$output" ;; esac
}

# advises GLOB: what wire says at its end
advises() {
	afresh d32 0 '' || fail "$output"
	assert_match "$output" "*Wrote /tmp/out.dtso*$1*"
}

test_next_steps_fit_the_system() {
	advises '-o out.dtbo*"Other boards"'
	mkdir -p /boot /etc/kernel/postinst.d
	: >/boot/armbianEnv.txt
	advises '-o /boot/overlay-user/out.dtbo*user_overlays='
	pose_as_pi
	advises '-o /boot/firmware/overlays/out.dtbo*dtoverlay=out in /boot/firmware/config.txt'

	mkdir -p /etc/flash-kernel /boot/firmware/current/overlays
	: >/boot/firmware/current/overlays/README
	printf '%s\n' os_prefix=current/ '[tryboot]' os_prefix=new/ >/boot/firmware/config.txt
	advises '-o /boot/firmware/current/overlays/out.dtbo*/etc/flash-kernel/dtbs/overlays'

	: >/boot/firmware/config.txt
	echo 'cat raspi-firmware-custom' >/etc/kernel/postinst.d/z50-raspi-firmware
	advises 'dtoverlay=out in /etc/default/raspi-firmware-custom*update-initramfs'
}

test_contradictions_are_named() {
	afresh d32 1 7 none '' '' none a none none none b c
	assert_match "$output" '*1d and 1e are one LED*your answer*same as this picture*'
	afresh d32 1 7 none '' '' none a none a a b c
	assert_match "$output" '*1a is on a pin that the chip lacks*'
}

test_answers_outlast_the_input() {
	put "$VINKA/d32/raw" '1 2'
	afresh d32 4 7 all && fail 'succeeded without all answers'
	assert_match "$output" '*kept in /tmp/out.dtso.answers'
	settle
	assert_lit d32 '0001 0002' restored
	wire pins 4 && fail 'took the answers about another display'
	assert_match "$output" '*about another display*'
	wire d32 '' '' 24 bdf. yes || fail "$output"
	[ ! -e /tmp/out.dtso.answers ] || fail 'the answers were left behind'
}

test_nothing_is_overwritten() {
	echo mine >/tmp/out.dtso
	wire d32 4 && fail succeeded
	assert_file /tmp/out.dtso mine
	assert_match "$(vinkactl -d d32 wire -o /no/such 2>&1)" '*cannot write /no/such*'
}

test_device_without_a_node() {
	put "$SIM/control" 'attach vk16k33 3 0x72'
	put /sys/bus/i2c/devices/i2c-3/new_device 'vk16k33 0x72'
	afresh 3-0072 4 '' '' '' '' 24 bdf. yes '' || fail "$output"
	assert_match "$overlay" '*<&i2c3>*display@72 { compatible = "vinka,vk16k33"; reg = <0x72>;*'
}
