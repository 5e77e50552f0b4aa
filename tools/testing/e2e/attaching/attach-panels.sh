# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: wired
#
# Panels, turning and colour through vinkactl attach, detach, overlay and wire.

# shellcheck source=tools/testing/guest-lib/attaching.sh
. /testing/guest-lib/attaching.sh

CLOCK=vk16k33-adafruit-7seg
UPSIDE_DOWN='0074 0079 0002 005b 0030'

# attach_sign [ARGUMENT]...: two clock boards on two buses, the right one upside down
attach_sign() {
	afresh
	attach $CLOCK bus=2 panel=sign cols=2 col=1 rotate=180 "$@"
	attach $CLOCK bus=1 panel=sign cols=2 "$@"
}

assert_sign_works() {
	show sign 56:7812:34
	assert_lit k33 '006d 007d 0002 0007 007f'
	assert_lit k33-2 "$UPSIDE_DOWN"
}

test_turning() {
	afresh
	attach $CLOCK bus=1 label=k33 rotate=180
	show k33 12:34
	assert_lit k33 "$UPSIDE_DOWN"
	attach $CLOCK bus=2 label=k33-2 mirror
	show k33-2 12:34
	assert_lit k33-2 '0072 0079 0002 006d 0030'
	assert_not_attached 1 rotation $CLOCK bus=1 addr=0x71 rotate=90
}

test_colour() {
	afresh
	attach vk16k33-adafruit-bicolor bus=1 label=k33 --save
	attach vk16k33-adafruit-bicolor bus=2 label=k33-2 swap
	assert_match "$(vinkactl overlay -d k33-2)" '*vinka,colors = <1 2>;*'
	ctl detach k33
	attach --saved
	put "$VINKA/k33/raw" '0301 0002'
	assert_match "$(vinkactl -d k33 watch --once)" '*│ Y R · · · · · · │?│ · G · · · · · · │*'
	put "$VINKA/k33/color" yellow
}

test_copies_of_a_board_need_no_labels() {
	afresh
	attach $CLOCK bus=2 panel=sign cols=2 col=1 rotate=180
	assert_eq "$(cat /tmp/attached)" 'Attached /sys/class/vinka/sign-1-0.
The panel /sys/class/vinka/sign has 1 of its 2 tiles.'
	attach $CLOCK bus=1 panel=sign cols=2
	assert_eq "$(xargs <"$VINKA/sign/tiles")" '0 0 sign-0-0 1 0 sign-1-0'
	assert_sign_works
}

test_three_wire_tiles() {
	afresh
	attach_led_key left 2 panel=pi rows=2
	attach_led_key right 3 panel=pi rows=2 row=1
	ctl -d pi show 3.141592653589793
	assert_lit left '00cf 0006 0066 0006 006d 006f 005b 007d'
	assert_lit right '006d 004f 006d 007f 006f 0007 006f 004f'
	start vinkactl -d pi keys >/tmp/keys
	tap right 2,1
	assert_file /tmp/keys 'press BTN_TRIGGER_HAPPY5 708 right'
}

test_refusals() {
	local status glob words

	afresh
	attach $CLOCK bus=1 panel=sign cols=2
	while IFS='|' read -r status glob words; do
		# shellcheck disable=SC2086
		assert_not_attached "$status" "$glob" $words bus=2
	done <<-END
		1|column 0, row 0 of sign is taken by sign-0-0|$CLOCK panel=sign cols=2
		1|panel "sign"|$CLOCK panel=sign cols=2 col=2
		1|panel "sign"|$CLOCK panel=sign cols=3 col=1
		1|panel "sign"|vk16k33-adafruit-8x8 panel=sign cols=2 col=1
		1|panel "fixed"|$CLOCK panel=fixed
		1|the name 'sign' is taken|$CLOCK label=sign
		1|cols=two: expected a number|$CLOCK panel=sign cols=two
		2|say which panel|$CLOCK cols=2 col=1
		2|another label than its panel|$CLOCK panel=new label=new
		2|will not do|$CLOCK panel=../x
	END
	assert_eq "$(xargs <"$VINKA/sign/tiles")" '0 0 sign-0-0 1 0'
}

test_detach_takes_a_tile_or_all() {
	attach_sign
	ctl detach sign-1-0
	assert_eq "$(ls $CONFIG)" sign-0-0
	attach_sign
	attach $CLOCK bus=1 addr=0x71 panel=signal
	ctl detach sign
	assert_eq "$(ls $CONFIG)" signal-0-0
	assert_state k33-2 on=0
	assert_fails 1 'sign is not attached' vinkactl detach sign
	ctl detach -d signal
	assert_nothing_left
}

test_saved_panel_comes_back() {
	attach_sign
	attach --save -d sign
	assert_eq "$(cd $SAVED && echo ./*)" './sign-0-0.conf ./sign-1-0.conf'
	assert_match "$(vinkactl detach sign)" 'sign-0-0 is still saved*sign-1-0 is still saved*'
	assert_fails 1 'only saved' vinkactl detach sign
	assert_fails 1 'sign-0-0: saved but not attached*sign-1-0: saved' \
		vinkactl -d sign doctor
	attach --saved
	assert_sign_works
	ctl detach sign
	ctl detach --forget sign
	assert_eq "$(ls $CONFIG)$(ls $SAVED)" '' 'what is left'
}

test_a_tile_is_unplugged() {
	attach_sign --save
	provider unbind i2c-1
	trap 'provider bind i2c-1' EXIT
	assert_fails 1 'sign: tile missing*row 0 is for sign-0-0*sign-0-0: adapter absent' \
		vinkactl -d sign doctor
	ctl detach --forget sign
	assert_eq "$(ls $CONFIG)$(ls $SAVED)" '' 'what is left'
}

# The lines of an overlay that say what is where
outline() {
	vinkactl overlay "$@" | tr -d '\t' |
		grep -E '^(target-path|display@|cs-gpios|rotation|vinka,(mirror|panel))' | sort | xargs
}

test_overlay_has_every_tile() {
	attach_sign
	assert_eq "$(outline -d sign-1-0)" 'display@70 { rotation = <180>; target-path = /i2c-2;'\
' vinka,panel = sign; vinka,panel-position = <1 0>; vinka,panel-size = <2 1>;'
	assert_match "$(outline -d sign)" 'display@70 { display@70 { *= /i2c-1; *= /i2c-2; *'
	assert_match "$(outline $CLOCK bus=1 mirror)" '*vinka,mirror;*'

	afresh
	attach_led_key left 2 panel=pi cols=3
	attach_led_key right 3 panel=pi cols=3 col=1
	attach vk1638-led-key spi=1.1 panel=pi cols=3 col=2
	assert_match "$(outline -d pi)" 'cs-gpios = <&gpio_ext 2 1>, <&gpio_ext 3 1>; display@0 {'\
' display@1 { display@1 { *target-path = /; target-path = /spi-1; *'
}

# wire 'ANSWER/...' ARGUMENT...: sets $output
wire() {
	local answers="$1"

	shift
	rm -f /tmp/*.answers
	output=$(cd /tmp && echo "$answers" | tr / '\n' | vinkactl wire "$@" 2>&1)
}

test_a_tile_is_rewired_in_its_place() {
	attach_sign
	show sign 12345678
	wire 4/7/quit -d sign-1-0 && fail 'succeeded without all answers'
	assert_file "$VINKA/sign/message" 12345678
	assert_file "$VINKA/sign/status" ok

	wire 4/7/all/none/none/24/bdf./yes/none/no -d sign-1-0 || fail "$output"
	assert_match "$output" 'This board is turned*with this wiring, as a tile of sign.*'
	settle
	assert_lit k33-2 '006d 007d 0007 007f' 'as answered, with no rotation'
}

test_wire_gives_back_a_written_rotation() {
	afresh
	attach $CLOCK bus=1 label=k33
	put "$VINKA/k33/rotation" 180
	show k33 12:34
	wire 4/7/quit -d k33 && fail 'succeeded without all answers'
	assert_match "$output" 'This board is turned*'
	settle
	assert_lit k33 "$UPSIDE_DOWN"
}
