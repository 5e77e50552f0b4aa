# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: device-tree-compiler cpp passwd
#
# Where the overlays go on each system for a Raspberry Pi, and what is advised.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"
# shellcheck source=tools/testing/host-lib/setup.sh
. "$top/tools/testing/host-lib/setup.sh"

fw=boot/firmware
custom=etc/default/raspi-firmware-custom

# plain BOOT FILE...
plain() {
	local before

	new_root "${@:2}"
	before=$(listing)
	contains "$(setup add)" "dtoverlay=vk16k33-adafruit-7seg to /$1/config.txt, and reboot"
	diff -r -x README "$shipped" "$system/$1/overlays"
	copies "$1/overlays/vk16k33.dtbo"
	removes_to "$before"
}

# prefixed CONFIG PREFIX...: with a README in a/ and b/, but not in c/
prefixed() {
	local before paths=("${@:2}")

	new_root $fw/{a,b,upstream}/overlays/README $fw/a/extra/README $fw/c/overlays/other.dtbo
	put $fw/more.txt os_prefix=b/
	printf '%b' "$1" >"$system/$fw/config.txt"
	before=$(listing)
	setup add
	paths=("${paths[@]/#/$fw/}")
	copies "${paths[@]/%/vk16k33.dtbo}"
	removes_to "$before"
}

refuses_a_prefix_that_leads_out() {
	new_root $fw/config.txt
	setup add
	put $fw/config.txt overlay_prefix=../../etc/
	contains "$(exits 1 setup add)" 'leads out of /boot/firmware'
	copies $fw/overlays/vk16k33.dtbo
}

# debian DTC-OPTION...
debian() {
	new_root $fw/config.txt
	put etc/kernel/postinst.d/z50-raspi-firmware "cat /$custom >>/$fw/config.txt"
	dtc "$@" -o "$system/$fw/bcm2837-rpi-3-b.dtb" <<<'/dts-v1/; / { i2c1: i2c { }; };'
}

debian_is_given_the_file_that_lasts() {
	local output

	debian -@
	output=$(setup add)
	contains "$output" "/$custom, run 'sudo update-initramfs -u -k all', and reboot"
	lacks "$output" config.txt
	copies $fw/overlays/vk16k33.dtbo
}

debian_is_told_of_a_line_that_will_go() {
	local output

	debian -@
	put $fw/config.txt dtoverlay=vk1616 dtoverlay=vk16k33,addr=0x71
	put $custom dtoverlay=vk1616
	output=$(setup add)
	contains "$output" 'upgrade deletes dtoverlay=vk16k33,addr=0x71'
	lacks "$output" vk1616
}

debian_without_labels_is_promised_nothing() {
	local output

	debian
	output=$(setup add)
	contains "$output" 'cannot work here' linux-image-6.12-arm64
	lacks "$output" reboot
}

ubuntu() {
	new_root $fw/current/overlays/README etc/flash-kernel/db
	put $fw/config.txt '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]'
}

# A model of flash-kernel, and then of the boot that proves its work.
flash_kernel() {
	rm -rf "${system:?}/$fw"/{old,new}
	put $fw/new/overlays/README
	find "$system/etc/flash-kernel" -name '*.dtbo' -exec cp -t "$system/$fw/new/overlays" {} +
}

rotate() {
	mv "$system/$fw"/{current,old}
	mv "$system/$fw"/{new,current}
}

ubuntu_keeps_them_through_kernel_upgrades() {
	ubuntu
	setup add
	copies {$fw/current,etc/flash-kernel/dtbs}/overlays/vk16k33.dtbo
	flash_kernel
	rotate
	flash_kernel
	rotate
	cmp {"$shipped","$system/$fw/current/overlays"}/vk16k33.dtbo
	setup remove
	diff <(find "$system" -name '*.dtbo') /dev/null
}

ubuntu_has_flash_kernels_copies_updated() {
	ubuntu
	installed_before etc/flash-kernel/dtbs/overlays
	flash_kernel
	put $fw/new/overlays/vk1616.dtbo mine
	setup add
	copies {$fw/{current,new},etc/flash-kernel/dtbs}/overlays/vk16k33.dtbo
	grep -x mine "$system/$fw/new/overlays/vk1616.dtbo"
}

ubuntu_loses_the_folder_that_nothing_reads() {
	ubuntu
	installed_before $fw/overlays
	setup add
	test ! -e "$system/$fw/overlays"
}

armbian_keeps_them_through_kernel_upgrades() {
	local before hooks

	new_root $fw/{config.txt,overlays/README} boot/armbianEnv.txt \
		etc/kernel/postinst.d/zzz-copy-new-files
	put etc/armbian-release LINUXFAMILY=bcm2711
	before=$(listing)
	contains "$(setup add)" "to /$fw/config.txt"
	rm -r "${system:?}/$fw/overlays"
	put $fw/overlays/README
	mapfile -t hooks < <(LC_ALL=C ls "$system/etc/kernel/postinst.d")
	DESTDIR=$system "$system/etc/kernel/postinst.d/${hooks[-1]}" 6.12.0 /boot/vmlinuz
	copies $fw/overlays/vk16k33.dtbo
	removes_to "$before"
}

copies_are_updated_once_mounted() {
	new_root $fw/config.txt boot/{config.txt,armbianEnv.txt}
	put etc/armbian-release LINUXFAMILY=bcm2711
	installed_before $fw/overlays
	mv "$system/$fw" "$system/card"
	contains "$(setup add)" 'Mount its boot partition'
	test "$(count_copies)" = 0
	mv "$system/card" "$system/$fw"
	setup add
	copies $fw/overlays/vk16k33.dtbo
}

check raspberry-pi-os-12 plain $fw $fw/{config.txt,overlays/README} boot/config.txt \
	etc/{default/raspi-firmware,kernel/postinst.d/z50-raspi-firmware}
check raspberry-pi-os-11 plain boot boot/{config.txt,start.elf,overlays/README}
check os-prefix prefixed 'os_prefix=a/\r\n' a/overlays/
check os-prefix-without-readme prefixed 'os_prefix=c/' overlays/
check os-prefix-in-a-comment prefixed '#os_prefix=a/' overlays/
check os-prefix-twice prefixed 'os_prefix=a/\ninclude more.txt' b/overlays/
check os-prefix-for-one-model prefixed '[pi5]\nos_prefix=a/' overlays/ a/overlays/
check upstream-kernel prefixed 'upstream_kernel=1' upstream/overlays/
check overlay-prefix prefixed 'overlay_prefix=extra/\nos_prefix=a/' a/extra/
check overlay-prefix-in-the-name prefixed 'overlay_prefix=x/y/z-' x/y/z-
check config-includes-itself prefixed 'include config.txt' overlays/
check refuses_a_prefix_that_leads_out
check debian_is_given_the_file_that_lasts
check debian_is_told_of_a_line_that_will_go
check debian_without_labels_is_promised_nothing
check ubuntu_keeps_them_through_kernel_upgrades
check ubuntu_has_flash_kernels_copies_updated
check ubuntu_loses_the_folder_that_nothing_reads
check armbian_keeps_them_through_kernel_upgrades
check copies_are_updated_once_mounted

need_systems

debian_on_a_pi_5_is_promised_nothing() {
	new_system 6.12.0-arm64
	board raspberrypi,5-model-b brcm,bcm2712
	put sys/firmware/devicetree/base/__symbols__/uart10
	put $fw/config.txt
	put etc/kernel/postinst.d/z50-raspi-firmware "cat /$custom"
	contains "$(setup_inside add)" 'cannot work here'
	put sys/firmware/devicetree/base/__symbols__/i2c1
	contains "$(setup_inside add)" 'and reboot'
}

check debian_on_a_pi_5_is_promised_nothing
