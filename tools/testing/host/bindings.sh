# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: dt-schema yamllint device-tree-compiler cpp
#
# The schemas are well formed, take their examples and every chip's corners,
# and refuse what a chip cannot have.

# shellcheck source=tools/testing/host-lib/dt.sh
. "$(dirname "$0")/../host-lib/dt.sh"

example() {
	dt-extract-example "$1" | compile example.dtb && validate example.dtb
}

# tree NAME FAULT: a case from standard input. FAULT is a pattern for the
# complaint that it must draw, or empty for none.
declare -A faults
tree() {
	faults[$1]=$2
	dtc -q -o "$1.dtb" - <<-EOF
		/dts-v1/;
		/ {
			compatible = "test,board";
			model = "Test";
			#address-cells = <1>;
			#size-cells = <1>;
			interrupt-parent = <&gpio>;
			gpio: gpio {
				gpio-controller; #gpio-cells = <2>;
				interrupt-controller; #interrupt-cells = <2>;
			};
			supply: regulator { };
			$(cat)
		};
	EOF
}

# node NAME FAULT COMPATIBLE CONTENT [ADDRESS]: a case with one chip on its bus
node() {
	local compatible=$3 bus=spi address=0

	[[ $compatible == *,* ]] || compatible=vinka,$compatible
	case $3 in
	vk16k33) bus=i2c address=70 ;;
	vk16d3?) bus=i2c address=42 ;;
	esac
	address=${5:-$address}
	tree "$1" "$2" <<-EOF
		$bus {
			$(cells 1)
			display@$address { compatible = "$compatible"; reg = <0x$address>; $4 };
		};
	EOF
}

cells() {
	echo "#address-cells = <$1>; #size-cells = <0>;"
}

# digit COUNT LAST [PROPERTIES]: a digit of COUNT coordinates, ending in LAST
digit() {
	echo "digits { $(cells 1) digit@0 { reg = <0>; ${3-}
		segments = $(printf '<0 0>, %.0s' $(seq 2 "$1")) <$2>; }; };"
}

# led GRID SEGMENT [PROPERTIES]
led() {
	printf 'leds { %s led@%x,%x { reg = <%d %d>; %s }; };' \
		"$(cells 2)" "$1" "$2" "$1" "$2" "${3-}"
}

matrix() {
	echo "matrix { width = <2>; height = <1>; pixels = <0 0>, <$1>; };"
}

key() {
	echo "linux,keymap = <0x1e>, <$(($1 << 24 | $2 << 16 | 0x2ff))>;"
}

# limits NAME CHIP GRIDS SEGMENTS K-LINES KS-LINES [PROPERTIES]
limits() {
	local name=$1 chip=$2 grids=$3 segments=$4 rows=$5 columns=$6 with=${7-}
	local grid=$((grids - 1)) segment=$((segments - 1)) keys=

	if [ "$rows" != 0 ]; then
		keys=$(key $((rows - 1)) $((columns - 1)))
		node "$name-key-column" linux,keymap "$chip" "$with $(key $((rows - 1)) "$columns")"
	fi
	node "$name-key-row" 'linux,keymap|False schema' "$chip" "$with $(key "$rows" 0)"
	node "$name-corner" '' "$chip" "$with $keys vinka,num-grids = <$grids>;
		$(digit 8 "$grid $segment" "colon = <$grid $segment>;")
		$(led "$grid" "$segment") $(matrix "$grid $segment")"
	node "$name-num-grids" num-grids "$chip" "$with vinka,num-grids = <$((grids + 1))>;"
	node "$name-digit" segments "$chip" "$with $(digit 7 "$grids 0")"
	node "$name-colon" colon "$chip" "$with $(digit 7 '0 0' "colon = <0 $segments>;")"
	node "$name-led" reg "$chip" "$with $(led 0 "$segments")"
	node "$name-pixel" pixels "$chip" "$with $(matrix "$grids 0")"
}

# host NAME FAULT [EDIT]: a case with a GPIO host, changed by a sed script
host() {
	sed "${3-}" >host.dts <<-EOF
		spi {
			compatible = "vinka,3wire-gpio";
			$(cells 1)
			sck-gpios = <&gpio 1 0>;
			mosi-gpios = <&gpio 2 0>;
			miso-gpios = <&gpio 3 0>;
			cs-gpios = <&gpio 4 1>, <&gpio 5 1>;
			num-chipselects = <2>;
		};
	EOF
	tree "$1" "$2" <host.dts
}

verdict() {
	local complaints

	complaints=$(grep "^$1\.dtb: " complaints | cut -d ' ' -f 2-) || true
	if [ -z "${faults[$1]}" ]; then
		echo -n "$complaints"
	elif ! grep -qE "${faults[$1]}" <<<"$complaints"; then
		echo "expected a complaint about ${faults[$1]}, got '$complaints'"
	fi
}

prepare_schemas
silent licence sh -c "! grep -rL 'Identifier: (GPL-2.0-only OR BSD-2-Clause)' '$top/dt-bindings' | grep ."
silent yamllint yamllint -s -c "$bindings/.yamllint" "$top/dt-bindings"
silent meta-schema dt-doc-validate -u schemas schemas/*/vinka,*.yaml
for schema in schemas/*/vinka,*.yaml; do
	[[ $schema == *common.yaml ]] || silent "example-${schema#*,}" example "$schema"
done

while read -r chip grids segments rows columns; do
	limits "${chip#*,}" "$chip" "$grids" "$segments" "$rows" "$columns"
done <<-EOF
	vk16k33 8 16 13 3
	vk16d32 12 8 0 0
	vk16d33 16 8 0 0
	vk1616 4 7 0 0
	vk1618 7 14 1 5
	vk1620 6 14 0 0
	vk1624 7 14 0 0
	vk1628 7 14 2 10
	vk1668 7 14 2 10
	vk1s68c 7 14 2 10
	vk1q68d 7 14 2 10
	titanmec,tm1618 7 8 1 5
	titanmec,tm1620 6 14 0 0
	titanmec,tm1628 7 14 2 10
	vk1629 8 16 4 8
	vk1629a 8 16 0 0
	vk1629b 8 14 2 8
	vk1629c 8 15 1 8
	vk1629d 8 12 4 8
	vk1638 8 10 3 8
	vk1s38a 8 8 3 8
	titanmec,tm1638 8 10 3 8
	vk6932 16 8 0 0
EOF
limits 24-pins vk16k33 8 12 10 3 'vinka,package-pins = <24>;'
limits 20-pins vk16k33 8 8 8 3 'vinka,package-pins = <20>;'

node vk1618-hole reg vk1618 "$(led 0 5)"
node vk1620-hole reg vk1620 "$(led 0 11)"
node vk1628-hole reg vk1628 "$(led 0 10)"

node last-address '' vk16k33 '' 77
node address-above reg vk16k33 '' 78
node address-below reg vk16k33 '' 6f
node 24-pins-address reg vk16k33 'vinka,package-pins = <24>;' 74
node 20-pins-address reg vk16k33 'vinka,package-pins = <20>;' 71
node vk16d32-address reg vk16d32 '' 44
node no-such-package package-pins vk16k33 'vinka,package-pins = <22>;'

common='label = "x"; vdd-supply = <&supply>; retain-state-shutdown; vinka,refresh-ms = <500>;
	vinka,no-keypad; vinka,no-framebuffer; rotation = <270>; vinka,mirror;
	vinka,default-message = "12:34";
	vinka,panel = "sign"; vinka,panel-size = <8 8>; vinka,panel-position = <7 0>;'
keypad="$(key 0 0) poll-interval = <20>; autorepeat;"
node vk16k33-everything '' vk16k33 "$common $keypad interrupts = <4 2>; wakeup-source;
	irq-gpios = <&gpio 4 17>; default-brightness = <16>; max-brightness = <16>;"
node vk16d32-everything '' vk16d32 "$common led-max-microamp = <70000>; max-brightness = <16>;"
node vk1629b-everything '' vk1629b "$common $keypad spi-3wire; spi-cpol; spi-cpha;
	spi-max-frequency = <1000000>; default-brightness = <8>; max-brightness = <8>;"
node vk16k33-too-bright default-brightness vk16k33 'default-brightness = <17>;'
node vk1616-too-bright max-brightness vk1616 'max-brightness = <9>;'
node vk1629b-too-bright default-brightness vk1629b 'default-brightness = <9>;'
node too-much-current led-max-microamp vk16d32 'led-max-microamp = <70001>;'
node too-fast spi-max-frequency vk1629b 'spi-max-frequency = <1000001>;'
node current-on-vk16k33 led-max-microamp vk16k33 'led-max-microamp = <20000>;'
node package-on-vk1616 package-pins vk1616 'vinka,package-pins = <20>;'
node interrupt-on-vk1629b interrupts vk1629b 'interrupts = <4 2>;'
node poll-without-keys linux,keymap vk1629b 'poll-interval = <20>;'
for chip in vk16k33 vk16d32 vk1616 vk1629b; do
	node "$chip-misspelt" lable "$chip" 'lable = "x";'
done

for count in 7 8 14 15; do
	node "$count-segments" '' vk16k33 "$(digit $count '0 1')"
done
for count in 6 9 13 16; do
	node "$count-segments" segments vk16k33 "$(digit $count '0 1')"
done
node half-a-coordinate segments vk16k33 "$(digit 8 1)"
node three-dot-colon colon vk16k33 "$(digit 7 '0 0' 'colon = <1 0>, <1 1>, <1 2>;')"
node digit-misspelt color vk16k33 "$(digit 7 '0 0' 'color = <1>;')"
node digit-without-segments segments vk16k33 "digits { $(cells 1) digit@0 { reg = <0>; }; };"
node led-misspelt colour vk16k33 "$(led 0 0 'colour = <1>;')"
node led-on '' vk16k33 "$(led 0 0 'default-state = "on";')"
node led-kept default-state vk16k33 "$(led 0 0 'default-state = "keep";')"
node matrix-without-height height vk16k33 'matrix { width = <1>; pixels = <0 0>; };'

node askew rotation vk16k33 'rotation = <45>;'
node size-without-panel vinka,panel vk16k33 'vinka,panel-size = <2 1>;'
node no-rows panel-size vk16k33 'vinka,panel = "x"; vinka,panel-size = <2 0>;'
node half-a-position panel-position vk16k33 'vinka,panel = "x"; vinka,panel-position = <1>;'
planes='width = <1>; height = <2>; pixels = <0 0>, <0 1>;'
node two-colors '' vk16k33 "matrix { $planes vinka,colors = <2>, <1>; };"
node amber vinka,colors vk16k33 "matrix { $planes vinka,colors = <4>, <1>; };"

# As written for the tm16xx binding, which counts unit addresses in decimal
tm16xx="spi-3wire; spi-lsb-first; spi-max-frequency = <500000>; $keypad $(digit 7 '6 7')
	leds { $(cells 2) led@0,11 { reg = <0 11>; function = \"colon\"; }; };"
node tm16xx '' titanmec,tm1628 "$tm16xx"
for clone in fdhisi,fd628 princeton,pt6964 wxicore,aip1628; do
	node "${clone#*,}" '' "$clone\", \"titanmec,tm1628" "$tm16xx"
	node "${clone#*,}-alone" compatible "$clone" "$tm16xx"
done

host host ''
host host-3wire '' '/miso/d; /num-chip/d'
host host-misspelt clk-gpios 's/miso-gpios/clk-gpios/'
for pin in sck mosi cs; do
	host "host-without-$pin" "$pin-gpios" "/$pin-gpios/d"
done

mapfile -t cases < <(printf '%s\n' "${!faults[@]}" | sort)
validate "${cases[@]/%/.dtb}" >complaints
for name in "${cases[@]}"; do
	silent "$name" verdict "$name"
done
