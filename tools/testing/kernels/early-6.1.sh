# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Debian's 6.1 has calls that were added in 6.1.y, and that vendors' older
# kernels lack. The drivers must build against headers without them.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

export KERNEL=6.1

late='i2c_get_match_data|devm_spi_alloc_host|spi_[gs]et_csgpiod|spi_get_device_match_data'

builds() {
	local kdir source header early=$build/early-6.1

	kdir=$("$sim/kernel" uml)
	source=$("$sim/kernel" source)
	mkdir -p "$early/linux/spi"
	for header in i2c.h spi/spi.h; do
		grep -qE "$late" "$source/include/linux/$header" || die "$header has no late call"
		sed -E "s/\\b($late)\\b/not_yet_\\1/" "$source/include/linux/$header" \
			>"$early/linux/$header"
	done
	# That variable alone comes before the kernel's own folders.
	"$top/tools/testing/compile" early-6.1 "$kdir" ARCH=um "NOSTDINC_FLAGS=-I$early"
	grep -q "$early/linux/i2c.h" \
		"$build"/compile/early-6.1/drivers/drivers/*/vinka/chips/.vk16d32.o.cmd
}

check builds
