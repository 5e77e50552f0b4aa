#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Usage: cpu-temperature.sh [SENSOR]
# Shows the temperature, such as 48°C, every two seconds. SENSOR holds millidegrees.

set -eu

while :; do
	read -r millidegrees <"${1:-/sys/class/thermal/thermal_zone0/temp}"
	half=$((millidegrees < 0 ? -500 : 500))
	vinkactl show "$(((millidegrees + half) / 1000))°C"
	sleep 2
done
