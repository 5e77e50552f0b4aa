# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vk16k33

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

message=$VINKA/vk16k33/message

# By the unit's own command, as the guest has no systemd
test_clock() {
	mkdir -p /usr/local/bin
	cp /examples/clock.sh /usr/local/bin/vinka-clock
	date -s '2030-01-01 12:34:08' >/dev/null
	start "$(sed -n 's/^ExecStart=//p' /examples/vinka-clock.service)"
	assert_ram vk16k33 '06 00 5b 00 02 00 4f 00 66 00'
	sleep 53
	assert_file "$message" 12:35
	stop
	assert_lit vk16k33 0000 stopped
	assert_fails 1 'vinkactl doctor' env VINKA_DISPLAY=other /examples/clock.sh
}

test_cpu_temperature() {
	echo 47562 >/tmp/sensor
	start /examples/cpu-temperature.sh /tmp/sensor
	assert_lit vk16k33 '0066 007f 0000 0063 0039' 48°C
	echo -4600 >/tmp/sensor
	sleep 2
	assert_file "$message" -5°C
}

test_menu() {
	date -s '2030-03-09 12:00:00' >/dev/null
	start /examples/menu.sh
	assert_file "$message" dAtE
	for step in 0,2=09.03 0,1=LOAd 0,1=HOSt 0,2="$(uname -n)" 0,1=dAtE 0,0=HOSt 1,0=HOSt; do
		tap vk16k33 "${step%%=*}"
		assert_file "$message" "${step#*=}"
	done
}

test_they_stop_cleanly() {
	echo 1000 >/tmp/sensor
	for example in clock.sh 'cpu-temperature.sh /tmp/sensor' menu.sh; do
		# shellcheck disable=SC2086
		start /examples/$example
		children=$(grep -l "^PPid:.$started\$" /proc/[0-9]*/status) || fail "$example has no child"
		kill "$started"
		ends 0 "$example"
		for child in $children; do
			[ ! -e "$child" ] || fail "$example left $(head -n 1 "$child")"
		done
		assert_lit vk16k33 0000 "$example"
	done
}
