# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: eighty
# machine: qemu
# cmdline: slub_debug=U,kmalloc-*
#
# Memory, on a kernel whose structures no debugging has enlarged.

# shellcheck source=tools/testing/bench/lib.sh
. /testing/bench/lib.sh

# Prints the bytes in the blocks that the drivers have allocated themselves, less
# the struct device of linedisp.N.
own_memory() {
	awk '/^ *[0-9]+ [^ ]+ \[(vinka_core|vk16k33)\]/ && !/vinka_linedisp_init/ {
		size = FILENAME
		sub(/.*kmalloc-/, "", size)
		sub(/\/.*/, "", size)
		sum += $1 * size * (size ~ /k/ ? 1024 : 1)
	} END { print sum }' /sys/kernel/debug/slab/kmalloc-[0-9]*/alloc_traces
}

test_1_8_and_80_displays() {
	for count in 80 8 1; do
		keep $count
		report "Memory a display, of $count" bytes $(($(own_memory) / count)) - - 4096
		assert_range "$(own_memory)" $((count * 1024)) $((count * 4096)) "bytes in all"
	done
}
