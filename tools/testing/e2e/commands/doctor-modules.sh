# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vk16k33 vk1629b
# modules: none

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

release=$(uname -r)
modules=/lib/modules/$release

test_module_not_loaded() {
	assert_fails 1 'module not loaded*sudo modprobe vk16k33' vinkactl -d vk16k33 doctor
	assert_fails 1 'sudo modprobe spi-vinka-gpio' vinkactl -d vk1629b doctor
	modprobe spi-vinka-gpio
	assert_fails 1 'sudo modprobe vk1629b' vinkactl -d vk1629b doctor
}

test_module_missing() {
	mv "$modules" /tmp/modules
	trap 'mv /tmp/modules "$modules"' EXIT
	assert_fails 1 'vk16k33: module missing*make install' vinkactl doctor
}

test_kernel_upgraded() {
	mv "$modules" /lib/modules/5.0.0-old
	trap 'mv /lib/modules/5.0.0-old "$modules"' EXIT
	assert_fails 1 'built for another kernel*Linux 5.0.0-old*dkms' vinkactl doctor
}

test_module_of_another_kernel() {
	cp "$modules/vk16k33.ko" /tmp
	trap 'mv /tmp/vk16k33.ko "$modules"' EXIT
	sed -i 's/vermagic=./vermagic=1/' "$modules/vk16k33.ko"
	modprobe vk16k33 2>/dev/null && fail 'the kernel took the module'
	assert_fails 1 "built for another kernel*Linux 1${release#?}" vinkactl -d vk16k33 doctor
}

test_all_is_well() {
	coldplug
	assert_fails 0 'vk16k33: ok*vk1629b: ok' vinkactl doctor
}
