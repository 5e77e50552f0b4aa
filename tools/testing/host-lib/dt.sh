# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# Sourced by the host's device-tree tests. They run in a scratch folder, with
# the dt-schema that is first on PATH and the common schemas of $KSRC.

# shellcheck source=tools/sim/base.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../sim/base.sh"

# Linux 6.1's schema for SPI hosts takes no node name past spi-f.
[ "${KERNEL-}" != 6.1 ] || KSRC=$(KERNEL=6.12 "$sim/kernel" source)

bindings=$KSRC/Documentation/devicetree/bindings
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# silent NAME COMMAND...: a test that COMMAND succeeds and prints nothing
silent() {
	local title=$1 output

	shift
	if output=$("$@" 2>&1) && [ -z "$output" ]; then
		echo "ok $title"
	else
		printf '%s\nnot ok %s\n' "$output" "$title"
	fi
}

# compile OUT.dtb [FILE]: compiles a whole tree
compile() {
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$KSRC/include" \
		-I "$KSRC/scripts/dtc/include-prefixes" "${2:--}" | dtc -q -@ -o "$1" -
}

# build_overlays DIR [VARIABLE=VALUE]...: prints only warnings and errors
build_overlays() {
	make -s -C "$top/overlays" O="$scratch/$1" "${@:2}" >/dev/null
}

# Lays out our schemas, and the kernel's that they refer to, in schemas/.
prepare_schemas() {
	mkdir schemas
	(
		cd "$bindings" || exit
		cp --parents -t "$scratch/schemas" input/{input,matrix-keymap}.yaml \
			leds/common.yaml spi/{spi-controller,spi-gpio,*peripheral-props}.yaml
	)
	cp -r "$top"/dt-bindings/* schemas
	dt-mk-schema -j schemas >schemas.json
}

# validate DTB...: prints one "FILE: NODE: fault" line for each fault
validate() {
	dt-validate -s schemas.json "$@" 2>&1 | sed "/^\t/d; /^\$/d; s|^$scratch/||"
}

# passes_schema DTB: by the file "complaints". The boards have faults of their
# own, so only those of our nodes count.
passes_schema() {
	[ -s "$1" ] && ! grep -E "^$1: .*(display@|spi-[0-9]{2}|vinka,)" complaints
}
