# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Links, permissions and properties of framebuffers, keypads and backlights.

# shellcheck source=tools/testing/guest-lib/manual.sh
. /testing/guest-lib/manual.sh

panel=vk1638-led-key
keypad=/dev/input/by-label/$panel

# as USER COMMAND
as() {
	su "$1" -c "$2" 2>/dev/null
}

# property DEVICE NAME
property() {
	udevadm info --query=property --property="$2" --value "$1"
}

# eventually ASSERTION...: time is real here, and the machine may be busy.
eventually() {
	local tries=300

	until ("$@") 2>/dev/null || [ $((tries -= 1)) = 0 ]; do
		sleep 0.1
	done
	"$@"
}

# assert_link NAME LABEL
assert_link() {
	assert_eq "$(readlink -f "/dev/graphics/by-label/$1")" \
		"/dev/$(ls "$VINKA/$2/device/graphics")" "the link $1"
}

assert_private() {
	local node

	for node in $keypad /dev/input/js0; do
		assert_eq "$(stat -L -c '%U:%G %a' "$node")" "root:vinka 660" "$node"
		as member ": <$node" || fail "a member cannot open $node"
		! as outsider ": <$node" || fail "the seat's user can open $node"
	done
}

replug_the_panel() {
	unbind $panel
	bind || fail "cannot bind"
	udevadm settle
}

test_the_devices_appear() {
	insmod /joydev.ko
	coldplug
	udevadm settle
	assert_eq "$(readlink -f $keypad)" "$(event_device $panel)" $keypad
	[ -c /dev/input/js0 ] || fail "joydev did not take the keypad"
}

# Its devices are below none of the chips.
test_a_panel_is_the_groups_too() {
	local file

	assert_link joined joined
	as member "printf '\\001' >/dev/graphics/by-label/joined" || fail "a member cannot draw"
	for file in "$VINKA"/joined/message "$VINKA"/joined/device/linedisp.*/message \
		"$VINKA"/joined-tile/raw /sys/class/backlight/joined/brightness; do
		as member "echo 1 >$file" || fail "a member cannot write $file"
		! as outsider "echo 1 >$file" || fail "the seat's user can write $file"
	done
	assert_eq "$(property /sys/class/backlight/joined ID_SEAT)" seat-vinka ID_SEAT
	unbind joined-tile
	udevadm settle
}

test_framebuffers_have_links_by_label() {
	assert_link more-than-fifteen-bytes more-than-fifteen-bytes
	assert_link front_door "front door"
	assert_eq "$(find /dev/graphics/by-label -type l | wc -l)" 3 links
	as member "printf '\\001' >/dev/graphics/by-label/front_door" || fail "a member cannot draw"
}

test_links_follow_a_taken_label_and_new_numbers() {
	local driver=/sys/bus/i2c/drivers/vk16k33 device

	for device in 1-0074 1-0075 1-0076; do
		put $driver/unbind $device
	done
	for device in 1-0076 1-0075 1-0074; do
		put $driver/bind $device
	done
	udevadm settle
	assert_eq "$(readlink /dev/graphics/by-label/front_door)" ../../fb0
	assert_eq "$(readlink /dev/graphics/by-label/more-than-fifteen-bytes)" ../../fb1
	assert_link 1-0074 1-0074
	[ ! -L /dev/graphics/by-label/1-0075 ] || fail "an old link is left"
}

test_a_keypad_is_the_groups_alone() {
	assert_private
}

test_a_keypad_is_no_joystick() {
	local device

	for device in "$VINKA/$panel"/device/input/input* $keypad /dev/input/js0; do
		assert_eq "$(property "$device" ID_INPUT)" 1 "ID_INPUT of $device"
		assert_eq "$(property "$device" ID_INPUT_JOYSTICK)" '' "ID_INPUT_JOYSTICK of $device"
	done
	assert_eq "$(find /dev/input -name '*joystick')" '' links
}

# Raspberry Pi OS has a file of this name that gives every input device to a group.
test_a_keypad_stays_private_beside_99_com_rules() {
	echo 'SUBSYSTEM=="input", MODE="0660", GROUP="input"' >/etc/udev/rules.d/99-com.rules
	udevadm control --reload
	replug_the_panel
	assert_private
}

# S1 and S2 become KEY_UP and KEY_DOWN, and S3 keeps its code.
test_the_manuals_hwdb_recipe() {
	local key

	code_under udev 'Other key codes' >/tmp/recipe
	sh -e /tmp/recipe >/dev/null || fail "the recipe fails"
	udevadm settle
	assert_eq "$(property $keypad ID_INPUT_KEY)" 1 ID_INPUT_KEY

	replug_the_panel
	assert_eq "$(property $keypad ID_INPUT_KEY)" 1 "ID_INPUT_KEY after a new probe"
	assert_private
	listen $panel
	for key in 2,0=103 2,2=108 2,4=706; do
		hold $panel "${key%=*}"
		eventually grep -qx "+${key#*=}" /tmp/events || fail "no event for $key"
	done
	hold $panel
}

# restored BRIGHTNESS: prints what a shutdown and a boot make of it
restored() {
	echo "$1" >/sys/class/backlight/$panel/brightness
	udevadm settle
	/lib/systemd/systemd-backlight save backlight:$panel
	replug_the_panel
	/lib/systemd/systemd-backlight load backlight:$panel
	cat /sys/class/backlight/$panel/brightness
}

test_systemd_leaves_a_dark_display_dark() {
	assert_eq "$(restored 3)" 3 brightness
	assert_eq "$(restored 0)" 0 brightness
}

# logind refuses SetBrightness for a device of another seat than the session's.
test_a_backlight_is_not_the_desktops() {
	echo 2 >/sys/class/backlight/$panel/brightness
	udevadm settle
	assert_eq "$(property /sys/class/backlight/$panel ID_SEAT)" seat-vinka ID_SEAT
}

test_the_recipe_for_settings() {
	mkdir -p /etc/udev/rules.d
	code_under recipes 'Settings whenever a display appears' |
		sed "s/\"clock\"/\"$panel\"/" >/etc/udev/rules.d/90-clock.rules
	udevadm control --reload
	replug_the_panel
	assert_file "$VINKA/$panel/scroll_gap" 3
	eventually assert_lit $panel '0076 0006'
}
