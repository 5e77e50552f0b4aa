# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: device-tree-compiler cpp linux-libc-dev
#
# tools/sim/merge/ makes the tree that Raspberry Pi's dtmerge makes.

# shellcheck source=tools/testing/host-lib/dt.sh
. "$(dirname "$0")/../host-lib/dt.sh"

if ! command -v dtmerge >/dev/null; then
	echo "ok merge # SKIP Raspberry Pi's dtmerge is not on PATH"
	exit
fi

# tree TOOL OVERLAY PARAMETER...: sorted. Each tool numbers the phandles its own way, and dtmerge
# adds two aliases.
tree() {
	rm -f out.dtb
	"$1" sim.dtb out.dtb "dtbo/$2.dtbo" "${@:3}" 2>&1 | sed '/no matching platform/d'
	dtc -q -s out.dtb | grep -vE 'phandle = |i2c_(arm|vc) = '
}

same() {
	tree dtmerge "$@" >theirs
	tree "$sim/merge/apply" "$@" | diff theirs -
}

compile sim.dtb "$sim/board.dts"
build_overlays dtbo KDIR="$KSRC"
while read -ra words; do
	silent "$(IFS=,; echo "${words[*]}")" same "${words[@]}"
done <<'END'
vk16k33 addr=0x71 label=x brightness=3 refresh=9 keys=off message=1:2 rotate=180 mirror
vk16k33 i2c3 int_pin=4 wakeup digits=6
vk16k33 i2c-path=/i2c-4 digits=0
vk16k33-adafruit-bicolor swap fb=off panel=p cols=2 rows=3 col=1 row=2
vk16d33 addr=0x43 max_microamp=20000 digits=12
vk1638-led-key stb=5 clk=6 dio=13 speed=1000
vk1638-qyf spi0-0
vk1629 spi0-1 digits=2
vk1629 dout=19 spi0-0=off
END
