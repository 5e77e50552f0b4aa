# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: wired
#
# vinkactl buses, boards, attach and detach. host/attach-boards.sh has every board.

# shellcheck source=tools/testing/guest-lib/attaching.sh
. /testing/guest-lib/attaching.sh

# First, so that nothing is loaded or mounted for it.
test_one_command_lights_a_display() {
	attach vk16k33-adafruit-7seg bus=1 label=k33
	assert_file /tmp/attached 'Attached /sys/class/vinka/k33.'
	ctl -d k33 show 12:34
	assert_lit k33 "$TWELVE_34"
	assert_match "$(vinkactl list)" '*k33 *vk16k33 *i2c-1@0x70 *4x7seg*' list
	assert_match "$(as_nobody 'vinkactl -d k33 list')" '*4x7seg*' "list, for nobody"
	ctl detach k33
	assert_state k33 on=0
	assert_nothing_left
}

test_no_other_chip_hears_of_it() {
	local name others='k33 k33-2 d32 spi left right v18 fixed'

	afresh
	for name in $others; do
		sim_reset "$name"
	done
	vinkactl buses >/dev/null
	vinkactl boards >/dev/null
	attach vk16k33 bus=1 addr=0x71
	for name in $others; do
		assert_stats "$name" transfers=0
	done
}

test_a_bus_by_number_or_name() {
	local bus

	afresh
	for bus in 2 i2c-2 /dev/i2c-2 'simulated I2C-2'; do
		attach vk16k33 "bus=$bus"
		assert_file $CONFIG/vk16k33/device 2-0070 "bus=$bus"
		ctl detach -d vk16k33
	done
}

test_two_on_the_same_clk_and_dio() {
	afresh
	attach_led_key left 2
	attach vk1638-led-key stb=gpio-1:3 clk=1:0 dio=gpiochip1:1 label=right
	show left 12
	show right 34
	assert_lit left '0006 005b'
	assert_lit right '004f 0066'
	listen right
	tap right 2,1
	assert_events '+708 -708' S5
}

test_a_hardware_spi_host() {
	afresh
	attach vk1638-led-key spi=1.1 label=spi
	show spi 12
	assert_lit spi '0006 005b'
	listen spi
	tap spi 2,0
	assert_events '+704 -704'
	assert_match "$(vinkactl -d spi list)" '*vk1638  *spi1*' list
	assert_not_attached 1 'spi1.1 is taken by the display spi' vk1638 spi=spi1.1
}

test_two_on_one_int() {
	afresh
	attach vk16k33-adafruit-trellis bus=1 int_pin=gpiochip0:17 label=k33 wakeup
	attach vk16k33 bus=1 addr=0x71 int_pin=gpiochip0:17 label=k33-b
	assert_file "$VINKA/k33/device/power/wakeup" enabled
	listen k33-b
	tap k33-b 0,1
	assert_events '+705 -705'
	sim_reset k33-b
	sleep 2
	assert_stats k33-b transfers=0
}

test_a_users_own_overlay() {
	afresh
	attach /overlays/own-board.dtbo bus=1 addr=0x71
	show own-board 7
	assert_lit k33-b '0000 0700'
}

test_what_is_taken_is_refused_by_name() {
	afresh
	attach_led_key left 2
	attach vk16k33 bus=1
	sim_reset fixed
	assert_not_attached 1 '0x74 on i2c-2 is taken by the display fixed' vk16d32 bus=2 addr=0x74
	assert_stats fixed transfers=0
	assert_not_attached 1 "the name 'vk16k33' is taken" vk16k33 bus=2
	assert_not_attached 1 "the name 'fixed' is taken" vk16k33 bus=2 label=fixed
	assert_not_attached 1 'stb=gpiochip1:2 is taken by the display left, as its stb' \
		vk1616 stb=1:2 clk=1:0 dio=1:1
	assert_not_attached 1 'clk=gpiochip1:0 is taken by the display left, as its clk' \
		vk1616 stb=1:3 clk=1:0 dio=1:9
	assert_not_attached 1 "dio=gpiochip0:21 is taken by 'sck'" vk1616 stb=1:7 clk=1:8 dio=0:21
	echo 24c02 0x50 >/sys/bus/i2c/devices/i2c-2/new_device
	assert_not_attached 1 'taken by the device 2-0050' vk16d32 bus=2 addr=0x50
}

test_a_failure_has_the_drivers_own_line() {
	afresh
	assert_not_attached 1 'vk16k33 1-0075: *no answer from the vk16k33' \
		vk16k33 bus=1 addr=0x75 --save
	assert_not_attached 1 'vinka,num-digits is 9, but the board has only 8' \
		vk1638 stb=1:2 clk=1:0 dio=1:1 digits=9
	assert_not_attached 1 'INT cannot interrupt' vk16k33 bus=1 int_pin=PIN_7
	assert_nothing_left
}

test_wrong_words() {
	local status glob words

	afresh
	head -c 200 /overlays/own-board.dtbo >/tmp/cut.dtbo
	while IFS='|' read -r status glob words; do
		# shellcheck disable=SC2086
		assert_not_attached "$status" "$glob" $words
	done <<-END
		2|say which board|
		1|no board is called 'vk16k34'|vk16k34 bus=1
		1|parameters follow after spaces|vk16k33,addr=0x71
		2|say which I2C bus|vk16k33
		2|no parameter 'i2c0', only: bus addr|vk16k33 i2c0
		2|no parameter 'stb'|vk16k33 bus=1 stb=1:2
		2|bus needs one value|vk16k33 bus=1 bus=2
		2|hexadecimal|vk16k33 bus=1 addr=70
		2|addr must be 0x08 to 0x77|vk16k33 bus=1 addr=0xe0
		2|will not do|vk16k33 bus=1 label=../x
		1|brightness=full: expected a number|vk16k33 bus=1 brightness=full
		1|keys=maybe: expected on or off|vk16k33 bus=1 keys=maybe
		1|there is no bus i2c-77|vk16k33 bus=77
		1|no I2C bus is called 'usb'|vk16k33 bus=usb
		1|names several I2C buses|vk16k33 bus=i2c
		2|say which pin is dio|vk1638 stb=1:2 clk=1:0
		2|say which pin is dout|vk1629 stb=1:2 clk=1:0 dio=1:1
		2|stb and clk are the same pin|vk1638 stb=1:0 clk=PIN_26 dio=1:1
		2|not both|vk1638 spi=1.1 stb=1:2
		1|such as 0.1|vk1638 spi=1
		1|stb=17 is no pin|vk1638 stb=17 clk=1:0 dio=1:1
		1|has no line 128, only 0 to 127|vk1638 stb=1:128 clk=1:0 dio=1:1
		1|are called 'NC'|vk1638 stb=NC clk=1:0 dio=1:1
		1|is damaged|/tmp/cut.dtbo bus=1
		1|is no overlay|/dev/zero bus=1
		1|has several displays|/overlays/faults.dtbo bus=1
	END
	assert_fails 1 'use sudo' as_nobody 'vinkactl attach vk16k33 bus=1'
	assert_fails 1 'nothing is not attached' vinkactl detach nothing
	assert_fails 1 'comes from an overlay' vinkactl detach fixed
}

test_buses_and_boards() {
	local list

	afresh
	attach_led_key left 2
	list=$(vinkactl buses | tr -s ' \n' ' ')
	assert_match "$list" '* bus=2 * addr=0x74 taken by the display fixed *' I2C
	assert_match "$list" '* spi=1.SELECT spi-1 *' SPI
	assert_match "$list" "* gpiochip1 gpio-1 gpiochip1:0 PIN_26 taken by 'sck' *" GPIOs
	assert_match "$(as_nobody 'vinkactl buses')" '*bus=2*use sudo*' "for nobody"

	list=$(vinkactl boards | tr -s ' ')
	assert_match "$list" '*vk1629 vk1629 stb clk dio dout spi label speed brightness*' boards
	assert_match "$list" '*bicolor vk16k33 bus addr label brightness refresh keys fb message *' boards
	list=$(vinkactl boards vk16k33-adafruit-bicolor | xargs)
	assert_match "$list" '* rotate mirror panel * swap' boards
}
