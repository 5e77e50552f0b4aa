# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: wired
#
# The files of vinkactl attach --save. make test-install has udev, systemd and USB.

# shellcheck source=tools/testing/guest-lib/attaching.sh
. /testing/guest-lib/attaching.sh

save_three() {
	afresh
	attach vk16k33 bus=1 int_pin=gpiochip0:17 label=k33 --save
	attach vk1638 spi=1.1 label=spi --save
	attach_led_key left 2 --save
	detach_all
}

assert_back() {
	local name

	for name; do
		show "$name" 1
		assert_lit "$name" 0006
	done
}

test_they_come_back() {
	save_three
	attach --saved
	assert_back k33 spi left
	assert_state k33 int=low
	attach --saved
	assert_file /tmp/attached '' "the second time"
}

test_a_first_text_is_kept() {
	local text='12:34 "a\b", #°='

	afresh
	attach vk16k33 bus=1 label=k33 "message=$text" --save
	assert_match "$(vinkactl overlay -d k33)" '*message = "12:34 \\"a\\\\b\\", #°=";*'
	detach_all
	attach --saved
	assert_file "$VINKA/k33/message" "$text"
}

test_no_place_goes_by_its_number() {
	save_three
	assert_eq "$(sed -n '/^[a-z_]* = /p' $SAVED/k33.conf $SAVED/left.conf $SAVED/spi.conf | xargs)" \
		"version = 1 bus = node /i2c-1 int_pin = 17 of node /gpio-0 version = 1\
 stb = 2 of node /gpio-1 clk = 0 of node /gpio-1 dio = 1 of node /gpio-1\
 version = 1 spi = node /spi-1"
}

# Version 1, which every later release must open
test_a_file_of_version_1() {
	afresh
	mkdir $SAVED
	cat >$SAVED/k33.conf <<-END
		version = 1
		bus = node /i2c-1
		int_pin = 17 of node /gpio-0
		[node]
		compatible "vinka,vk16k33"
		reg 0x70
		linux,keymap 0x2c0
		digits/digit@0/reg 0
		digits/digit@0/segments 0 0 0 1 0 2 0 3 0 4 0 5 0 6
		[end]
	END
	attach --saved
	assert_works k33
}

test_a_file_saved_by_an_editor_on_windows() {
	save_three
	{ printf '\357\273\277'; sed 's/$/ \r/' $SAVED/left.conf; } >/tmp/left
	cp /tmp/left $SAVED/left.conf
	attach --saved
	assert_back left
}

test_an_absent_adapter_is_no_error() {
	save_three
	provider unbind gpio-1
	attach --saved
	assert_eq "$(cd $CONFIG && echo ./*)" './k33 ./spi'
	provider bind gpio-1
	attach --saved
	assert_back left
	provider unbind i2c-1
	provider bind i2c-1
	attach --saved
	assert_back k33
}

test_a_damaged_or_newer_file_is_named_and_skipped() {
	local said

	save_three
	sed 's/^version = 1/version = 2\nsomething = new/' $SAVED/left.conf >$SAVED/a-newer.conf
	head -n 20 $SAVED/left.conf >$SAVED/b-cut.conf
	sed 's/^stb = 2/stb = two/' $SAVED/left.conf >$SAVED/c-pin.conf
	sed 's/^spi-3wire$/spi-3wire yes/' $SAVED/left.conf >$SAVED/d-node.conf
	cp /overlays/wired.dtbo $SAVED/e-binary.conf
	: >$SAVED/f-empty.conf
	sed 's/^reg 0x70/reg 0x75/' $SAVED/k33.conf >$SAVED/g-silent.conf
	cat $SAVED/* >/tmp/before

	said=$(vinkactl attach --saved 2>&1) && fail "it succeeded"
	assert_match "$said" "*$SAVED/a-newer.conf: of version 2, from a newer*\
b-cut.conf: damaged: it lacks its end*c-pin.conf: damaged: cannot read line 6;*\
d-node.conf: damaged: cannot read line*e-binary.conf: damaged*f-empty.conf: damaged*\
g-silent.conf: cannot attach*no answer*"
	assert_eq "$(cd $CONFIG && echo ./*)" './k33 ./left ./spi'
	assert_back k33 spi left
	cat $SAVED/* | cmp - /tmp/before || fail "a file changed"
}

test_saving_later_and_forgetting() {
	afresh
	attach vk16k33 bus=1 label=k33
	attach --save -d k33
	assert_match "$(vinkactl detach k33)" '*still saved*'
	assert_fails 1 'only saved' vinkactl detach k33
	attach --saved
	assert_back k33
	ctl detach k33 --forget
	assert_eq "$(ls $CONFIG)$(ls $SAVED)" '' "what is left"
}

test_a_scripts_display_is_saved_under_its_label() {
	afresh
	describe k33 i2c-1 vk16k33 'reg 0x70'
	mkdir $CONFIG/folder
	cat $CONFIG/k33/node >$CONFIG/folder/node
	rmdir $CONFIG/k33
	echo i2c-1 >$CONFIG/folder/bus
	go_live folder
	attach --save -d k33
	ctl detach k33
	attach --saved
	assert_works k33
}

test_a_failed_save_leaves_nothing_attached() {
	afresh
	touch $SAVED
	assert_not_attached 1 "cannot write $SAVED/k33.conf" vk16k33 bus=1 label=k33 --save
	assert_nothing_left
}
