# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vk16k33 vk1616 vinkactl-faults

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

test_healthy() {
	assert_fails 0 'vk16k33: ok*nothing to show' vinkactl -d vk16k33 doctor
	show vk16k33 1
	assert_eq "$(vinkactl -d vk16k33 doctor)" 'vk16k33: ok'
}

test_bus_off() {
	finds bus-off 'I2C bus off*/i2c-3 is disabled*status to "okay"'
	pose_as_pi
	finds bus-off 'I2C bus off*/i2c-3 is disabled*dtparam=i2c_arm=on'
	finds spi-off 'SPI bus off*dtparam=spi=on'
}

test_node_disabled() {
	finds disabled 'node disabled'
}

test_wiring_refused() {
	finds miswired 'wiring refused*digit@0*12'
}

test_taken() {
	finds address-taken 'chip taken by another driver*4-0072 belongs to*i2c-4/holtek'
	finds select-taken 'chip taken by another driver*spi-1/other@1'
}

test_pins_busy() {
	finds pin-busy 'pins busy*GPIO 5 (sck-gpios) is in use by heater'
}

test_dark() {
	ctl -d vk16k33 brightness 0
	finds vk16k33 'brightness 0*brightness 50%'
	ctl -d vk16k33 brightness 50%
	put /sys/class/backlight/vk16k33/bl_power 4
	finds vk16k33 'backlight powered down'
	put /sys/class/backlight/vk16k33/bl_power 0
}

test_no_permission() {
	assert_fails 1 'no permission*message*udev' as_nobody 'vinkactl -d vk1616 doctor'
	echo 'panels:x:77:' >/etc/group
	chgrp 77 "$VINKA/vk1616/message"
	chmod g+w "$VINKA/vk1616/message"
	assert_fails 1 'no permission*usermod -aG panels' as_nobody 'vinkactl -d vk1616 doctor'
	echo 1 >/proc/sys/kernel/dmesg_restrict
	assert_fails 1 'sudo vinkactl doctor' as_nobody 'vinkactl -d miswired doctor'
}

test_no_answer() {
	sim_fault vk16k33 absent
	show vk16k33 2
	finds vk16k33 'no answer at the address*has stopped'
	unbind vk16k33
	bind && fail 'an absent chip was bound'
	finds vk16k33 'no answer at the address*1-0070*SDA'
	sim_fault vk16k33 none
	eval "$(vinkactl -d vk16k33 doctor | sed -n 's/.*or: \(.*\)sudo /\1/p')"
	assert_fails 0 'vk16k33: ok' vinkactl -d vk16k33 doctor
}

test_unknown_name() {
	finds nonesuch 'overlay not applied'
}

test_touches_no_bus() {
	unbind vk16k33
	for name in vk16k33 vk1616 miswired; do
		sim_reset $name
	done
	assert_fails 1 'vk1616: ok*bus-off' vinkactl doctor
	for name in vk16k33 vk1616 miswired; do
		assert_stats $name transfers=0
	done
}
