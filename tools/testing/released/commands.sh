# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2016
#
# Runs the commands of the release's manual on the vk16k33 overlay, and prints
# the status of each and what the chip then does.

# shellcheck source=tools/testing/lib.sh
. /testing/lib.sh

cd "$VINKA/vk16k33" || exit
date -s '2027-01-02 12:34:00' >/dev/null

# A command that prints is one whose output scripts may rely on.
while read -r command; do
	sh -c "$command" </dev/null >/tmp/output 2>/dev/null
	status=$?
	settle
	echo "$command: status $status, lights $(cat "$SIM/vk16k33/lit")," \
		"step $(sim_state vk16k33 brightness), blink $(sim_state vk16k33 blink_ms)"
	while read -r line; do
		echo "$command: prints $line"
	done </tmp/output
done <<'EOF'
echo 12:34 > message
echo 9:05 > message
echo 12.34 > message
echo 25°C > message
echo 12 > message; echo right > align
echo 34 > device/linedisp.0/message; cat message
echo 0 0 2 > raw; cat raw frame
echo 1000 > blink_ms; cat blink_ms; echo 0 > blink_ms
echo 100 > refresh_ms; cat refresh_ms; echo 0 > refresh_ms
echo 250 > scroll_step_ms; cat scroll_step_ms status
echo 4 > /sys/class/backlight/vk16k33/brightness
echo > raw; echo left > align
[ ! -e font ] || echo kernel > font; echo B8D0 > message; od -An -tx1 map_seg7
echo 123: > message
printf 12 > message; echo > message
printf '12\n\n' | vinkactl show
vinkactl show 56:78
vinkactl show -5
vinkactl -d vk16k33 show --:--
printf '1\n2\n' | VINKA_DISPLAY=vk16k33 vinkactl show
vinkactl brightness 8
vinkactl brightness 25%
vinkactl brightness +1
vinkactl brightness -10%
vinkactl brightness
vinkactl clock & sleep 0.3; cat message; kill $!
vinkactl clock %d%m & sleep 0.3; cat message; kill $!
vinkactl list | grep -o vk16k33
vinkactl list --json | grep -o '"[a-z_]*": [^,}]*'
LANG=C.UTF-8 vinkactl watch --once >/dev/null
vinkactl test >/dev/null
vinkactl doctor >/dev/null
vinkactl --help >/dev/null
vinkactl no-such-command
vinkactl -d no-such-display show 1
echo '+300 0,1' >/sys/kernel/debug/vinka-sim/vk16k33/keys; timeout 1 vinkactl keys; cat keys
echo attach vk16k33 1 0x71 >/sys/kernel/debug/vinka-sim/control
echo vk16k33 0x71 > /sys/bus/i2c/devices/i2c-1/new_device; cat /sys/class/vinka/1-0071/chip
EOF
