# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vk16k33
# machine: qemu
#
# User-Mode Linux is built without networking.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh
# shellcheck source=tools/testing/guest-lib/manual.sh
. /testing/guest-lib/manual.sh

comes() {
	for _ in $(seq 100); do
		[ "$(cat "$VINKA/vk16k33/message")" != "$1" ] || return 0
		sleep 0.5
	done
	assert_file "$VINKA/vk16k33/message" "$1"
}

# By the unit's own commands, as the guest has no systemd
test_the_recipe_for_the_address() {
	code_under recipes 'The IP address at boot' | sed -n 's/^ExecStart=//p' >/tmp/recipe
	ip link set lo up
	! sh -e /tmp/recipe || fail "with no address it must fail, to be started again"
	ip address add 192.0.2.7/24 dev lo
	sh -e /tmp/recipe || fail "the recipe fails"
	assert_file "$VINKA/vk16k33/message" 192.0.2.7
	assert_file "$VINKA/vk16k33/scroll_gap" 4
	ip address del 192.0.2.7/24 dev lo
}

test_ip_address() {
	ip link set lo up
	start /examples/ip-address.sh
	comes 'no IP   '
	ip address add 192.168.1.10/24 dev lo
	comes '192.168.1.10   '
}
