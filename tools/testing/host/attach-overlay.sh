# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: device-tree-compiler cpp
# machine: uml
#
# vinkactl overlay, on the kernel's own trees of three other boards. The guest
# boots each with the simulator in place of one I2C and one GPIO controller, and
# what it writes is applied to the untouched tree, which has no labels.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# expect NODE PROPERTY VALUE [TYPE]
expect() {
	local value

	value=$(fdtget -t "${4:-u}" merged.dtb "$1" "$2")
	[ "$value" = "$3" ] || die "$1 $2: got '$value', expected '$3'"
}

# simulate NODE COMPATIBLE
simulate() {
	# shellcheck disable=SC2046
	fdtput -t s guest.dtb "$1" compatible "$2" $(fdtget guest.dtb "$1" compatible 2>/dev/null)
	fdtput -t s guest.dtb "$1" status okay
}

# board DTS I2C GPIO [GPIO'S-PARENT]: leaves real.dtb, and the guest's overlays compiled
board() {
	local file

	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$KSRC/scripts/dtc/include-prefixes" \
		"$KSRC/arch/arm64/boot/dts/$1" | dtc -q -o real.dtb -
	cp real.dtb guest.dtb
	# The guest has its own memory and console.
	for file in $(fdtget -l real.dtb / | grep -E 'memory|chosen'); do
		fdtput -r guest.dtb "/$file"
	done
	simulate "$2" vinka-sim,i2c
	simulate "$3" vinka-sim,gpio
	[ $# = 3 ] || simulate "$4" simple-bus
	fdtput guest.dtb "$3" ngpios 128
	phandle=$(fdtget real.dtb "$3" phandle)

	rm -f ./*.dtso
	"$sim/vm" --board guest.dtb --cmdline fw_devlink=off /dev/stdin <<-END |
		set -e
		echo '==> clock.dtso'
		vinkactl overlay vk16k33-adafruit-7seg bus=simulated addr=0x71
		vinkactl attach vk1638-led-key stb=0:$stb clk=0:$((stb + 1)) dio=0:$((stb + 2)) >/dev/null
		vinkactl attach vk1616 stb=0:$((stb + 3)) clk=0:$((stb + 1)) dio=0:$((stb + 2)) >/dev/null
		echo '==> keys.dtso'
		vinkactl overlay -d vk1638-led-key
		echo '==> trellis.dtso'
		vinkactl overlay vk16k33-adafruit-trellis bus=simulated int_pin=0:$((stb + 4)) 2>&1 || true
	END
		awk '/^==> / { file = $2; next } { print >(file ? file : "/dev/stderr") }'
	for file in clock keys; do
		dtc -q -O dtb -o $file.dtbo $file.dtso
	done
	fdtoverlay -i real.dtb -o merged.dtb clock.dtbo keys.dtbo

	expect "$2" status okay s
	expect "$2/display@71" compatible vinka,vk16k33 s
	expect "$2/display@71/digits/digit@1" colon '2 1'
	expect "/spi-$((stb + 3))/display@0" compatible vinka,vk1616 s
	expect "/spi-$((stb + 3))/display@1/leds/led@7,8" reg '7 8'
}

with_trellis() {
	dtc -q -O dtb -o trellis.dtbo trellis.dtso
	fdtoverlay -i real.dtb -o merged.dtb trellis.dtbo
}

# Line 68 is PC4: bank 2, pin 4.
allwinner() {
	local i2c=/soc/i2c@1c2ac00 stb=68

	board allwinner/sun50i-h5-orangepi-pc2.dts $i2c /soc/pinctrl@1c20800
	expect /spi-71 cs-gpios "$phandle 2 7 1 $phandle 2 4 1"
	expect /spi-71 sck-gpios "$phandle 2 5 0"
	expect /spi-71 mosi-gpios "$phandle 2 6 16"
	with_trellis
	expect $i2c/display@70 interrupts '2 8 2'
	expect $i2c/display@70 interrupt-parent "$phandle"
}

rockchip() {
	local i2c=/i2c@ff150000 stb=4

	board rockchip/rk3328-rock64.dts $i2c /pinctrl/gpio@ff220000 /pinctrl
	expect /spi-7 cs-gpios "$phandle 7 1 $phandle 4 1"
	expect /spi-7 mosi-gpios "$phandle 6 16"
	with_trellis
	expect $i2c/display@70 interrupts '8 2'
	expect $i2c/display@70 irq-gpios "$phandle 8 17"
}

# Its GPIO controller is no interrupt controller.
amlogic() {
	local pinctrl=/soc/bus@c8834000/pinctrl@4b0 stb=85

	board amlogic/meson-gxl-s905x-libretech-cc.dts /soc/bus@c8100000/i2c@500 \
		$pinctrl/bank@4b0 $pinctrl
	expect /spi-88 cs-gpios "$phandle 88 1 $phandle 85 1"
	expect /spi-88 sck-gpios "$phandle 86 0"
	contains "$(cat trellis.dtso)" '#interrupt-cells = <0>, which vinkactl cannot write'
}

# The round trip, where there are labels and chips
the_overlay_drives_the_chip() {
	"$sim/vm" /dev/stdin >panel.dtso <<-END
		vinkactl overlay vk1638-led-key stb=0:5 clk=0:6 dio=0:13 label=panel
	END
	contains "$(cat panel.dtso)" '<&gpio 5 1>'
	dtc -O dtb -o panel.dtbo panel.dtso
	"$sim/vm" --overlay panel.dtbo /dev/stdin <<-'END'
		. /testing/lib.sh
		show panel 12
		put /sys/class/leds/panel::indicator-2/brightness 1
		assert_lit panel '0006 015b'
	END
}

# Two buses in one overlay, with a tile that hangs upside down
the_overlay_drives_a_panel() {
	"$sim/vm" --overlay wired /dev/stdin >sign.dtso <<-'END'
		tile='vk16k33-adafruit-7seg panel=sign cols=2'
		vinkactl attach $tile bus=1 >/dev/null
		vinkactl attach $tile bus=2 col=1 rotate=180 >/dev/null
		vinkactl overlay -d sign
	END
	dtc -O dtb -o sign.dtbo sign.dtso
	"$sim/vm" --overlay sign.dtbo /dev/stdin <<-'END'
		. /testing/lib.sh
		show sign 56:7812:34
		assert_lit sign-0-0 '006d 007d 0002 0007 007f'
		assert_lit sign-1-0 '0074 0079 0002 005b 0030'
	END
}

check allwinner
check rockchip
check amlogic
check the_overlay_drives_the_chip
check the_overlay_drives_a_panel
