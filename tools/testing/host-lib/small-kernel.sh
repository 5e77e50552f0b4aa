# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Sourced by the tests that need User-Mode Linux in other configurations. They
# take turns with one small kernel, so that each change rebuilds little. Its
# source has the drivers added.

# shellcheck source=tools/testing/host.sh
. "$(dirname "${BASH_SOURCE[0]}")/../host.sh"

# Each version has its own lock, so it needs its own folders too, in build/ as well.
version=${KERNEL:-6.12}
tree=$cache/small-source-$version
small=$cache/small-$version

need gcc libc6-dev make bc bison flex
mkdir -p "$small"
exec 8>"$small.lock"
flock 8

# Hard links do, because add-to-kernel replaces the files that it edits.
source=$("$sim/kernel" source)
rm -rf "$tree"
cp -al "$source/." "$tree" 2>/dev/null || { rm -rf "$tree" && cp -a "$source/." "$tree"; }
"$top/tools/add-to-kernel" "$tree" >/dev/null
# These may come from another checkout, whose files' times say nothing here.
rm -rf "$small"/drivers/{auxdisplay/vinka,spi/*vinka*}

# build_small OPTION=VALUE...: tools/sim/uml.config without its debugging and
# power management, and then with these, which must hold.
build_small() {
	local option

	{
		grep -vE 'KASAN|UBSAN|LOCKING|DEBUG_[AKLO]|FAIL|FAULT_|SUSPEND|PM_|KUNIT|GPIO_SIM|HT16K33' \
			"$sim/uml.config"
		printf 'CONFIG_%s\n' EXPERT=y CC_OPTIMIZE_FOR_SIZE=y KUNIT_AUTORUN_ENABLED=y "$@"
	} >"$small/wanted"
	quietly make -C "$tree" O="$small" ARCH=um KCONFIG_ALLCONFIG="$small/wanted" allnoconfig
	for option in PM=n "$@"; do
		[ "$(sed -n "s/^CONFIG_${option%=*}=//p" "$small/.config" | grep . || echo n)" = \
			"${option#*=}" ] || die "the kernel cannot be configured with $option"
	done
	find "$small" -name '*.ko' -delete
	quietly make -s -j"$(nproc)" -C "$small" ARCH=um
}

# passes FILE [FUNCTION]...: the end-to-end tests pass on the small kernel.
passes() {
	local file=$1

	shift
	[ $# = 0 ] || set -- "${@/#/:}"
	[ $# != 0 ] || set -- ''
	MACHINE=uml KERNEL=$small LOGS=$build/logs/small-$version \
		"$top/tools/testing/run" "${@/#/$file}"
}
