# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: python3
# timeout: 3600
#
# What tools/add-to-kernel puts into a kernel tree works there.

# shellcheck source=tools/testing/host-lib/small-kernel.sh
. "$(dirname "$0")/../host-lib/small-kernel.sh"

kunit=(/usr/bin/python3 -B "$tree/tools/testing/kunit/kunit.py")

drivers() {
	printf "%s=$1 " VINKA_CORE VK16K33 VK16D32 VK1616 VK1629B SPI_VINKA_GPIO VINKA_CONFIGFS
}

edits() {
	cat "$tree"/drivers/{auxdisplay,spi}/{Kconfig,Makefile} \
		"$tree/Documentation/devicetree/bindings/vendor-prefixes.yaml"
}

adding_twice_changes_nothing() {
	local before page

	before=$(edits)
	"$top/tools/add-to-kernel" "$tree"
	[ "$(edits)" = "$before" ] || die "the second run edited the tree again"
	for page in "$top"/Documentation/ABI/testing/*; do
		cmp "$page" "$tree/${page#"$top/"}"
	done
}

another_folder_is_refused() {
	contains "$(exits 2 "$top/tools/add-to-kernel" "$small")" 'not a kernel source tree'
}

# works VALUE [OPTION=VALUE]...: with every driver set to y or m
works() {
	# shellcheck disable=SC2046
	build_small $(drivers "$1") "${@:2}"
	passes smoke
}

kunit_py_runs_the_tests() {
	quietly "${kunit[@]}" config --build_dir "$small/kunitconfig" \
		--kunitconfig "$tree/drivers/auxdisplay/vinka"
	grep -x CONFIG_VINKA_KUNIT_TEST=y "$small/kunitconfig/.config"
	contains "$(exits 0 "${kunit[@]}" exec --build_dir "$small" 'vinka*')" '[PASSED] vinka'
}

# The kernel's linedisp gives each byte a digit, a colon too.
with_the_kernels_linedisp() {
	works m VINKA_TEXT_LINEDISP=y LINEDISP=m
	KERNEL=$small "$sim/vm" --overlay vk16k33 /dev/stdin <<-'EOF'
		. /testing/lib.sh
		grep -q '^line_display .* vinka_core' /proc/modules || fail "linedisp is not in use"
		assert_file $VINKA/vk16k33/scroll_step_ms 500
		show vk16k33 1:23
		assert_lit vk16k33 '0006 0048 0000 005b 004f'
		show vk16k33 12345
		assert_lit vk16k33 '0006 005b 0000 004f 0066'
		sleep 0.5
		assert_lit vk16k33 '005b 004f 0000 0066 006d' scrolled
		unbind vk16k33
		bind || fail "cannot bind again"
		show vk16k33 4321
		assert_lit vk16k33 '0066 004f 0000 005b 0006'
		rmmod vk16k33 vinka_core
	EOF
}

check adding_twice_changes_nothing
check another_folder_is_refused
check as_modules works m
check with_the_kernels_linedisp
check built_in works y KUNIT=y VINKA_KUNIT_TEST=y
check kunit_py_runs_the_tests
