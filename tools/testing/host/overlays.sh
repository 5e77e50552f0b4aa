# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: dt-schema device-tree-compiler cpp linux-libc-dev
#
# Every overlay builds, applies to the simulated board and to a Raspberry Pi 4,
# passes dt-schema there, and is on the manual's page with its parameters.

# shellcheck source=tools/testing/host-lib/dt.sh
. "$(dirname "$0")/../host-lib/dt.sh"

manual=$top/Documentation/overlays.md

# entry NAME: the parameters that the manual gives an overlay, or a <group>
entry() {
	local word

	awk -v name="$1" '
		/^Name:/ { mine = $2 == name; params = 0 }
		/^Params:/ { params = 1 }
		/^```/ { mine = 0 }
		mine && params && substr($0, 9, 1) ~ /[^ ]/ { $0 = substr($0, 9); print $1 }
	' "$manual" | while read -r word; do
		case $word in
		\<*) entry "$word" ;;
		*) echo "$word" ;;
		esac
	done
}

documented() {
	grep -qx "Load:   dtoverlay=$1,<param>=<val>" "$manual" || echo "no Load: line"
	diff <(entry "$1" | sort) <(fdtget -p "dtbo/$1.dtbo" /__overrides__ | sort)
}

# The overlay that the manual gives as a template
template() {
	# shellcheck disable=SC2016
	sed -n '/^```dts$/,/^```$/{/^```$/q; /^```/!p}' "$top/Documentation/wiring.md" >my-panel.dtso
	build_overlays own SOURCES="$scratch/my-panel.dtso" KDIR="$KSRC" &&
		fdtoverlay -i sim.dtb -o own.dtb own/my-panel.dtbo &&
		validate own.dtb >complaints && passes_schema own.dtb
}

silent builds-without-headers build_overlays dtbo KDIR=/nonexistent
silent builds-with-headers build_overlays with-headers KDIR="$KSRC"
silent same-either-way diff -r dtbo with-headers
mapfile -t names < <(basename -s .dtso "$top"/overlays/*.dtso)

prepare_schemas
compile sim.dtb "$top/tools/sim/board.dts"
compile pi4.dtb "$(find "$KSRC/arch/arm/boot/dts" -name bcm2711-rpi-4-b.dts)"
for name in "${names[@]}"; do
	for board in sim pi4; do
		fdtoverlay -i $board.dtb -o "$board-$name.dtb" "dtbo/$name.dtbo" || true
	done
done
validate {sim,pi4}-*.dtb >complaints
for name in "${names[@]}"; do
	silent "$name-on-sim" passes_schema "sim-$name.dtb"
	silent "$name-on-pi4" passes_schema "pi4-$name.dtb"
	silent "$name-documented" documented "$name"
done

silent nothing-else-documented diff <(sed -n 's/^Name: *\([^< ]\)/\1/p' "$manual" | sort) \
	<(printf '%s\n' "${names[@]}" | sort)
silent every-chip-has-one diff <(printf '%s\n' "${names[@]}" | grep -v -e - | sort) \
	<(grep -ho 'vinka,vk[0-9a-z]*$' "$top"/dt-bindings/auxdisplay/* | cut -d , -f 2 | sort -u)
silent template template
