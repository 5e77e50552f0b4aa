# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: build-essential debhelper dh-dkms device-tree-compiler git kmod passwd
# packages: libevdev-dev libfdt-dev libkmod-dev
#
# Installing over version 0.1.0 keeps what worked, and removal then leaves nothing.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"
# shellcheck source=tools/testing/host-lib/setup.sh
. "$top/tools/testing/host-lib/setup.sh"

released=553c4c4 running=6.1.0-40-arm64

need_systems
if ! git -C "$top" archive -o "$scratch/old.tar" $released 2>/dev/null; then
	echo "ok install-upgrade # SKIP this tree's history lacks version 0.1.0"
	exit 0
fi
mkdir "$scratch/old"
tar -C "$scratch/old" -xf "$scratch/old.tar"
"$scratch/old/packaging/mkdeb" "$scratch/old" -A >/dev/null
"$top/packaging/mkdeb" "$scratch" -A >/dev/null

# install_ROUTE old|new
install_make() {
	if [ "$1" = old ]; then
		cp -r "$scratch/old" "$system/tmp"
		inside make -C /tmp/old install
	else
		inside make install
	fi
}

install_deb() {
	local from=$scratch

	[ "$1" = new ] || from+=/old
	cp "$from"/vinka-display-dkms_*.deb "$system/tmp/package.deb"
	inside dpkg --force-depends -i /tmp/package.deb
}

remove_make() {
	inside make uninstall
}

remove_deb() {
	inside dpkg --purge vinka-display-dkms
}

# upgrades ROUTE OVERLAY: that is the one in use.
upgrades() {
	local group version

	kernel $running good
	"install_$1" old
	test -e "$system/$2"
	group=$(grep ^vinka: "$system/etc/group")
	"install_$1" new
	copies "$2"
	with_drivers $running
	grep -x "$group" "$system/etc/group"
	version=$(dpkg-parsechangelog -l "$top/debian/changelog" -S Version)
	diff <(inside dkms status | cut -d , -f 1) - <<<"vinka-display/$version"
	"remove_$1"
	with_drivers
	diff <(cd "$system" && find boot etc usr var/lib/dkms -name '*vinka*' -o -name 'vk*') /dev/null
}

pi() {
	new_system $running
	board raspberrypi,4-model-b brcm,bcm2711
	put boot/firmware/config.txt dtoverlay=vk16k33
	upgrades "$1" boot/firmware/overlays/vk16k33.dtbo
}

armbian() {
	new_system $running
	board pine64,rock64 rockchip,rk3328
	put boot/armbianEnv.txt user_overlays=vk16k33
	upgrades "$1" boot/overlay-user/vk16k33.dtbo
}

for route in make deb; do
	check $route-on-a-pi pi $route
	check $route-on-armbian armbian $route
done
