# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: jobs
#
# vinkactl get and set.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

export VINKA_DISPLAY=clock

test_every_file_is_known() {
	for name in clock duo strip strip-0; do
		known=" $(vinkactl -d $name get | cut -d ' ' -f 1 | xargs) map_seg7 keys tiles uevent "
		for file in "$VINKA/$name"/*; do
			[ ! -f "$file" ] || assert_match "$known" "* ${file##*/} *" "get on $name"
		done
	done
}

test_set_and_get() {
	ctl set scroll-step-ms 250
	assert_file "$VINKA/clock/scroll_step_ms" 250
	assert_eq "$(vinkactl get scroll_step_ms)" 250
	ctl set blink_only colon 0-1
	ctl set brightness 25%
	assert_match "$(vinkactl get | tr '\n' ,)" 'message,brightness 4,*,blink_only colon 0-1,*'
	ctl set blink_only ''
	ctl set message -5
	assert_lit clock '0040 006d'
}

test_the_error_has_the_allowed_values() {
	before=$(vinkactl get)
	while IFS='|' read -r words values; do
		# shellcheck disable=SC2086
		assert_fails 1 "$values" vinkactl set $words
	done <<-'END'
		align centre|align cannot be 'centre' on clock; it takes: left right
		font bold|clear kernel
		rotation 90|takes: 0 180
		blink_ms 300|0 500 1000 2000
		blink_only 4|from 0 to 3
		scroll_gap -1|0 to 65535
		scroll_count 4294967296|0 to 4294967295
		raw 10000|no more bits than ffff
		brightness 17|0 to 16
		-d duo color blue|takes: red green yellow
		-d square rotation 45|0 90 180 270
		status ok|can only be read
		color red|clock has no color, only: message brightness
		-d strip-0 blink_ms 0|use -d strip
	END
	assert_fails 2 "no setting is called 'speed'*scroll_step_ms" vinkactl set speed 1
	assert_fails 2 'align needs a value: left right' vinkactl set align
	assert_fails 1 'Permission denied*sudo' as_nobody 'vinkactl -d clock set align right'
	assert_eq "$(vinkactl get)" "$before"
}

test_a_chips_setting_goes_to_every_tile() {
	ctl -d strip set refresh_ms 5000
	assert_file "$VINKA/strip-0/refresh_ms" 5000
	assert_file "$VINKA/strip-1/refresh_ms" 5000
	assert_eq "$(vinkactl -d strip get refresh_ms)" 5000
}
