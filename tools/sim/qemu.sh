# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
# Sourced by tools/sim/vm: Debian's arm64 kernel under QEMU, with two CPUs.

qemu=(qemu-system-aarch64 -cpu cortex-a53 -smp 2 -m 512 -nodefaults -display none -no-reboot)

find_kernel() {
	local cc=aarch64-linux-gnu-gcc-12 packages

	if [ "$(uname -m)" = aarch64 ]; then
		packages=(gcc-12)
	else
		packages=(gcc-12-aarch64-linux-gnu libc6-dev-arm64-cross)
	fi
	need "${packages[@]}" qemu-system-arm libelf1
	kernel=$("$sim/kernel" qemu)
	kdir=$kernel/headers
	guest=(KFLAGS="ARCH=arm64 KCFLAGS=-g0 CONFIG_DEBUG_INFO_BTF_MODULES="
		KMODS="$kernel/modules" BUSYBOX="$kernel/busybox" CC="$cc"
		LIBS="$("$sim/arm64-libraries")" LINK="$("$sim/arm64-libraries" --ldflags)")
}

print_board() {
	quietly "${qemu[@]}" -M "virt,dumpdtb=$run/virt.dtb"
	dtc -q -I dtb -O dts "$run/virt.dtb"
	grep -vx '/dts-v1/;' "$sim/board.dts"
}

# The guest's console is not told its size, so a port of its own has "ROWS COLUMNS" lines.
tend_terminal() {
	local size told='' old

	while [ -d "$run" ] && size=$(stty size </dev/tty); do
		[ "$size" = "$told" ] || echo "$size"
		told=$size
		# What has long been shown need not fill the disk.
		old=$(($(stat -c %s "$run/output") - (16 << 20)))
		[ $old -le 0 ] || fallocate --punch-hole --length $old "$run/output" || true
		sleep 0.3
	done 2>/dev/null
}

boot() {
	local console=file,path=$run/output ports=() input=/dev/null

	[ -z "$icount" ] || qemu+=(-icount "shift=0,sleep=off")
	if [ -n "$terminal" ]; then
		# QEMU drops what its output does not take at once, so that is a file here too.
		console=stdio,signal=off input=/dev/tty
		timeout=0
		mkfifo "$run"/size.{in,out}
		tend_terminal 1<>"$run/size.in" &
		ports=(-chardev "pipe,id=size,path=$run/size" -device "virtserialport,chardev=size")
	fi
	timeout --foreground "$timeout" "${qemu[@]}" -M virt -kernel "$kernel/Image" \
		-dtb "$run/board.dtb" -initrd "$run/initrd" -serial "file:$log" \
		-append "console=ttyAMA0 loglevel=5 panic=-1 ${arguments[*]}" \
		-device virtio-serial-device -chardev "$console,id=script" \
		-device virtconsole,chardev=script "${ports[@]}" <$input >>"$run/output" &
}
