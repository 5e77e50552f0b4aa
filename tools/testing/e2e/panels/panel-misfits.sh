# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: misfits
# modules: none
#
# A tile that does not fit fails its probe with one line, and leaves the rest alone.

# shellcheck source=tools/testing/guest-lib/refusals.sh
. /testing/guest-lib/refusals.sh

test_the_sound_ones_come_first() {
	local device

	echo 0 >/sys/bus/i2c/drivers_autoprobe
	modprobe vk16k33
	for device in /sys/bus/i2c/devices/2-*; do
		put /sys/bus/i2c/drivers/vk16k33/bind "${device##*/}"
	done
	show digits 12
	sim_reset sound
	for device in /sys/bus/i2c/devices/[345]-*; do
		echo "${device##*/}" >/sys/bus/i2c/drivers_probe
	done
	assert_eq "$(cd "$VINKA" && echo *)" 'colors digits dots lone sound sound-colors sound-dots'
}

test_places_and_sizes() {
	refused <<-END
		same-place panel "digits": column 0, row 0 is taken by 2-0070
		outside panel "digits": column 2, row 0 is outside its size, 2 by 1
		other-size panel "digits": its size is 1 by 2 here, but 2 by 1
		too-many panel "huge": its size is 13 by 5, must be 1 to 64 tiles
		no-rows panel "flat": its size is 2 by 0
		no-panel vinka,panel-size needs vinka,panel
		one-cell vinka,panel-position must be two cells
	END
}

test_shapes() {
	refused <<-END
		other-kind panel "digits": *4 digits of 14 segments, but the others 4 of 7
		fewer panel "digits": *3 digits of 7 segments, but the others 4 of 7
		sideways panel "dots": *2x8 pixels*but the others 8x2
		no-fb panel "dots": *vinka,no-framebuffer
		other-colors panel "colors": *vinka,colors
	END
}

test_names() {
	refused <<-END
		like-a-display panel "lone": a display has that name
		itself panel "itself": a display has that name
		no-name vinka,panel must be a file name
	END
}

test_turns_and_colors() {
	refused <<-END
		askew rotation is 45, must be 0, 90, 180 or 270
		digits-on-end rotation is 90, but digits take only 0 and 180
		color-twice matrix: vinka,colors has 1*once each
		amber matrix: vinka,colors has 4
		uneven-planes matrix: height is 16*3
	END
}

test_the_rest_is_left_alone() {
	assert_stats sound transfers=0
	assert_lit sound '0006 005b'
	assert_eq "$(xargs <"$VINKA/digits/tiles")" '0 0 sound 1 0' tiles
	show lone 3
	assert_lit lone 004f
	assert_eq "$(cd /sys/devices && echo vinka-panel.*)" \
		'vinka-panel.colors vinka-panel.digits vinka-panel.dots'
}
