# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# machine: qemu
#
# The rules as they are installed, under Debian's own udev. The tests themselves
# are in tools/testing/udev/, and run in the guest.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

programs=(bin/{udevadm,systemd-hwdb,con2fbmap} usr/bin/flock lib/systemd/systemd-backlight)

# take FILE: copies a program or library of all/ to root/, with those that it needs.
take() {
	local library

	[ ! -e "root/$1" ] || return 0
	install -D "all/$1" "root/$1"
	for library in $(readelf -d "all/$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		take "$(find all -path '*-linux-gnu/*' -name "$library" -printf '%P' -quit)"
	done
}

unpack_udev() {
	local debian=("$sim/debian" bookworm arm64) packages program

	packages=$("${debian[@]}" apt-get -s --no-install-recommends install \
		udev systemd fbset util-linux | awk '$1 == "Inst" { print $2 }')
	# shellcheck disable=SC2086
	"${debian[@]}" unpack all $packages
	for program in "${programs[@]}"; do
		take "$program"
	done
	(cd all && cp -a --parents -t ../root lib/{ld-linux-*,systemd/systemd-udevd} \
		lib/udev/{rules.d,hwdb.d/60-evdev.hwdb})
	rm -r all
}

# guest FILE [VM-OPTION]...: boots, starts udev, and runs the file's tests.
guest() {
	local file=udev/$1.sh functions

	shift
	functions=$(sed -n 's/^\(test_[a-z0-9_]*\)().*/\1/p' "$top/tools/testing/$file" | xargs)
	"$sim/vm" --machine qemu --add "$root:/" --timeout 600 "$@" \
		<(echo "/testing/udev/start && harness /testing/$file $functions")
}

need binutils xz-utils
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
chmod 755 "$root"
cp -a "$(cached udev-arm64 unpack_udev)/root/." "$root"
find "$("$sim/kernel" arm64)/" -name joydev.ko.xz -exec xzcat {} + >"$root/joydev.ko"
"$top/packaging/stage" "$root" /usr board

guest devices --modules none --overlay labels --overlay one-tile --overlay vk1638-led-key
guest console --overlay labels --overlay screens
guest console-map --overlay labels --overlay screens --cmdline fbcon=font:VGA8x16,map:9
