# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# machine: pc
#
# A VK16K33 on a PC, through the kernel's own drivers for two USB adapters.

# shellcheck source=tools/testing/guest-lib/adapters.sh
. /testing/guest-lib/adapters.sh

test_cp2112_lights() {
	lights cp2112
}

test_cp2112_keys() {
	reads_keys cp2112 'w 40 r 01 00 00 01 00 10'
}

test_cp2112_nak() {
	recovers_from_a_nak cp2112
}

test_cp2112_nak_of_a_key_read() {
	recovers_from_a_nak_of_a_key_read cp2112
}

test_cp2112_unplugged() {
	survives_unplugging cp2112
}

test_a_report_has_no_serial_number() {
	plug -s 00C0FFEE cp2112
	echo 'i2c: an adapter is called 00C0FFEE' >/dev/kmsg
	assert_match "$(vinkactl doctor --report)" '*CP2112*an adapter is called ?serial?*'
}

test_mcp2221_lights() {
	lights mcp2221
}

test_mcp2221_keys() {
	reads_keys mcp2221 'w 40 r 01 00 00 01 00 10'
}

test_mcp2221_nak() {
	recovers_from_a_nak mcp2221
}

test_mcp2221_nak_of_a_key_read() {
	recovers_from_a_nak_of_a_key_read mcp2221
}

test_mcp2221_unplugged() {
	survives_unplugging mcp2221
}

# hid-cp2112 logs each transfer of two messages that it refuses.
test_cp2112_revision_1_is_asked_once_and_then_by_smbus() {
	local refusal='Multi-message I2C transactions not supported' before

	before=$(dmesg | grep -c "$refusal")
	reads_keys cp2112-rev1 'w 40; r 01 00 00 01 00 10'
	assert_eq $(($(dmesg | grep -c "$refusal") - before)) 1 refusals
}
