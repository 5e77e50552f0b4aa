# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: wired vk1616
#
# vinkactl doctor --report.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

test_it_has_what_a_developer_asks_for() {
	vinkactl attach vk16k33 bus=1 label=k33 >/dev/null || fail "cannot attach"
	sim_fault k33 absent
	show k33 1
	assert_fails 1 "\`\`\`?== Versions?vinkactl [0-9]*kernel $(uname -r) *board Simulated*\
modules*vinka_core*== Displays*k33, on 1-0070*status error*== Tree*/display@0*../sck-gpios*\
\"vinka,vk1616\"*digits/digit@3/segments 3 0 3 1*k33, attached*../bus i2c-1*== Buses*bus=1*\
addr=0x70  taken by*== Log*cannot reach the chip*== Findings?*k33: no answer*\`\`\`" \
		vinkactl doctor --report
	sim_fault k33 none
}

test_it_sends_nothing() {
	sleep 2
	sim_reset k33
	vinkactl doctor --report >/dev/null || fail "all is well, and the status is $?"
	assert_stats k33 transfers=0
}

test_it_names_no_computer() {
	hostname kitchen-pi.example.org
	mkdir -p /etc/vinka-display
	printf '%s\n' 'version = 1' 'bus = usb 10c4:ea90 00A1B2C3 / 0x70' '[node]' \
		'compatible "vinka,vk16k33"' 'reg 0x70' '[end]' >/etc/vinka-display/away.conf
	echo 'vinka: on kitchen-pi, which is kitchen-pi.example.org' >/dev/kmsg
	show vk1616 hunter2
	assert_fails 1 00A1B2C3 vinkactl doctor
	assert_fails 1 'on ?host?, which is ?host??*usb 10c4:ea90 ?serial?' vinkactl doctor --report
	! vinkactl doctor --report 2>&1 | grep -e kitchen -e example.org -e 00A1B2C3 -e hunter2 ||
		fail "it tells"
}
