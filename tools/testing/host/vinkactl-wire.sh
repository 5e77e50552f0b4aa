# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: dt-schema device-tree-compiler cpp
#
# The closed loop. In one guest, wire-user answers "vinkactl wire" from boards
# with random hidden wiring. Each overlay must compile with plain dtc, pass
# dt-schema here and on a Raspberry Pi 4, and drive its board in a second guest.

# shellcheck source=tools/testing/host-lib/dt.sh
. "$(dirname "$0")/../host-lib/dt.sh"

# A round has one "LAYOUT-HABIT" for each of these displays.
displays=(k33 d32 pins spi)
rounds=(
	'cathode-careful anode-careful permuted-careful irregular-careful'
	'anode-careful permuted-careful irregular-careful cathode-careful'
	'permuted-careful irregular-careful cathode-careful anode-careful'
	'irregular-careful cathode-careful anode-careful permuted-careful'
	'irregular-undo permuted-slip cathode-undo permuted-resume'
	'cathode-resume irregular-resume irregular-slip anode-slip'
)

# Leaves NAME.dtso, and NAME.facts from wire-user, in the current folder.
survey() {
	local seed=$1 name

	shift
	for name in "${displays[@]}"; do
		echo "wire-user $name ${1%-*} $((seed++)) ${1#*-} >$name.facts"
		shift
	done >survey.sh
	echo 'head -n 999 ./*.facts ./*.dtso' >>survey.sh
	"$top/tools/sim/vm" --overlay vinkactl-unwired survey.sh |
		awk '/^==> / { file = $2; next } { print >(file ? file : "/dev/stderr") }'
}

applies() {
	local board

	dtc -O dtb -o "$1.dtbo" "$1.dtso" || return
	for board in sim pi4; do
		fdtoverlay -i ../$board.dtb -o "$board-$1.dtb" "$1.dtbo" || return
	done
}

# In the guest: drives NAME TEST-NAME
cat >drives.sh <<'EOF'
. /testing/lib.sh
. /testing/guest-lib/ctl.sh
drives() (
	. "/$1.facts"
	case $2 in *-slip) ;; *) assert_range "$answers" 1 20 answers ;; esac
	[ "$1" != d32 ] || assert_file $VINKA/d32/message Hello
	show "$1" 12.34
	assert_lit "$1" "$number" 12.34
	[ -z "$time" ] || { show "$1" 08:56; assert_lit "$1" "$time" 08:56; }
	show "$1" ''
	[ -z "$bell" ] || { put "/sys/class/leds/$1::bell/brightness" 1; assert_lit "$1" "$bell"; }
	[ "$1" != d32 ] || { assert_file /sys/class/backlight/d32/max_brightness 4; exit; }
	listen "$1"
	tap "$1" $key1 $key2 $key3
	assert_events '+103 -103 +108 -108 +28 -28'
)
EOF

prepare_schemas
compile sim.dtb "$top/tools/sim/board.dts"
# With the two labels that Raspberry Pi's own tree adds
compile pi4.dtb <<EOF
#include "$(find "$KSRC/arch/arm/boot/dts" -name bcm2711-rpi-4-b.dts)"
spi0: &spi { spidev0: spidev@0 { reg = <0>; }; };
EOF

for round in "${!rounds[@]}"; do
	read -ra cases <<<"${rounds[round]}"
	mkdir "$scratch/$round"
	cd "$scratch/$round" || exit
	survey $((10 * round + 1)) "${cases[@]}" || true
	cp ../drives.sh .
	options=()
	for i in "${!displays[@]}"; do
		name=${displays[i]} title=$round-${displays[i]}-${cases[i]}
		silent "$title-applies" applies "$name"
		echo "# $(grep answers "$name.facts")"
		options+=(--overlay "$name.dtbo" --add "$name.facts")
		echo "drives $name $title && echo ok $title || echo not ok $title" >>drives.sh
	done
	"$top/tools/sim/vm" "${options[@]}" drives.sh || echo "not ok round-$round"
done

cd "$scratch" || exit
validate ./*/{sim,pi4}-*.dtb >complaints
for tree in ./*/{sim,pi4}-*.dtb; do
	passes_schema "$tree" || echo "$tree"
done >refused
silent all-pass-dt-schema cat refused
