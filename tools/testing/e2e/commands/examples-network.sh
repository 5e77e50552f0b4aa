# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vk16k33
# machine: qemu
#
# User-Mode Linux is built without networking.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

comes() {
	for _ in $(seq 100); do
		[ "$(cat "$VINKA/vk16k33/message")" != "$1" ] || return 0
		sleep 0.5
	done
	assert_file "$VINKA/vk16k33/message" "$1"
}

test_ip_address() {
	ip link set lo up
	start /examples/ip-address.sh
	comes 'no IP   '
	ip address add 192.168.1.10/24 dev lo
	comes '192.168.1.10   '
}
