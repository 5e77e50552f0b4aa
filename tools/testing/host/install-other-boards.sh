# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: device-tree-compiler cpp passwd
#
# A board that is no Raspberry Pi gets only the overlays that it loads already.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"
# shellcheck source=tools/testing/host-lib/setup.sh
. "$top/tools/testing/host-lib/setup.sh"

# gets_none FILE...
gets_none() {
	local before output

	new_root "$@"
	[ ! -e "$system/etc/armbian-release" ] || put etc/armbian-release LINUXFAMILY=meson64
	before=$(listing)
	output=$(setup add)
	diff <(listing) - <<<"$before"
	contains "$output" 'sudo vinkactl attach' '"Other boards"'
	lacks "$output" vk16k33
}

# keeps_named FOLDER FILE LINE...: those name vk16k33-adafruit-7seg and vk1616.
keeps_named() {
	local before

	new_root
	put "${@:2}"
	[[ $1 == *-user ]] || mkdir -p "$system/$1"
	before=$(listing)
	installed_before "$1"
	contains "$(setup add)" 'vk1616 vk16k33-adafruit-7seg.' 'bus and pins'
	copies "$1/vk1616.dtbo"
	copies "$1/vk16k33-adafruit-7seg.dtbo"
	test "$(count_copies)" = 2
	removes_to "$before"
}

armbian_is_told_what_to_do() {
	new_root boot/armbianEnv.txt
	installed_before boot/overlay-user
	contains "$(setup add)" 'sudo vinkactl attach' 'for a Raspberry Pi' /boot/overlay-user/ user_overlays=
	test ! -e "$system/boot/overlay-user"
}

the_users_files_stay() {
	new_root
	put boot/armbianEnv.txt 'user_overlays=vk1616 mine'
	installed_before boot/overlay-user
	put boot/overlay-user/vk1616.dtbo changed
	put boot/overlay-user/vk1628.dtbo changed
	put boot/overlay-user/mine.dtbo changed
	setup add
	diff <(cd "$system/boot/overlay-user" && grep -H . -- *) <(printf '%s.dtbo:changed\n' mine vk16{16,28})
}

# The manual's examples, on the kernel's tree of the board that they name.
manual_examples_apply() {
	local dts=$KSRC/arch/arm64/boot/dts/rockchip/rk3328-rock64.dts dtb=$scratch/rock64.dtb

	awk -v to="$scratch" '/^```$/ { file = "" } file { print >file }
		/^```dts$/ { file = to "/example-" ++n ".dtso" }' "$top/Documentation/install.md"
	make -s -C "$top/overlays" O="$scratch" SOURCES="$(echo "$scratch"/example-{1,2}.dtso)"
	cpp -undef -x assembler-with-cpp -nostdinc -I "$KSRC/include" "$dts" | dtc -q -@ -o "$dtb"
	fdtoverlay -i "$dtb" -o "$dtb" "$scratch"/example-{1,2}.dtbo
	test "$(fdtget "$dtb" "$(fdtget "$dtb" /__symbols__ i2c0)/display@70" compatible)" = vinka,vk16k33
	contains "$(fdtget "$dtb" /spi-17 cs-gpios)" \
		"$(fdtget "$dtb" "$(fdtget "$dtb" /__symbols__ gpio3)" phandle) 4 1"
	fdtget "$dtb" /spi-17/display@0 compatible
}

check armbian gets_none boot/armbianEnv.txt
check armbian-with-a-pis-firmware gets_none boot/{armbianEnv.txt,firmware/config.txt} \
	etc/armbian-release
check bare-overlays gets_none boot/overlays/other.dtbo
check bare-firmware-overlays gets_none boot/firmware/overlays/other.dtbo
check another-config-txt gets_none boot/{config.txt,overlays/other.dtbo}
check unknown-board gets_none boot/vmlinuz
check named-by-armbian keeps_named boot/overlay-user boot/armbianEnv.txt overlays=vk1618 \
	user_overlays=vk1620 $'user_overlays=vk16k33-adafruit-7seg mine vk1616\r' '#user_overlays=vk1624'
check named-by-extlinux keeps_named boot/overlays boot/extlinux/extlinux.conf '# vk1618' \
	'fdtoverlays /overlays/vk1616.dtbo /overlays/vk16k33-adafruit-7seg.dtbo'
check named-by-uenv keeps_named boot/firmware/overlays boot/uEnv.txt \
	'overlays=vk1616 vk16k33-adafruit-7seg'
check armbian_is_told_what_to_do
check the_users_files_stay
check manual_examples_apply

need_systems

# A Raspberry Pi's card, changed to boot on another board
running_board_decides() {
	new_system 6.12.0-arm64
	put boot/firmware/config.txt
	board libretech,aml-s905x-cc amlogic,s905x
	lacks "$(setup_inside add)" dtoverlay
	test "$(count_copies)" = 0
	board raspberrypi,4-model-b brcm,bcm2711
	setup_inside add
	copies boot/firmware/overlays/vk16k33.dtbo
}

a_chroots_host_does_not() {
	new_system 6.12.0-arm64
	rmdir "$system/usr/lib/modules/6.12.0-arm64"
	put boot/firmware/config.txt
	board libretech,aml-s905x-cc amlogic,s905x
	setup_inside add
	copies boot/firmware/overlays/vk16k33.dtbo
}

check running_board_decides
check a_chroots_host_does_not
