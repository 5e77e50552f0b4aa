# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154

# shellcheck source=tools/testing/vinkactl.sh
. /testing/vinkactl.sh

test_overlay_not_applied() {
	assert_fails 1 'overlay not applied*add a line' vinkactl doctor
	mkdir -p /boot/firmware/overlays
	printf '#dtoverlay=vk1616\r\ndtoverlay=vk16k33,addr=0x71\r\n' >/boot/firmware/config.txt
	assert_fails 1 'overlay not applied*no /boot/firmware/overlays/vk16k33.dtbo' vinkactl doctor
	: >/boot/firmware/overlays/vk16k33.dtbo
	assert_fails 1 'overlay not applied*Fix: reboot' vinkactl doctor
}
