# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A kernel is found at each stage of its way into Debian's archive.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# archive ARCH PACKAGE...: from here on, apt's index has these alone.
archive() {
	local state

	XDG_CACHE_HOME=$(mktemp -d -p "$scratch")
	export XDG_CACHE_HOME
	state=$XDG_CACHE_HOME/vinka-display/apt-bookworm-$1
	mkdir -p "$state"
	printf 'Package: linux-%s\nVersion: 1\nArchitecture: all\n\n' "${@:2}" >"$state/Packages"
	echo "deb [trusted=yes] file:$state ./" >"$state/sources.list"
	touch "$state/updated"
	"$sim/debian" bookworm "$1" apt-get update
}

# finds SERIES ARCH HEADERS IMAGE
finds() {
	diff <(echo "linux-headers-$3 linux-image-$4") <("$sim/kernel-packages" "$1" "$2")
}

the_newest_is_taken_and_signed() {
	archive arm64 headers-6.12.{99,100}+deb12-{common,arm64} \
		image-6.12.{99,100}+deb12-arm64{,-unsigned}
	finds 6.12 arm64 6.12.100+deb12-arm64 6.12.100+deb12-arm64
}

an_image_need_not_be_signed_yet() {
	archive arm64 {headers,image}-6.12-arm64 image-6.12.121+deb12-arm64 \
		headers-6.12.122+deb12-{common,arm64} image-6.12.122+deb12-arm64-unsigned
	finds 6.12 arm64 6.12.122+deb12-arm64 6.12.122+deb12-arm64-unsigned
}

a_half_built_kernel_is_passed_over() {
	archive armhf headers-6.1.0-{50,59}-common {headers,image}-6.1.0-{50,60}-armmp
	finds 6.1 armhf 6.1.0-50-armmp 6.1.0-50-armmp
}

series_and_flavours_are_kept_apart() {
	archive amd64 headers-{6.1.0-50,6.1.0-59,6.12.122+deb12}-common \
		{headers,image}-{6.1.0-50,6.1.0-59-cloud,6.12.122+deb12}-amd64
	finds 6.1 amd64 6.1.0-50-amd64 6.1.0-50-amd64
}

having_none_is_explained() {
	archive arm64 {headers,image}-6.12-arm64 image-6.12.121+deb12-arm64
	contains "$(exits 2 "$sim/kernel" arm64)" 'no Linux 6.12 for arm64'
}

check the_newest_is_taken_and_signed
check an_image_need_not_be_signed_yet
check a_half_built_kernel_is_passed_over
check series_and_flavours_are_kept_apart
check having_none_is_explained
