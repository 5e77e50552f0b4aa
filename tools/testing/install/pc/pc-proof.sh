# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
# Sourced by ../prove: the route "pc". Installs the packages in a chroot, makes a
# disk of that, and boots it twice, for first-boot.sh and second-boot.sh.

# shellcheck source=tools/testing/install/pc/pc-root.sh
. "$here/pc/pc-root.sh"

install_on_pc() {
	local output

	"$top/packaging/mkdeb" "$root/tmp" -b
	output=$(exits 0 inside sh -c 'apt-get install -y /tmp/vinka-display-*.deb')
	contains "$output" 'sudo vinkactl attach'
	inside modinfo -k "$release" vinka-configfs
	cp "$root"/tmp/vinka-display-tools_*.deb "$root/root/tools.deb"
}

add_tests() {
	inside useradd --groups vinka member
	echo 'member ALL = NOPASSWD: ALL' >"$root/etc/sudoers.d/member"
	echo localhost >"$root/etc/hostname"
	echo '127.0.0.1 localhost' >"$root/etc/hosts"

	mkdir "$root/testing"
	cp -r "$here"/../{lib.sh,guest-lib} "$here"/pc/{*-boot,desk}.sh "$here/pc/run-tests" \
		"$root/testing"
	cp "$here"/pc/*.service "$root/etc/systemd/system"
	cp "$sim"/guest/{harness,kernel-warnings} "$root/usr/local/bin"
	gcc -O2 -static -o "$root/usr/local/bin/mock-adapter" "$sim"/adapter/*.c
}

pack_initrd() {
	local files=$work/initrd.d module count=10

	mkdir -p "$files"/{dev,modules,root}
	cp "$root/bin/busybox" "$here/pc/init" "$files"
	for module in $(inside modprobe -S "$release" --show-depends -a "${disk_modules[@]}" |
		awk '$1 == "insmod" && !seen[$2]++ { print $2 }'); do
		xzcat -f "$root$module" >"$files/modules/$count.ko"
		count=$((count + 1))
	done
	(cd "$files" && find . | cpio --quiet -o -H newc)
}

make_disk() {
	add_tests
	pack_initrd >"$work/initrd"
	# The headers are most of the files, and have done their work.
	find "$plain"/usr/src/linux-headers-*/ -mindepth 1 -name include -prune -exec rm -r {} +
	quietly mkfs.ext4 -d "$plain" "$work/disk" 1G
}

# boot_pc TESTS [UNIT]: prints the results. hid-cp2112 waits 50 ms for an answer,
# which a busy host would miss by the clock, so instructions count as time.
boot_pc() {
	local log=$work/$1.log start=$SECONDS
	local arguments=(console=ttyS0 loglevel=5 panic=-1 cryptomgr.notests printk.devkmsg=on
		systemd.show_status=0 "systemd.wants=tests@$1.service" ${2:+"systemd.wants=$2"})

	timeout --foreground 900 qemu-system-x86_64 -M q35 -m 1024 -nodefaults -display none \
		-no-reboot -icount shift=1 -kernel "$root/boot/vmlinuz-$release" \
		-initrd "$work/initrd" -append "${arguments[*]}" \
		-drive "file=$work/disk,format=raw,if=virtio,cache=unsafe" \
		-serial "file:$log" -serial "file:$work/$1.output" </dev/null || true
	sed -E 's/^((not )?ok )test_/\1pc-/' "$work/$1.output"

	if ! grep -qa 'tests: done' "$log" || ! grep -qa 'reboot: Restarting' "$log"; then
		die "the guest did not finish:"$'\n'"$(tail -n 50 "$log")"
	fi
	"$sim/guest/kernel-warnings" <"$log" >"$work/warnings"
	! grep -aF -A 30 -f "$work/warnings" "$log" || die "the kernel warned"
	echo "ok pc-$1-ends # $((SECONDS - start)) s"
}

prove_pc() {
	local release

	if [ "$(uname -m)" != x86_64 ]; then
		echo "ok pc # SKIP it needs an x86-64 host"
		return
	fi
	need cpio e2fsprogs gcc libc6-dev qemu-system-x86 xz-utils
	base=$(pc_base)
	open_root
	release=$(ls "$root/lib/modules")

	step pc-installs install_on_pc
	step pc-fits-a-disk make_disk
	boot_pc first-boot
	boot_pc second-boot plugged-in.service
}
