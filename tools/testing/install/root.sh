# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Sourced by prove, as root in a mount namespace: an arm64 Debian 12 to chroot into.

# Lets this machine run arm64 programs, unless it does already.
emulate_arm64() {
	local binfmt=/proc/sys/fs/binfmt_misc

	[ "$(uname -m)" != aarch64 ] || return 0
	need qemu-user-static
	[ -e $binfmt/register ] || mount -t binfmt_misc none $binfmt
	[ -e $binfmt/qemu-aarch64 ] || cat /usr/lib/binfmt.d/qemu-aarch64.conf >$binfmt/register
}

# Fills root/ with Linux 6.1 and what the manual asks for, and upgrade/ with the
# packages of Linux 6.12.
bootstrap() {
	local packages=(git dkms device-tree-compiler fbset libc6-dev udev mount dosfstools
		lib{evdev,fdt,kmod}-dev tiny-initramfs)
	local filters=('path-exclude=*/lib/modules/*.ko*' 'path-exclude=/usr/share/locale/*'
		'path-exclude=*/udev/hwdb.d/*') module upgrade

	# Every run of depmod would read some thousand modules.
	for module in virtio_mmio evdev fat vfat loop 'nls_*' 'ledtrig-*'; do
		filters+=("path-include=*/lib/modules/*/$module.ko*")
	done

	need mmdebstrap
	say "Making an arm64 Debian root, once; this takes some minutes"
	packages+=("$("$sim/kernel-packages" 6.1 arm64)")
	upgrade=$("$sim/kernel-packages" 6.12 arm64)
	mkdir -p upgrade/partial
	# shellcheck disable=SC2016
	quietly mmdebstrap --mode=root --variant=apt --arch=arm64 --skip=check/qemu \
		--include="${packages[*]}" "${filters[@]/#/--dpkgopt=}" --dpkgopt=force-unsafe-io \
		--essential-hook="$here/lend" \
		--customize-hook='APT_CONFIG=$MMDEBSTRAP_APT_CONFIG apt-get install -y -d \
			-o Dir::Cache::archives="$1/../upgrade" '"$upgrade" \
		bookworm root - <"$cache/apt-bookworm-arm64/sources.list"
}

# Makes $root a copy of the cached root, and $plain the same without any mounts.
open_root() {
	root=$work/root plain=$work/plain
	mkdir "$root" "$plain" "$work/changes"
	mount -t tmpfs none "$work/changes"
	mkdir "$work/changes"/{upper,work}
	mount -t overlay none "$plain" \
		-o "lowerdir=$base/root,upperdir=$work/changes/upper,workdir=$work/changes/work"
	mount --bind "$plain" "$root"
	mount -t proc none "$root/proc"
	mount -t tmpfs none "$root/tmp"
}

inside() {
	env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/tmp DEBIAN_FRONTEND=noninteractive \
		chroot "$root" "$@"
}
