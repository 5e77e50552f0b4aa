#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Usage: cpu-temperature.sh [SENSOR]
# Shows the temperature, such as 48°C, every two seconds. SENSOR holds millidegrees.

set -e

# $VINKA_DISPLAY, or the first display that shows text
for folder in /sys/class/vinka/*; do
	[ ! -e "$folder/message" ] || export VINKA_DISPLAY="${VINKA_DISPLAY:-${folder##*/}}"
done

trap 'kill $! 2>/dev/null || :; wait; vinkactl show ""; exit 0' INT TERM
while :; do
	read -r millidegrees <"${1:-/sys/class/thermal/thermal_zone0/temp}"
	half=$((millidegrees < 0 ? -500 : 500))
	vinkactl show "$(((millidegrees + half) / 1000))°C"
	# In the background, so that a signal need not wait for it
	sleep 2 &
	wait $!
done
