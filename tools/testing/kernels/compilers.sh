# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: gcc-12-arm-linux-gnueabihf clang
# timeout: 3600
#
# The drivers build without a warning for Debian's ARM kernels, and with clang.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

# Debian's headers list the kernel's symbols, so a 64-bit division cannot hide.
for_debian() {
	local kernel

	kernel=$("$sim/kernel" "$1")
	"$top/tools/testing/compile" "$1" "$kernel/headers" ARCH="$2" CONFIG_DEBUG_INFO_BTF_MODULES=
}

prepare_clang() {
	cp "$1/.config" .
	quietly make -j"$(nproc)" -C "$KSRC" O="$PWD" ARCH=um CC=clang olddefconfig modules_prepare
	cp "$1/Module.symvers" .
}

with_clang() {
	local uml kdir

	uml=$("$sim/kernel" uml)
	kdir=$(cached "clang-${uml##*/}" prepare_clang "$uml")
	"$top/tools/testing/compile" clang "$kdir" ARCH=um CC=clang
}

check arm64 for_debian arm64 arm64
check arm32 for_debian armhf arm
check clang with_clang
