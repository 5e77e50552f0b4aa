# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Sourced by host tests, after host.sh: throwaway systems to install in as root.
# Each has the host's programs, read-only, and Debian's DKMS. Its kernels and its
# board are make-believe. Needs $scratch, and user namespaces in place of root.

# Ends the test file if there can be no such system.
need_systems() {
	unshare --map-root-user --mount true 2>/dev/null && return
	echo "ok $(basename "$0" .sh)-in-a-system # SKIP this user cannot make a user namespace"
	exit 0
}

# put FILE [LINE]...: in $system
put() {
	mkdir -p "$(dirname "$system/$1")"
	printf '%s\n' "${@:2}" >"$system/$1"
}

# new_system RELEASE [ARCHITECTURE]: sets $system, which runs that kernel.
new_system() {
	local dkms folder entry entries

	dkms=$(cached dkms "$sim/debian" bookworm "$(dpkg --print-architecture)" unpack . dkms)
	system=$(mktemp -d -p "$scratch")
	mkdir -p "$system"/{boot,dev,etc,host/usr,proc,src,sys/firmware,tmp,usr/{local/bin,src}} \
		"$system"/var/lib/{dkms,dpkg/{info,updates}} "$system/usr/lib/modules/$1"
	for folder in bin include lib lib64 libexec sbin share; do
		[ -d /usr/$folder ] || continue
		entries=()
		for entry in "/usr/$folder"/*; do
			case ${entry##*/} in
			con2fbmap | dkms | doc | modules | udev | vinka*) ;;
			*) entries+=("/host$entry") ;;
			esac
		done
		mkdir -p "$system/usr/$folder"
		[ ${#entries[@]} = 0 ] || ln -s -t "$system/usr/$folder" "${entries[@]}"
		ln -s usr/$folder "$system"
	done
	cp -a /etc/{alternatives,debconf.conf} "$system/etc"
	mkdir -p "$system/var/cache/debconf"
	cp -a "$dkms/usr/sbin/dkms" "$system/usr/sbin"
	cp -a "$dkms/usr/lib/dkms" "$system/usr/lib"
	ln -s /proc/self/fd "$system/dev"
	touch "$system"/{dev/null,var/lib/dpkg/status}
	put etc/group root:x:0:
	put etc/passwd root:x:0:0::/tmp:/bin/sh
	put etc/os-release ID=debian
	put host/osrelease "$1"
	pretend uname -r "$1"
	pretend dpkg --print-architecture "${2:-arm64}"
}

# pretend PROGRAM OPTION ANSWER
pretend() {
	put "usr/local/bin/$1" '#!/bin/sh' "[ \"\$*\" != $2 ] || exec echo $3" "exec /usr/bin/$1 \"\$@\""
	chmod +x "$system/usr/local/bin/$1"
}

# board COMPATIBLE...: the running device tree
board() {
	mkdir -p "$system/sys/firmware/devicetree/base"
	printf '%s\0' "$@" >"$system/sys/firmware/devicetree/base/compatible"
}

# kernel RELEASE good|bad|bare: its headers build anything, or nothing, or are missing.
kernel() {
	local modules=usr/lib/modules/$1 recipe='echo "error: too old"; false'

	mkdir -p "$system/$modules"
	touch "$system/$modules"/modules.{builtin,builtin.modinfo,order} "$system/boot/config-$1"
	[ "$2" != bare ] || return 0
	# shellcheck disable=SC2016
	[ "$2" = bad ] || recipe='cd $(M)/drivers && cc -c -x c /dev/null -o spi/spi-vinka-gpio.ko && \
		for name in vinka-core vinka-3wire vk1616 vk1629b vk16d32 vk16k33; do \
			cp spi/*.ko auxdisplay/vinka/$$name.ko; done && \
		if grep -q CONFIGFS $(CURDIR)/.config; then \
			cp spi/*.ko auxdisplay/vinka/configfs/vinka-configfs.ko; fi'
	put "$modules/build/Makefile" "modules: ; $recipe" 'clean:'
	put "$modules/build/.config" CONFIG_{I2C,SPI_MASTER,GPIOLIB}=y
	mkdir -p "$system/$modules/build/include"
}

# kernel_from RELEASE PACKAGE: what dpkg knows of it
kernel_from() {
	put var/lib/dpkg/status "Package: $2" 'Status: install ok installed' 'Version: 1' \
		'Architecture: all' 'Maintainer: none' 'Description: none'
	put "var/lib/dpkg/info/$2.list" "/lib/modules/$1/modules.builtin"
}

# inside COMMAND...: in /src, which is this source tree.
inside() {
	# shellcheck disable=SC2016
	unshare --map-root-user --mount sh -ec '
		mount -o bind,ro /usr "$1/host/usr"
		mount -o bind,ro "$2" "$1/src"
		mount --bind /dev/null "$1/dev/null"
		mount --rbind /proc "$1/proc"
		mount --bind "$1/host/osrelease" "$1/proc/sys/kernel/osrelease"
		root=$1
		shift 2
		exec chroot "$root" env -i -C /src HOME=/tmp \
			PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin "$@"
	' sh "$system" "$top" "$@"
}

# with_drivers [RELEASE]...: these kernels have the drivers, and no others.
with_drivers() {
	diff <(find "$system/usr/lib/modules" -path '*/updates/*' -name vk16k33.ko -printf '%P\n' |
		cut -d / -f 1 | sort | xargs) <(printf '%s\n' "$@" | sort | xargs)
}

# lacks TEXT PART
lacks() {
	[[ $1 != *"$2"* ]] || die "did not expect '$2' in:"$'\n'"$1"
}
