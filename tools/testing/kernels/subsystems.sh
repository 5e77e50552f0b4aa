# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# timeout: 3600
#
# With optional subsystems off or modular, the rest builds without a warning
# and loads. Power management is off in all of these.

# shellcheck source=tools/testing/host-lib/small-kernel.sh
. "$(dirname "$0")/../host-lib/small-kernel.sh"

# loads MODULES OPTION=VALUE...: exactly these modules are built, and load.
loads() {
	local expected=$1 name=subsystems-$version built

	shift
	build_small "$@"
	"$top/tools/testing/compile" "$name" "$small" ARCH=um
	built=$(find "$build/compile/$name" -name '*.ko' -printf '%f\n' | sed 's/\.ko$//' |
		LC_ALL=C sort | paste -sd ' ')
	[ "$built" = "$expected" ] || die "built '$built', expected '$expected'"
	KERNEL=$small "$sim/vm" <(echo "modprobe -a $built")
}

all='spi-vinka-gpio vinka-3wire vinka-configfs vinka-core vk1616 vk1629b vk16d32 vk16k33'
no_backlight=(BACKLIGHT_CLASS_DEVICE=n FB_SSD1307=n)
no_front_end=("${no_backlight[@]}" FB=n INPUT=n NEW_LEDS=n REGULATOR=n)

all_modular() {
	loads "$all" I2C=m INPUT=m LEDS_CLASS=m BACKLIGHT_CLASS_DEVICE=m FB=m FB_DEFERRED_IO=y
	passes smoke
}

only_the_buses() {
	loads "$all" "${no_front_end[@]}"
	passes smoke text
}

check all_modular
check no_spi_or_input loads 'vinka-core vk16d32 vk16k33' SPI=n INPUT=n
check no_i2c_leds_or_backlight loads 'spi-vinka-gpio vinka-3wire vinka-core vk1616 vk1629b' \
	I2C=n NEW_LEDS=n "${no_backlight[@]}"
check only_the_buses
check nothing_optional loads vinka-core I2C=n SPI=n "${no_front_end[@]}"
