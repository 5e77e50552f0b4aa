# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33 vk16d32 vk1616 vk1629b start-up
#
# The four main chips through their shipped overlays, loaded by their modaliases.

four='vk16k33 vk16d32 vk1616 vk1629b'

# Each row holds patterns for transfers that must come in this order.
test_the_datasheets_order() {
	local name pattern

	while read -r name pattern; do
		assert_match "$(sim_log "$name")" "$pattern" "$name"
		assert_stats "$name" ignored=0 noise=0 darkened=0
		assert_state "$name" on=1
		assert_lit "$name" 0000
	done <<-END
		vk16k33 *w 21;*w 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00;*w 81*
		vk16d32 *w 12 01;*w 00 00 00 00 00 00 00 00 00 00 00 00 00;*w 10 03;*w 12 03
		vk16d32 *w 12 01;*w 11 0b;*w 12 03
		vk1616 *w 00;*w 40;*w c0 00 00 00 00 00 00 00*w 8f
		vk1629b *w 40;*w c0 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00;*w 8f
	END
}

test_four_displays_at_once() {
	echo 12:34 >"$VINKA"/vk16k33/message
	echo 0123456789.AC >"$VINKA"/vk16d32/message
	echo 5678 >"$VINKA"/vk1616/message
	echo 8765432.1 >"$VINKA"/vk1629b/message
	settle
	assert_ram vk16k33 '06 00 5b 00 02 00 4f 00 66 00'
	assert_ram vk16d32 '3f 06 5b 4f 66 6d 7d 07 7f ef 77 39'
	assert_ram vk1616 '6d 00 7d 00 07 00 7f'
	assert_ram vk1629b '7f 00 07 00 7d 00 6d 00 66 00 4f 00 db 00 06 00'
}

test_vk16d32_scan_count_and_current() {
	local name steps state

	while read -r name steps state; do
		assert_file "/sys/class/backlight/$name/max_brightness" "$steps"
		# shellcheck disable=SC2086
		assert_state "$name" on=1 $state
	done <<-END
		vk16d32 8 grids=12 current_ua=17500
		four-grids 8 grids=4 current_ua=17500
		full-current 16 grids=6 current_ua=70000
		capped 2 grids=12 current_ua=8750
		over-the-cap 8 grids=12 current_ua=35000
	END
}

test_rebinding_starts_blank() {
	local name

	for name in $four; do
		show "$name" 8
		unbind "$name"
		assert_state "$name" on=0
		[ ! -e "$VINKA/$name" ] || fail "$name is still there"
		bind || fail "$name does not bind again"
		assert_state "$name" on=1
		assert_lit "$name" 0000
	done
}

test_an_absent_i2c_chip_fails_the_probe() {
	local name address

	while read -r name address; do
		unbind "$name"
		sim_fault "$name" absent
		echo "absent $name" >/dev/kmsg
		bind && fail "$name bound"
		assert_match "$(dmesg | sed -n "/absent $name/,\$p" | grep -F " 1-00$address: " |
			grep -v 'probe.* failed with error')" "*no answer from the $name*" "the log"
		[ ! -e "$VINKA/$name" ] || fail "$name has a class device"
		sim_fault "$name" none
		bind || fail "$name does not bind once it is back"
	done <<-END
		vk16k33 70
		vk16d32 42
	END
}

test_vdd_supply_is_on_only_while_bound() {
	show supplied 1
	assert_lit supplied 0006
	unbind supplied
	assert_state supplied powered=0
	bind || fail "it does not bind again"
	assert_state supplied powered=1 on=1
	assert_lit supplied 0000
}
