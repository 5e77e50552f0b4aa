# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
#
# Each section of recipes.md, as it is printed there.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh
# shellcheck source=tools/testing/guest-lib/manual.sh
. /testing/guest-lib/manual.sh

# cook DISPLAY HEADING [INTERPRETER]: starts it, in a process group that ends with the test
cook() {
	echo "$2" >>/tmp/cooked
	code_under recipes "$2" >/tmp/recipe
	cd /tmp || exit
	VINKA_DISPLAY=$1 start setsid "${3:-sh}" /tmp/recipe
	trap 'kill -TERM "-$started" 2>/dev/null; sleep 1' EXIT
}

test_once_through() {
	cook clock 'A text, once through'
	assert_lit clock '007c 0077 0000 0039 0075'
	sleep 7.1
	ends 0 'after 15 steps'
}

test_a_notice() {
	show clock 1
	cook clock 'A notice'
	assert_lit clock '005e 005c 0000 005c 0050'
	sleep 2.6
	ends 0 'after 3 s'
	assert_lit clock 0006
}

test_a_clock() {
	date -s '2030-01-01 12:34:00' >/dev/null
	cook clock 'A clock'
	assert_lit clock '0006 005b 0002 004f 0066'
	sleep 0.5
	assert_lit clock '0006 005b 0000 004f 0066'
}

test_a_countdown() {
	cook clock 'A countdown'
	assert_lit clock '003f 006d 0002 003f 003f'
	sleep 299.6
	ends 0 'after five minutes'
	assert_lit clock '0078 0079 0000 0077'
}

test_a_picture() {
	cook square 'A picture'
	ends 0 image
	assert_lit square '003c 0042 00a5 0081 00a5 0099 0042 003c'
}

test_an_animation() {
	cook square 'An animation'
	assert_lit square '0000 00ff'
	sleep 1.6
	ends 0 'after eight pictures'
	assert_lit square '0000 0000 0000 0000 0000 0000 0000 00ff'
}

test_a_level() {
	cook vk16k33-adafruit-bargraph 'A level'
	assert_lit vk16k33-adafruit-bargraph '3f3f 0f0f 0f0f'
}

test_an_icon() {
	cook vk1638-led-key 'An icon'
	assert_match "$(cat "$SIM/vk1638-led-key/lit")" '0100 *'
	assert_match "$(cat /sys/class/leds/*led-key::indicator-8/trigger)" '*\[heartbeat\]*'
}

test_a_setting() {
	cook clock 'A setting' >/tmp/printed
	assert_file /tmp/printed 250
}

test_waiting_for_a_key() {
	for case in 0.1=YES 1.2=no; do
		cook clock 'Waiting for a key'
		hold clock 0,0
		sleep "${case%=*}"
		hold clock
		assert_file "$VINKA/clock/message" "${case#*=}"
	done
	cook clock 'Waiting for a key'
	sleep 5
	assert_file "$VINKA/clock/message" LAtE
}

test_a_sensor() {
	echo 47600 >/tmp/temp
	sed -i 's|/sys/class/thermal/thermal_zone0|/tmp|' /manual/recipes.md
	cook clock "A sensor's value"
	assert_lit clock '0066 0007 0000 0063 0039'
	echo 9000 >/tmp/temp
	sleep 2
	assert_file "$VINKA/clock/message" 9°C
}

# The link is udev's, and host/udev.sh tests it.
test_triggerhappy() {
	mkdir /dev/input/by-label
	ln -s "$(event_device clock)" /dev/input/by-label/clock
	cook clock 'A command on a key'
	tap clock 0,1 0,1
	assert_state clock brightness=7
	tap clock 0,2
	assert_state clock brightness=11
}

test_python() {
	# Without a seed, Python would first wait for 6.1's random pool to fill.
	export PYTHONHASHSEED=0
	put "$VINKA/clock/scroll_step_ms" 500
	cook clock 'From Python' python3
	assert_lit clock '005b 0006 0000 0063 0039'
	sleep 5.6
	runs 'in the last of 12 steps'
	ends 0 'after the pass'
}

test_no_recipe_is_left_out() {
	# These two need udev and a network: see udev/devices.sh and examples-network.sh.
	printf '%s\n' 'Settings whenever a display appears' 'The IP address at boot' >>/tmp/cooked
	assert_eq "$(sort -u /tmp/cooked)" "$(sed -n 's/^## //p' /manual/recipes.md | sort)"
}
