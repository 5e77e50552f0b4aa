# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: wired
#
# /sys/kernel/config/vinka/, from a shell script.

# shellcheck source=tools/testing/guest-lib/folders.sh
. /testing/guest-lib/folders.sh

afresh() {
	mount_configfs
	detach_all
	assert_nothing_left
}

# assert_stays_dead NAME GLOB: going live fails, and the log says this
assert_stays_dead() {
	local log

	echo "a new try" >/dev/kmsg
	! echo 1 2>/dev/null >"$CONFIG/$1/live" || fail "$1 went live, and should say '$2'"
	log=$(dmesg | tail -n 8)
	assert_match "${log##*a new try}" "*$2*" log
	assert_file "$CONFIG/$1/live" 0
	rmdir "$CONFIG/$1"
	assert_nothing_left
}

test_i2c() {
	afresh
	describe k33 i2c-1 vk16k33 'reg 0x70' 'default-brightness 3' '# a comment' '' \
		'leds/led@1,2/reg 1 2' 'leds/led@1,2/function "two words"' \
		'leds/led@1,3/reg 1 3' 'leds/led@1,3/status "disabled"'
	go_live k33
	assert_file $CONFIG/k33/live 1
	assert_file $CONFIG/k33/device 1-0070
	assert_state k33 brightness=2
	assert_works k33
	assert_eq "$(ls "$VINKA/k33/device/leds")" 'k33::two words' icons
	put $CONFIG/k33/live 0
	assert_state k33 on=0
	assert_nothing_left
	go_live k33
	assert_works k33
}

test_a_hardware_spi_host() {
	afresh
	describe spi spi1 vk1638 'reg 1' 'spi-max-frequency 500000'
	go_live spi
	[ -e "/sys/class/spi_master/spi1/$(cat $CONFIG/spi/device)" ] || fail "it is not on spi1"
	assert_works spi
}

test_displays_share_clk_and_dio() {
	afresh
	describe_on_gpios left 2
	describe_on_gpios right 3
	go_live left
	go_live right
	show right 7
	assert_works left
	assert_lit right 0007
	rmdir $CONFIG/left
	assert_works right
}

test_displays_share_int() {
	local name

	afresh
	describe k33 i2c-1 vk16k33 'reg 0x70'
	describe k33-b i2c-1 vk16k33 'reg 0x71'
	for name in k33 k33-b; do
		put $CONFIG/$name/int_pin gpio-0:17
		go_live $name
		assert_state $name int=low
	done
	assert_works k33
	rmdir $CONFIG/k33
	assert_works k33-b
	listen k33-b
	sim_reset k33-b
	sleep 2
	assert_stats k33-b transfers=0
}

test_the_driver_judges_the_node() {
	afresh
	describe a i2c-1 vk16k33 'reg 0x70' 'leds/led@9,0/reg 9 0'
	assert_stays_dead a 'led@9,0: <9 0>: the vk16k33 has no grid 9'
	describe a i2c-1 vk16k33 'reg 0x75'
	assert_stays_dead a 'no answer from the vk16k33'
	describe a i2c-1 vk16k33 'reg 0x70' 'vinka,num-digits 2'
	assert_stays_dead a 'vinka,num-digits is 2, but the board has only 1'
	describe a i2c-1 vk9999 'reg 0x70'
	assert_stays_dead a 'no driver took the vk9999'
}

# A software node would take these numbers for a pointer.
test_a_number_is_no_string() {
	local name

	afresh
	for name in label function default-state linux,default-trigger; do
		describe a i2c-1 vk16k33 'reg 0x70' 'leds/led@1,0/reg 1 0' "leds/led@1,0/$name 8 8"
		assert_stays_dead a "$name must be a string"
	done
	describe a i2c-1 vk16k33
	printf 'compatible "vinka,vk16k33"\nreg 0x70\nlabel 8 8\n' >$CONFIG/a/node
	assert_stays_dead a 'label must be a string'
	describe a i2c-1 vk16k33
	echo 'compatible 8 8' >$CONFIG/a/node
	assert_stays_dead a 'compatible must be a string'
}

test_a_bad_line_is_named() {
	local line

	afresh
	for line in 'reg seven' 'reg -1' 'reg 4294967296' 'x "open' '/x 1' 'x/ 1' '../x 1'; do
		describe a i2c-1 vk16k33 "$line"
		assert_stays_dead a 'node, line 6: expected a path'
	done
	describe a i2c-1 vk16k33 'label "again"'
	assert_stays_dead a 'line 6: the property is given twice'
	describe a i2c-1 vk16k33 'a/b/c/d/e/f 1'
	assert_stays_dead a 'line 6: too many'
}

test_a_bad_place_is_named() {
	afresh
	describe a i2c-99 vk16k33 'reg 0x70'
	assert_stays_dead a 'there is no bus i2c-99'
	describe a spi7 vk1638 'reg 0'
	assert_stays_dead a 'there is no bus spi7'
	describe a spi1 vk1638 'reg 5'
	assert_stays_dead a 'refuses chip select 5'
	describe a i2c-1 vk16k33
	assert_stays_dead a 'reg must be one number'
	describe a i2c-2 vk16k33 'reg 0x74'
	assert_stays_dead a 'cannot use the address 0x74'
	describe a gpio vk1638
	assert_stays_dead a 'need stb, clk and dio'
	describe_on_gpios a 999
	assert_stays_dead a 'there is no pin gpio-1:999'
	describe_on_gpios a 0
	assert_stays_dead a 'cannot make a bus of the pins'
	describe a i2c-1 vk16k33 'reg 0x70'
	put $CONFIG/a/int_pin gpio-3:0
	assert_stays_dead a 'INT cannot interrupt'
}

test_refused_writes_change_nothing() {
	local value

	afresh
	describe_on_gpios left 2
	for value in i2c i2c-x spi-1 i2c-70000 ''; do
		assert_refused $CONFIG/left/bus "$value"
	done
	for value in 17 :17 gpio-1: gpio-1:x gpio-1:65535 "$(printf %070d 0):1"; do
		assert_refused $CONFIG/left/stb "$value"
	done
	cp $CONFIG/left/node /tmp/node
	! dd if=/dev/zero of=$CONFIG/left/node bs=32769 count=1 2>/dev/null || fail "32769 bytes fit"
	go_live left
	assert_refused $CONFIG/left/bus i2c-1
	assert_refused $CONFIG/left/stb gpio-1:3
	echo 'label "other"' >$CONFIG/left/node
	cmp /tmp/node $CONFIG/left/node || fail "the node changed"
	assert_works left
}

test_only_root_attaches() {
	afresh
	describe k33 i2c-1 vk16k33 'reg 0x70'
	echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
	su nobody -c "true" || fail "cannot become nobody"
	! su nobody -c "mkdir $CONFIG/b || echo 1 >$CONFIG/k33/live || echo x >$CONFIG/k33/node" \
		2>/dev/null || fail "nobody was let in"
}

test_the_bus_goes_and_comes_back() {
	afresh
	describe k33 i2c-1 vk16k33 'reg 0x70' 'matrix/width 1' 'matrix/height 1' 'matrix/pixels 7 0'
	describe spi spi1 vk1638 'reg 1'
	go_live k33
	go_live spi
	listen k33
	exec 3<"$VINKA/k33/message" 4<>/dev/fb0 5<$CONFIG/k33/node
	provider unbind i2c-1
	provider unbind spi-1
	assert_file $CONFIG/k33/live 0
	assert_file $CONFIG/spi/device ''
	assert_nothing_left
	stop_listening
	provider bind i2c-1
	provider bind spi-1
	go_live k33
	go_live spi
	assert_works k33
	assert_works spi
}

test_the_pins_go_and_come_back() {
	afresh
	describe_on_gpios left 2
	describe_on_gpios right 3
	go_live left
	go_live right
	listen left
	show right 0123456789
	provider unbind gpio-1
	[ ! -e "$VINKA/left" ] || fail "the display outlived its pins"
	assert_state right on=0
	stop_listening
	provider bind gpio-1
	# The other is still on the dead bus.
	go_live left
	assert_works left
	go_live right
	assert_works right
}

# Last: see remove_modules in faults.sh.
test_rmmod_in_any_order() {
	afresh
	describe k33 i2c-1 vk16k33 'reg 0x70'
	describe_on_gpios left 2
	go_live k33
	go_live left
	listen left
	! rmmod vinka_configfs 2>/dev/null || fail "the module went from under its folders"
	rmmod spi_vinka_gpio vk16k33 || fail "cannot remove the drivers"
	assert_file $CONFIG/left/live 0
	detach_all
	rmmod vinka_configfs || fail "cannot remove vinka_configfs"
	assert_nothing_left
}
