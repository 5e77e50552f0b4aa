# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vinkactl-foreign
#
# Causes that are easily taken for others, and advice that must fit the bus.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

test_mux_off() {
	finds mux-off 'I2C bus off*/i2c0mux*is disabled*status*"okay"' blacklist
	finds parent-off 'I2C bus off*/i2c-controller*is disabled' blacklist
	pose_as_pi
	finds mux-off 'I2C bus off*dtparam=i2c_vc=on'
	finds parent-off 'I2C bus off*"okay"' dtparam
}

test_other_chip() {
	finds other-chip 'chip not supported*titanmec,tm1650' modprobe
}

test_other_binding() {
	finds other-binding 'binding not supported*tm16xx,digits*wire'
}

test_three_wire_chip_on_i2c() {
	put /sys/bus/i2c/devices/i2c-3/new_device 'vk1616 0x24'
	trap 'echo 0x24 >/sys/bus/i2c/devices/i2c-3/delete_device' EXIT
	finds 3-0024 'wrong bus*three-wire' modprobe
}

test_three_wire_chip_has_no_address() {
	sim_fault wires error
	show wires 1
	finds wires 'no answer*SPI' address
	unbind wires
	bind && fail 'a failing chip was bound'
	finds wires 'no answer*STB' SDA
	sim_fault wires none
	bind
}
