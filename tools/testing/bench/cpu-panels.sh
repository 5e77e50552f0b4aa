# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# CPU time of panels, in the arm64 guest with a clock that counts instructions.
# Linear means within a tenth.

# shellcheck source=tools/testing/guest-lib/figures.sh
. /testing/guest-lib/figures.sh

# frame_ns PANEL
frame_ns() {
	cpu_ns frame 50 "/dev/$(ls "$VINKA/$1/device/graphics")"
}

test_frames_on_8_and_64_tiles() {
	local eight

	stop_the_peers_matrix
	eight=$(frame_ns one-bus)
	report 'CPU time: a frame on 8 tiles' us $((eight / 1000)) - 1 -
	report_growth 'The same on 64 tiles, against 8' "$(frame_ns wide)" "$eight" 880
}

# step_ns PANEL BYTES
step_ns() {
	scroll "$VINKA/$1" "$2" 0
	cpu_ns scroll 25 "$VINKA/$1/scroll_step_ms"
}

test_scroll_steps() {
	local eight

	eight=$(step_ns one-bus 400)
	report 'CPU time: a scroll step on 8 tiles' us $((eight / 1000)) - 1 -
	report_growth 'The same on 64 tiles, against 8' "$(step_ns wide 400)" "$eight" 880
	report_growth 'The same with a text of 4000 bytes, against 400' \
		"$(step_ns one-bus 4000)" "$eight" 110
}
