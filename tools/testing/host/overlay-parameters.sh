# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: dt-schema device-tree-compiler cpp linux-libc-dev
#
# Every parameter of every overlay, applied by Raspberry Pi's dtmerge, has its
# effect and leaves a tree that passes dt-schema.

# shellcheck source=tools/testing/host-lib/dt.sh
. "$(dirname "$0")/../host-lib/dt.sh"

if ! command -v dtmerge >/dev/null; then
	echo "ok parameters # SKIP Raspberry Pi's dtmerge is not on PATH"
	exit
fi

# merge PARAMETER...: applies the overlay $name to the board, giving $tree
merge() {
	dtmerge sim.dtb "$tree" "dtbo/$name.dtbo" "$@" 2>&1 | sed '/no matching platform/d'
}

refused() {
	! merge "$1" >/dev/null || echo "$1 was accepted"
}

# expect NODE PROPERTY VALUE [TYPE]: prints any difference
expect() {
	local value

	value=$(fdtget -t "${4:-u}" -d absent "$tree" "$1" "$2")
	[ "$value" = "$3" ] || echo "$1 $2: got '$value', expected '$3'"
}

# pin NODE PROPERTY NUMBER FLAGS
pin() {
	expect "$1" "$2" "$(fdtget "$tree" "$gpio" phandle) $3 $4"
}

# moved NODE: the chip is there, and no longer where it is by default
moved() {
	expect "$1" label "$name" s
	expect "$node" label absent s
}

# does_nothing PARAMETER: when it is switched off, however that is written
does_nothing() {
	local off

	# The others have the same includes as one of these.
	[[ $name == @(vk16k33|vk16d32|vk1616|vk1629) ]] || return 0
	merge
	dtc -qs "$tree" >plain.dts
	for off in off no n false 0; do
		merge "$1=$off"
		dtc -qs "$tree" | diff plain.dts - || echo "with $1=$off"
	done
}

# check_switch PARAMETER PROPERTY: the property says "no"
check_switch() {
	merge "$1"
	expect "$node" "$2" absent s
	merge "$1=off"
	expect "$node" "$2" ''
}

# check_tile SIZE POSITION [PARAMETER]...
check_tile() {
	merge "${@:3}" panel=sign
	expect "$node" vinka,panel sign s
	expect "$node" vinka,panel-size "$1"
	expect "$node" vinka,panel-position "$2"
}

check_spi0() {
	does_nothing "spi0-$1"
	merge "spi0-$1"
	moved "spi0/display@$1"
	expect "spi0/display@$1" reg "$1"
	expect "spi0/display@$1" spi-3wire absent s
	expect spi0 status okay s
	expect "spi0/spidev@$1" status disabled s
	expect "spi0/spidev@$((1 - $1))" status absent s
	expect "$host" compatible absent s
}

check() {
	local number pixels

	case $1 in
	label) merge label=clock; expect "$node" label clock s ;;
	brightness) merge brightness=3; expect "$node" default-brightness 3 ;;
	refresh) merge refresh=500; expect "$node" vinka,refresh-ms 500 ;;
	message) merge 'message=Hi 1:2'; expect "$node" vinka,default-message 'Hi 1:2' s ;;
	keys) check_switch keys vinka,no-keypad ;;
	fb) check_switch fb vinka,no-framebuffer ;;
	rotate) merge rotate=180; expect "$node" rotation 180 ;;
	mirror) does_nothing mirror; merge mirror; expect "$node" vinka,mirror '' ;;
	panel) check_tile '1 1' '0 0' ;;
	cols) check_tile '4 1' '0 0' cols=4 ;;
	rows) check_tile '1 3' '0 0' rows=3 ;;
	col) check_tile '4 1' '2 0' col=2 cols=4 ;;
	row) check_tile '1 3' '0 1' row=1 rows=3 ;;
	digits) merge digits=3; expect "$node" vinka,num-digits 3 ;;
	addr)
		number=$((0x${node#*@} + 1))
		merge "$(printf addr=0x%x $number)"
		moved "$(printf i2c1/display@%x $number)"
		expect "$(printf i2c1/display@%x $number)" reg $number
		;;
	i2c1) merge i2c0 i2c1; expect "$node" label "$name" s ;;
	i2c_csi_dsi) does_nothing "$1"; merge "$1"; moved "i2c10/${node##*/}" ;;
	i2c[02-6]) does_nothing "$1"; merge "$1=on"; moved "$1/${node##*/}" ;;
	i2c-path) merge i2c-path=i2c10; moved "i2c10/${node##*/}" ;;
	int_pin)
		merge int_pin=6
		expect "$node" interrupts '6 2'
		pin "$node" irq-gpios 6 17
		expect "$node" interrupt-parent "$(fdtget "$tree" "$gpio" phandle)"
		;;
	wakeup) merge int_pin=6 wakeup; expect "$node" wakeup-source '' ;;
	max_microamp) merge max_microamp=20000; expect "$node" led-max-microamp 20000 ;;
	stb)
		refused stb=54
		for number in 5 10 29 53; do
			merge stb=$number
			moved "/spi-$number/display@0"
			pin "/spi-$number" cs-gpios $number 1
		done
		;;
	clk) merge clk=6; pin "$host" sck-gpios 6 0 ;;
	dio) merge dio=13; pin "$host" mosi-gpios 13 16 ;;
	dout) merge dout=19; pin "$host" miso-gpios 19 16 ;;
	speed) merge speed=250000; expect "$node" spi-max-frequency 250000 ;;
	spi0-[01]) check_spi0 "${1#*-}" ;;
	swap)
		merge swap
		read -ra pixels < <(fdtget default.dtb "$node/matrix" pixels)
		expect "$node/matrix" pixels "${pixels[*]:128} ${pixels[*]:0:128}"
		expect "$node/matrix" vinka,colors '1 2'
		;;
	*) echo "this test does not know the parameter" ;;
	esac
}

# The node that dtmerge makes, given no parameter, is the one that fdtoverlay makes.
same_as_fdtoverlay() {
	local file

	fdtoverlay -i sim.dtb -o default.dtb "dtbo/$name.dtbo" && merge || return
	for file in default.dtb "$tree"; do
		dtc -qs "$file" | grep -v 'phandle = \|i2c_[a-z]* = ' >"$file.dts"
	done
	diff default.dtb.dts "$tree.dts"
}

build_overlays dtbo
prepare_schemas
compile sim.dtb "$top/tools/sim/board.dts"
gpio=$(fdtget sim.dtb /__symbols__ gpio)

for file in dtbo/*.dtbo; do
	name=$(basename "$file" .dtbo)
	tree=plain.dtb
	silent "$name" same_as_fdtoverlay
	host=/spi-17
	case $name in
	vk16k33*) node=i2c1/display@70 ;;
	vk16d3?) node=i2c1/display@42 ;;
	vk1616) host=/spi-23 ;&
	*) node=$host/display@0 ;;
	esac
	for parameter in $(fdtget -p "$file" /__overrides__); do
		# Overlays share the code of a parameter: keep one tree of each for dt-schema.
		tree=with-$parameter.dtb
		silent "$name,$parameter" check "$parameter"
	done
done

validate with-*.dtb >complaints
for tree in with-*.dtb; do
	silent "schema-${tree%.dtb}" passes_schema "$tree"
done
