# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# A chip with no device-tree node, as on a PC with a USB-to-I2C adapter.

# works PART BUS ADDRESS
works() {
	local bus="/sys/bus/i2c/devices/i2c-$2" name="$2-00$3" chip="i2c-$2-$3"

	put "$SIM"/control "attach $1 $2 0x$3"
	put "$bus/new_device" "$1 0x$3"
	coldplug
	settle
	assert_file "$VINKA/$name/chip" "$1"
	assert_lit "$chip" 0000

	put "$VINKA/$name/raw" '6 5b 0 0 0 0 0 80'
	assert_lit "$chip" '0006 005b 0000 0000 0000 0000 0000 0080'
	put "/sys/class/backlight/$name/brightness" 2
	assert_state "$chip" on=1 brightness=1

	put "$bus/delete_device" "0x$3"
	assert_state "$chip" on=0
}

test_i2c_adapter() {
	works vk16k33 1 70
	works vk16d32 1 42
	works vk16d33 1 43
}

test_smbus_adapter() {
	works vk16k33 20 70
	works vk16d32 20 42
}

test_smbus_adapter_without_block_transfers() {
	works vk16k33 21 70
	works vk16d32 21 42
}
