# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: wired

# shellcheck source=tools/testing/guest-lib/attaching.sh
. /testing/guest-lib/attaching.sh

test_no_module_to_attach_with() {
	local module

	module=/lib/modules/$(uname -r)/vinka-configfs.ko
	mv "$module" /tmp
	pose_as_pc
	output=$(vinkactl -d clock doctor)
	mv /tmp/vinka-configfs.ko "$module"
	assert_match "$output" 'clock: module missing*vinka-configfs*'
}

test_healthy() {
	afresh
	attach vk16k33 bus=1 label=k33
	assert_fails 0 'k33: ok*until the next boot*attach --save' vinkactl doctor
	attach -d k33 --save
	show k33 1
	assert_eq "$(vinkactl -d k33 doctor)" 'k33: ok'
}

test_saved_but_not_attached() {
	afresh
	attach vk16k33 bus=1 label=k33 --save
	detach_all
	finds k33 'saved but not attached*attach --saved'
}

test_damaged_file() {
	afresh
	attach vk16k33 bus=1 label=k33 --save
	sed 's/^version = 1/version = 9/' $SAVED/k33.conf >$SAVED/newer.conf
	sed -i '$d' $SAVED/k33.conf
	finds k33 'saved file unusable*k33.conf is damaged*detach --forget k33'
	finds newer 'saved file unusable*version 9'
}

test_a_line_that_the_chip_lacks() {
	afresh
	attach_led_key left 2 --save
	attach_led_key right 3 --save
	detach_all
	sed -i 's/^stb = 2 /stb = 999 /' $SAVED/left.conf
	finds left 'saved file unusable*wrong about stb: gpiochip1 has no line 999'
	assert_fails 1 'left: saved file unusable*right: saved but not attached' vinkactl doctor
	assert_fails 1 'left.conf: wrong about stb*skipped' vinkactl attach --saved
	assert_eq "$(ls $CONFIG)" right
}

test_unplugged() {
	afresh
	attach vk16k33 bus=1 label=k33
	attach vk16k33 bus=1 addr=0x71 label=k33-b --save
	provider unbind i2c-1
	trap 'provider bind i2c-1' EXIT
	finds k33 'unplugged*attach it again'
	finds k33-b "adapter absent*'node /i2c-1'"
	assert_match "$(as_nobody 'vinkactl doctor')" '*k33: unplugged*k33-b: adapter absent*'
}

# Last: see remove_modules in faults.sh.
test_driver_gone() {
	afresh
	attach_led_key left 2
	attach vk16k33 bus=1 label=k33
	unbind k33
	finds k33 'not bound*drivers/vk16k33/bind' overlay
	rmmod vk1629b
	finds left 'module not loaded*modprobe vk1629b'
	assert_eq "$(vinkactl doctor | grep -c Fix:)" 2 findings
}
