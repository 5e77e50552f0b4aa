# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Sourced by pc-proof.sh, as root: an amd64 Debian 12 with systemd.

# What finds the root's disk, where the kernel has not built it in.
disk_modules=(virtio_pci virtio_blk crc32c_generic ext4)

# bootstrap_pc SERIES: fills root/, with that Linux.
bootstrap_pc() {
	local packages=(systemd-sysv udev sudo dkms fbset libevdev2 libfdt1 libkmod2 busybox-static
		tiny-initramfs)
	local filters=('path-exclude=*/lib/modules/*.ko*' 'path-exclude=/usr/share/locale/*'
		'path-exclude=*/udev/hwdb.d/*') module

	# Every run of depmod would read some thousand modules. i2c-i801 is the PC's own bus.
	for module in "${disk_modules[@]}" virtio{,_ring,'_pci_*'} jbd2 mbcache crc16 autofs4 configfs \
		evdev matrix-keymap hid{,-cp2112} uhid i2c-{dev,i801,smbus}; do
		filters+=("path-include=*/lib/modules/*/$module.ko*")
	done

	need mmdebstrap
	say "Making an amd64 Debian root, once; this takes some minutes"
	packages+=("$("$sim/kernel-packages" "$1" amd64)")
	quietly mmdebstrap --mode=root --variant=apt --arch=amd64 --include="${packages[*]}" \
		"${filters[@]/#/--dpkgopt=}" --dpkgopt=force-unsafe-io \
		bookworm root - <"$cache/apt-bookworm-amd64/sources.list"
}

# Prints the cache's folder for the kernel that KERNEL names.
pc_base() {
	case ${KERNEL:-6.12} in
	6.1) cached install-pc-6.1 bootstrap_pc 6.1 ;;
	6.12) cached install-pc-6.12 bootstrap_pc 6.12 ;;
	*) die "KERNEL is '$KERNEL', not 6.1 or 6.12" ;;
	esac
}
