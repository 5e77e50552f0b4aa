# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What "make modules" and "make install" advise where there are no kernel headers.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"
# shellcheck source=tools/testing/host-lib/system.sh
. "$top/tools/testing/host-lib/system.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
need_systems

# advises ADVICE WRONG-ADVICE: both refuse so, and install nothing.
advises() {
	local target output

	for target in modules install 'install DKMS=no'; do
		# shellcheck disable=SC2086
		output=$(exits 2 inside make $target)
		contains "$output" "$1"
		lacks "$output" "$2"
	done
	test ! -e "$system/var/lib/vinka-display"
}

# package_names RELEASE IMAGE-PACKAGE HEADERS-PACKAGE WRONG-ADVICE [FILE]
package_names() {
	new_system "$1"
	kernel "$1" bare
	[ $# = 4 ] || put "$5"
	[ -z "$2" ] || kernel_from "$1" "$2"
	advises "sudo apt install $3" "$4"
}

# on_32_bits SOC FLAVOUR ADVICE WRONG-ADVICE: FLAVOUR is the best 32-bit kernel there.
on_32_bits() {
	new_system 6.6.51+rpt-rpi-v8 armhf
	board raspberrypi,board "brcm,$1"
	kernel 6.6.51+rpt-rpi-v8 bare
	kernel "6.6.51+rpt-rpi-$2" good
	put "boot/firmware/kernel${2#v}.img"
	advises "$3" "$4"
}

check debian package_names 6.1.0-40-arm64 linux-image-6.1.0-40-arm64 \
	linux-headers-6.1.0-40-arm64 BRANCH
check raspberry-pi-os-64 package_names 6.6.51+rpt-rpi-v8 '' linux-headers-6.6.51+rpt-rpi-v8 32-bit
check raspberry-pi-os-11 package_names 6.1.21-v8+ raspberrypi-kernel raspberrypi-kernel-headers \
	linux-headers
check armbian package_names 6.13.0-rc3-edge-rockchip64 '' linux-headers-edge-rockchip64 \
	linux-headers-6 etc/armbian-release
check armbian-with-no-branch-in-its-release package_names 6.1.30-meson64 \
	linux-image-current-meson64 linux-headers-current-meson64 linux-headers-6 etc/armbian-release
check pi-4-on-32-bits on_32_bits bcm2711 v7l 'arm_64bit=0 in /boot/firmware/config.txt' 'apt install'
check pi-4-with-no-32-bit-kernel on_32_bits bcm2711 v7 'install the 64-bit' arm_64bit
check pi-5-on-32-bits on_32_bits bcm2712 v7l 'install the 64-bit' arm_64bit
