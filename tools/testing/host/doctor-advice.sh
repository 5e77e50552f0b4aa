# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: device-tree-compiler cpp gcc libc6-dev passwd
# packages: libevdev-dev libfdt-dev libkmod-dev kmod
#
# On each system, "vinkactl doctor" advises what the installation does.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"
# shellcheck source=tools/testing/host-lib/setup.sh
. "$top/tools/testing/host-lib/setup.sh"

need_systems
make -s -j"$(nproc)" -C "$top/tools/vinkactl" O="$scratch/vinkactl" CFLAGS=-O0

fw=boot/firmware
custom=etc/default/raspi-firmware-custom
tree=sys/firmware/devicetree/base

doctor() {
	cp "$scratch/vinkactl/vinkactl" "$system/tmp"
	exits 1 inside /tmp/vinkactl doctor
}

# both_say COMMAND ADVICE [WRONG-ADVICE]: the command and the doctor
both_say() {
	local output

	for output in "$($1)" "$(doctor)"; do
		contains "$output" "$2"
		[ $# = 2 ] || lacks "$output" "$3"
	done
}

set_up() {
	setup_inside add
}

make_modules() {
	exits 2 inside make modules
}

pi() {
	new_system 6.12.0-arm64
	board raspberrypi,4-model-b brcm,bcm2711
	put $tree/__symbols__/i2c1 /i2c
	put $fw/config.txt "$@"
}

debian() {
	pi
	put etc/kernel/postinst.d/z50-raspi-firmware "cat /$custom >>/$fw/config.txt"
}

armbian() {
	new_system 6.12.0-current-rockchip64
	board pine64,rock64 rockchip,rk3328
	put boot/armbianEnv.txt
}

disabled_bus() {
	put $tree/i2c/display@70/compatible
	printf 'vinka,vk16k33\0' >"$system/$tree/i2c/display@70/compatible"
	printf 'disabled\0' >"$system/$tree/i2c/status"
}

raspberry_pi_os() {
	pi
	both_say set_up "to /$fw/config.txt, and reboot"
	disabled_bus
	contains "$(doctor)" dtparam=i2c_arm=on
}

unmounted() {
	pi
	mv "$system/$fw/config.txt" "$system/boot"
	both_say set_up 'boot partition' dtoverlay
}

# prefixed CONFIG FOLDER: an overlay in overlays/ does not count, and the installed one does.
prefixed() {
	pi "$(printf '%b' "$1")" 'include more.txt'
	put $fw/more.txt dtoverlay=vk16k33,addr=0x71
	put $fw/overlays/vk16k33.dtbo
	put "$fw/$2/README"
	mkdir "$system/etc/flash-kernel"
	contains "$(doctor)" "there is no /$fw/$2/vk16k33.dtbo"
	set_up
	contains "$(doctor)" 'Fix: reboot'
}

debian_follows_the_line() {
	debian
	both_say set_up "/$custom, run 'sudo update-initramfs -u -k all'" config.txt
	put $fw/config.txt dtoverlay=vk16k33
	both_say set_up "in /$custom."
	put $custom dtoverlay=vk16k33
	contains "$(doctor)" 'Fix: reboot'
	put $fw/config.txt
	contains "$(doctor)" 'not yet in config.txt' update-initramfs
}

debian_without_labels() {
	debian
	mv "$system/$tree"/__symbols__/{i2c1,uart10}
	both_say set_up 'apt install linux-image-6.12-arm64 linux-headers-6.12-arm64' dtoverlay
}

armbian_needs_an_overlay_of_its_own() {
	armbian
	both_say set_up 'add its name to user_overlays=' config.txt
	put boot/armbianEnv.txt 'user_overlays=mine vk1616'
	contains "$(doctor)" 'vk1616: overlay not applied' 'not in /boot/overlay-user'
}

unknown_board() {
	armbian
	rm "$system/boot/armbianEnv.txt"
	both_say set_up '"Other boards"' config.txt
}

# has_no_dtparam SYSTEM
has_no_dtparam() {
	local output

	"$1"
	disabled_bus
	output=$(doctor)
	contains "$output" 'I2C bus off' '"okay"'
	lacks "$output" dtparam
}

# driverless RELEASE [ARCHITECTURE]: a chip, and drivers for an older kernel alone
driverless() {
	new_system "$@"
	kernel "$1" bare
	put sys/bus/i2c/devices/1-0070/name vk16k33
	kernel 6.1.0-old bare
	printf '%s\n' '.section .modinfo' '.asciz "alias=i2c:vk16k33", "depends=vinka-core"' 'mark:' |
		cc -c -x assembler - -o "$system/usr/lib/modules/6.1.0-old/vk16k33.ko"
	depmod -b "$system" 6.1.0-old
}

# headers RELEASE IMAGE-PACKAGE HEADERS-PACKAGE [FILE]
headers() {
	driverless "$1"
	[ -z "$2" ] || kernel_from "$1" "$2"
	[ $# = 3 ] || put "$4"
	both_say make_modules "sudo apt install $3"
	kernel "$1" good
	contains "$(doctor)" "Fix: run 'sudo dkms autoinstall'"
}

# on_32_bits SOC FLAVOUR ADVICE WRONG-ADVICE: FLAVOUR is the best 32-bit kernel there.
on_32_bits() {
	driverless 6.6.51+rpt-rpi-v8 armhf
	board raspberrypi,board "brcm,$1"
	kernel "6.6.51+rpt-rpi-$2" good
	put "$fw/kernel${2#v}.img"
	both_say make_modules "$3" "$4"
	rm -r "$system/usr/lib/modules/6.1.0-old"
	contains "$(doctor)" 'module missing' "$3"
}

check raspberry_pi_os
check unmounted
check ubuntu prefixed '[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]' current/overlays
check upstream-kernel prefixed upstream_kernel=1 upstream/overlays
check overlay-prefix prefixed 'os_prefix=a/\r\noverlay_prefix=b/ # why' a/b
check debian_follows_the_line
check debian_without_labels
check debian-has-no-dtparam has_no_dtparam debian
check armbian-has-no-dtparam has_no_dtparam armbian
check armbian_needs_an_overlay_of_its_own
check unknown_board
check debian-headers headers 6.1.0-40-arm64 '' linux-headers-6.1.0-40-arm64
check raspberry-pi-os-11-headers headers 6.1.21-v8+ raspberrypi-kernel raspberrypi-kernel-headers
check armbian-headers headers 6.13.0-rc3-edge-rockchip64 '' linux-headers-edge-rockchip64 \
	etc/armbian-release
check older-armbian-headers headers 6.1.30-meson64 linux-image-current-meson64 \
	linux-headers-current-meson64 etc/armbian-release
check pi-4-on-32-bits on_32_bits bcm2711 v7l "arm_64bit=0 in /$fw/config.txt" 'apt install'
check pi-5-on-32-bits on_32_bits bcm2712 v7l 'install the 64-bit' arm_64bit
