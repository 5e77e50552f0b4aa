# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: build-essential debhelper device-tree-compiler kmod passwd
# packages: libevdev-dev libfdt-dev libkmod-dev
#
# "make install" and the package, with Debian's DKMS and kernels that fail.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"
# shellcheck source=tools/testing/host-lib/system.sh
. "$top/tools/testing/host-lib/system.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
need_systems
"$top/packaging/mkdeb" "$scratch" -A >/dev/null

old=6.1.0-9-arm64 running=6.1.0-40-arm64 new=6.12.0-1-arm64

install_make() {
	inside make install 2>&1
}

install_deb() {
	cp "$scratch"/vinka-display-dkms_*.deb "$system/tmp/package.deb"
	inside dpkg --force-depends -i /tmp/package.deb 2>&1
}

remove_make() {
	inside make uninstall
}

remove_deb() {
	inside dpkg --purge vinka-display-dkms
}

# pi OLD RUNNING NEW: the kinds of its three kernels
pi() {
	new_system $running
	board raspberrypi,4-model-b brcm,bcm2711
	put boot/firmware/config.txt
	kernel $old "$1"
	kernel $running "$2"
	kernel $new "$3"
}

# works ROUTE, fails ROUTE: these print the output.
works() {
	exits 0 "install_$1"
}

fails() {
	! "install_$1" || die 'it reported success'
}

other_kernels_only_warn() {
	local output

	pi bad good bad
	output=$(works "$1")
	contains "$output" "warning: DKMS cannot build for "{$old,$new}
	with_drivers $running
	test -e "$system/boot/firmware/overlays/vk16k33.dtbo"
	"remove_$1"
	with_drivers
	test -z "$(ls "$system/var/lib/dkms")" -a ! -e "$system/boot/firmware/overlays"
}

running_kernel_is_an_error_until_mended() {
	local output

	pi good bad good
	output=$(fails "$1")
	contains "$output" "cannot build for the running kernel, $running" make.log
	lacks "$output" reboot
	grep 'too old' "$system"/var/lib/dkms/vinka-display/*/build/make.log
	with_drivers $old $new
	kernel $running good
	if [ "$1" = deb ]; then
		inside dpkg --force-depends --configure -a
	else
		install_make
	fi
	with_drivers $old $running $new
}

no_kernel_at_all_is_an_error() {
	local output

	pi bad bare bare
	output=$(fails "$1")
	contains "$output" 'can build for no kernel'
}

missing_headers_are_named() {
	local output

	pi bare bare good
	output=$(works "$1")
	contains "$output" "no drivers for the running kernel" "apt install linux-headers-$running"
	with_drivers $new
}

# That kernel's headers go before the drivers do.
configfs_is_for_kernels_that_have_it() {
	local modules

	pi good good good
	modules=$system/usr/lib/modules
	echo CONFIG_CONFIGFS_FS=m >>"$modules/$running/build/.config"
	works "$1"
	with_drivers $old $running $new
	diff <(find "$modules" -name vinka-configfs.ko -printf '%P\n' | cut -d / -f 1) - <<<$running
	rm -r "$modules/$running/build"
	"remove_$1"
	diff <(find "$modules" -name '*.ko') /dev/null
}

make_names_fbset_if_missing() {
	pi bare good bare
	contains "$(install_make)" 'sudo apt install fbset'
	ln -s true "$system/usr/bin/con2fbmap"
	lacks "$(install_make)" fbset
}

deb_depends_on_fbset() {
	contains "$(dpkg-deb -f "$scratch"/vinka-display-dkms_*.deb Depends)" fbset dkms
}

deb_refuses_32_bits_on_64() {
	local output

	new_system 6.6.51+rpt-rpi-v8 armhf
	kernel 6.6.51+rpt-rpi-v8 bare
	output=$(fails deb)
	contains "$output" 'install the 64-bit'
	test ! -e "$system/usr/lib/vinka-display"
}

deb_heeds_no_autoinstall() {
	pi good good good
	put etc/dkms/no-autoinstall
	install_deb
	with_drivers
	test -e "$system/boot/firmware/overlays/vk16k33.dtbo"
}

for route in make deb; do
	for name in other_kernels_only_warn running_kernel_is_an_error_until_mended \
		no_kernel_at_all_is_an_error missing_headers_are_named \
		configfs_is_for_kernels_that_have_it; do
		check "${route}_$name" $name $route
	done
done
check make_names_fbset_if_missing
check deb_depends_on_fbset
check deb_refuses_32_bits_on_64
check deb_heeds_no_autoinstall
