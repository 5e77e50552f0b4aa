# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: eighty
# machine: qemu
# cmdline: slub_debug=U,kmalloc-*
#
# Memory, on a kernel whose structures no debugging has enlarged.

# shellcheck source=tools/testing/guest-lib/figures.sh
. /testing/guest-lib/figures.sh

# Prints the bytes in the blocks that the drivers have allocated themselves, less
# the struct device of linedisp.N.
own_memory() {
	awk '/^ *[0-9]+ [^ ]+ \[(vinka_core|vk16k33)\]/ && !/vinka_linedisp_add/ {
		size = FILENAME
		sub(/.*kmalloc-/, "", size)
		sub(/\/.*/, "", size)
		sum += $1 * size * (size ~ /k/ ? 1024 : 1)
	} END { print sum }' /sys/kernel/debug/slab/kmalloc-[0-9]*/alloc_traces
}

# each_of COUNT
each_of() {
	keep "$1"
	echo $(($(own_memory) / $1))
}

test_1_8_and_80_displays() {
	local each one eight eighty

	eighty=$(each_of 80) eight=$(each_of 8) one=$(each_of 1)
	report 'Memory for a display' bytes "$one" - - 4096
	report_growth 'The same among 8 displays, against 1' "$eight" "$one" 110
	report_growth 'The same among 80 displays, against 1' "$eighty" "$one" 110
	for each in "$one" "$eight" "$eighty"; do
		assert_range "$each" 1024 4096 "bytes for each display"
	done
}
