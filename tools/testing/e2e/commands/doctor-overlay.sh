# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

test_overlay_not_applied() {
	assert_fails 1 'overlay not applied*write an overlay for this board' vinkactl doctor
	pose_as_pi
	assert_fails 1 'overlay not applied*add a line' vinkactl doctor
	printf '#dtoverlay=vk1616\r\ndtoverlay=vk16k33,addr=0x71\r\n' >/boot/firmware/config.txt
	assert_fails 1 'overlay not applied*no /boot/firmware/overlays/vk16k33.dtbo' vinkactl doctor
	: >/boot/firmware/overlays/vk16k33.dtbo
	assert_fails 1 'overlay not applied*Fix: reboot' vinkactl doctor
}

test_no_overlay_advice_on_a_pc() {
	pose_as_pc
	finds clock 'not attached*vinkactl attach' '[Oo]verlay'
	# Since Linux 6.9, a PC may have a tree with nothing in it.
	mkdir /sys/firmware/devicetree/base
	assert_fails 1 'no display: not attached*vinkactl attach' vinkactl doctor
	modprobe vk16k33
	put /sys/bus/i2c/devices/i2c-3/new_device 'vk16k33 0x75'
	finds 3-0075 'no answer at the address' overlay
	put /sys/bus/i2c/devices/i2c-3/delete_device 0x75
}

test_overlay_of_another_driver() {
	put "$SIM/control" 'apply /overlays/vinkactl-holtek.dtbo'
	assert_fails 1 'chip taken by another driver*ht16k33' vinkactl doctor
}

test_devices_without_a_node() {
	modprobe vk16k33
	put "$SIM/control" 'attach vk16k33 3 0x70'
	put /sys/bus/i2c/devices/i2c-3/new_device 'vk16k33 0x70'
	assert_fails 0 '3-0070: ok' vinkactl doctor
	put /sys/bus/i2c/devices/i2c-3/new_device 'vk16k33 0x71'
	assert_fails 1 '3-0071: no answer at the address' vinkactl doctor
}
