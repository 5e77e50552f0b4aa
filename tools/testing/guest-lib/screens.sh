# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# For the tests of the console, with the overlays screens and labels. A DEVICE is
# the screen "firmware" or "gpu", or the 5x7 matrix "matrix" or "matrix2".

# driver_write FILE DEVICE
driver_write() {
	case $2 in
	matrix) echo 1-0074 >"/sys/bus/i2c/drivers/vk16k33/$1" ;;
	matrix2) echo 1-0075 >"/sys/bus/i2c/drivers/vk16k33/$1" ;;
	*) basename /sys/devices/platform/*."$2" >"/sys/bus/platform/drivers/simple-framebuffer/$1" ;;
	esac
}

# Runs after each step of a boot.
after_step() {
	:
}

# steps +DEVICE|-DEVICE...: binds and unbinds
steps() {
	local step

	for step; do
		case $step in
		+*) driver_write bind "${step#+}" ;;
		-*) driver_write unbind "${step#-}" ;;
		esac || fail "cannot do $step"
		after_step
	done
}

# boot STEP...: the same, from a system that has no framebuffer
boot() {
	local fb

	for fb in /sys/class/graphics/fb[0-9]*; do
		[ ! -e "$fb" ] || basename "$(readlink "$fb/device")" >"$fb/device/driver/unbind"
	done
	after_step
	steps "$@"
}

# assert_terminals ROWS-AND-COLUMNS: of an old terminal and a new one
assert_terminals() {
	chvt 1 || fail "cannot change to tty1"
	deallocvt
	chvt 4 || fail "cannot change to tty4"
	assert_eq "$(stty -F /dev/tty1 size)" "$1" "size of tty1"
	assert_eq "$(stty -F /dev/tty4 size)" "$1" "size of tty4"
}

# assert_console_on SCREEN: it has the terminals, and shows what they print
assert_console_on() {
	local fb

	case $1 in
	firmware) assert_terminals "26 64" ;;
	gpu) assert_terminals "30 100" ;;
	esac
	fb=/dev/$(ls /sys/devices/platform/*."$1"/graphics)
	head -c 4096 /dev/zero >"$fb"
	printf '\033[H\033[7m    \033[m' >/dev/tty4
	[ "$(head -c 64 "$fb" | tr -d '\0' | wc -c)" = 64 ] || fail "$1 does not show the terminal"
}

assert_headless() {
	assert_terminals "25 80"
	assert_file /sys/class/vtconsole/vtcon0/bind 1 "the dummy console is bound"
	! grep -qx 1 /sys/class/graphics/fbcon/cursor_blink || fail "the cursor blinks"
}

assert_fb0_is_the_matrix() {
	assert_match "$(readlink /sys/class/graphics/fb0/device)" '*/1-0074' fb0
}
