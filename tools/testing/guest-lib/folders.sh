# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Displays made through configfs, on the chips of overlays/wired.dtso. Source lib.sh first.

CONFIG=/sys/kernel/config/vinka

mount_configfs() {
	[ -d $CONFIG ] && return
	modprobe vinka-configfs || fail "cannot load vinka-configfs"
	[ -d $CONFIG ] || mount -t configfs none ${CONFIG%/*} || fail "cannot mount configfs"
}

# describe NAME BUS PART [LINE]...: a folder for one digit and one key, not yet live
describe() {
	local name="$1" bus="$2" part="$3"

	shift 3
	mount_configfs
	mkdir "$CONFIG/$name" || fail "cannot make $name"
	echo "$bus" >"$CONFIG/$name/bus" || fail "$name refused the bus $bus"
	printf '%s\n' "compatible \"vinka,$part\"" "label \"$name\"" 'linux,keymap 704' \
		'digits/digit@0/reg 0' 'digits/digit@0/segments 0 0 0 1 0 2 0 3 0 4 0 5 0 6' \
		"$@" >"$CONFIG/$name/node"
}

# describe_on_gpios NAME STB [LINE]...
describe_on_gpios() {
	local name="$1" stb="$2"

	shift 2
	describe "$name" gpio vk1638 spi-3wire "$@"
	echo gpio-1:0 >"$CONFIG/$name/clk"
	echo gpio-1:1 >"$CONFIG/$name/dio"
	echo "gpio-1:$stb" >"$CONFIG/$name/stb"
}

go_live() {
	echo 1 >"$CONFIG/$1/live" || fail "$1 does not go live: $(dmesg | tail -n 3)"
}

detach_all() {
	local folder

	for folder in "$CONFIG"/*/; do
		[ ! -d "$folder" ] || rmdir "$folder" || fail "cannot remove $folder"
	done
}

assert_nothing_left() {
	local path

	for path in /sys/kernel/software_nodes/* /sys/bus/platform/devices/vinka-attach* \
		/sys/bus/platform/devices/spi-vinka-gpio* /sys/bus/i2c/devices/1-* \
		/sys/bus/spi/devices/*; do
		[ ! -e "$path" ] || fail "$path is left"
	done
	assert_eq "$(awk '/^gpiochip/ { ours = /gpio-1/ } ours && /[|]/ || /vinka-int/' \
		/sys/kernel/debug/gpio)" '' "pins left"
}

# assert_works NAME: text reaches the chip of that name, and its key the keypad
assert_works() {
	show "$1" 2
	assert_lit "$1" 005b
	show "$1" 1
	assert_lit "$1" 0006
	listen "$1"
	hold "$1" 0,0
	hold "$1"
	assert_events '+704 -704' "$1"
	stop_listening
}

# provider unbind|bind DEVICE: the simulator's controller of that name goes, or comes back
provider() {
	echo "$2" >"/sys/bus/platform/drivers/vinka-sim-${2%-*}/$1" || fail "cannot $1 $2"
}

# One display on each kind of bus, with every front end among them
describe_three() {
	detach_all
	describe k33 i2c-1 vk16k33 'reg 0x70' 'matrix/width 2' 'matrix/height 1' \
		'matrix/pixels 7 0 7 1' 'leds/led@6,0/reg 6 0' 'leds/led@6,0/function "bell"'
	put $CONFIG/k33/int_pin gpio-0:17
	describe spi spi1 vk1638 'reg 1'
	describe_on_gpios left 2
}

three_work() {
	local name

	for name in k33 spi left; do
		put $CONFIG/$name/live 0
		go_live $name
		assert_works $name
	done
	detach_all
	assert_nothing_left
}
