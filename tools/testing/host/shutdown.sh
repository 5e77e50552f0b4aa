# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# machine: uml
#
# What the chips are left showing when the system powers off.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

# power_off OVERLAY...: prints the chips' last state. Every timer is running, and
# those that blink by timer are in the dark half.
power_off() {
	local log overlay options=()

	for overlay in faults "$@"; do
		options+=(--overlay "$overlay")
	done
	log=$(mktemp)
	# shellcheck disable=SC2016
	"$sim/vm" "${options[@]}" --cmdline vinka_sim.log_shutdown=1 \
		--timeout 120 --log "$log" <(echo '. /testing/lib.sh; . /testing/guest-lib/faults.sh
			each "$ALL" dress new
			each "$ALL" set_file refresh_ms 100
			each "$ALL" set_file blink_ms 2000
			sleep 1.2')
	sed -n 's/.*at shutdown: //p' "$log"
	rm "$log"
}

dark() {
	contains "$(power_off)" {k33,polled,matrix,d32}' powered=1 awake=0 on=0' \
		{v16,v29,timed}' powered=1 awake=1 on=0'
}

unpowered() {
	contains "$(power_off faults-supplied)" {k33,polled,matrix,d32,v16,v29,timed}' powered=0'
}

retained() {
	contains "$(power_off faults-supplied faults-retained)" \
		{k33,polled,matrix,d32,v16,v29,timed}' powered=1 awake=1 on=1 lit=0066 006d 007d 0001'
}

check "every chip goes dark" dark
check "vdd-supply is switched off" unpowered
check "retain-state-shutdown keeps the picture and the supply" retained
