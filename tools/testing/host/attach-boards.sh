# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: device-tree-compiler cpp linux-libc-dev
# machine: uml
#
# Each shipped board, with each of its parameters, is the same display whether it
# comes from the overlay or from vinkactl attach.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"
# shellcheck source=tools/testing/host-lib/flatten.sh
. "$top/tools/testing/host-lib/flatten.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# In the guest. The second overlay only wires the chip up.
cat >compare.sh <<'END'
. /testing/lib.sh
. /testing/guest-lib/facts.sh
modprobe -a vk16k33 vk16d32 vk1616 vk1629b spi_vinka_gpio
while read -r case words; do
	echo "apply /cases/$case.dtbo" >"$SIM/control"
	(print_facts "$case") >/tmp/overlay </dev/null
	echo remove >"$SIM/control"
	echo "apply /cases/$case.wired" >"$SIM/control"
	vinkactl attach $words >/dev/null && (print_facts "$case") >/tmp/attached </dev/null &&
		grep -q lights /tmp/attached && diff /tmp/overlay /tmp/attached &&
		vinkactl detach && echo "ok $case" || echo "not ok $case"
	rmdir /sys/kernel/config/vinka/* 2>/dev/null
	echo remove >"$SIM/control"
done </cases/list
END

# place PATH: the words that attach a display where merged.dtb has it
place() {
	local pin cells

	[[ $1 != /i2c-1/* ]] || echo bus=1
	for pin in stb=cs clk=sck dio=mosi dout=miso int_pin=irq; do
		read -ra cells <<<"$(fdtget -d '' merged.dtb "$1" "${pin#*=}-gpios")"
		[ ${#cells[@]} = 0 ] || echo "${pin%=*}=gpiochip0:${cells[1]}"
	done
}

# add_case BOARD [PARAMETER]...
add_case() {
	local case path word words=()

	case=$(IFS=,; echo "$*")
	if [ $# = 1 ]; then
		fdtoverlay -i board.dtb -o merged.dtb "dtbo/$1.dtbo"
	else
		quietly dtmerge board.dtb merged.dtb "dtbo/$1.dtbo" "${@:2}"
	fi
	flatten board.dtb merged.dtb "cases/$case.dtbo"
	path=$(added_node board.dtb merged.dtb)
	fdtput -t s merged.dtb "$path" status reserved
	flatten board.dtb merged.dtb "cases/$case.wired"
	for word; do
		[[ $word == @(stb|clk|dio|dout|int_pin)=* ]] || words+=("$word")
	done
	echo "$case ${words[*]} $(place "$path" | xargs)" >>cases/list
}

# One case has all of a board's parameters that go together.
add_parameters() {
	local name all=()

	for name in $(fdtget -p "dtbo/$1.dtbo" /__overrides__); do
		case $name in
		i2c* | spi0-*) ;;
		addr) all+=("addr=$([[ $1 == vk16d3? ]] && echo 0x43 || echo 0x73)") ;;
		label) all+=(label=mine) ;;
		brightness) all+=(brightness=3) ;;
		refresh) all+=(refresh=5000) ;;
		message) all+=(message=1:2) ;;
		max_microamp) all+=(max_microamp=20000) ;;
		speed) all+=(speed=200000) ;;
		stb) all+=(stb=5) ;;
		clk) all+=(clk=6) ;;
		dio) all+=(dio=13) ;;
		dout) all+=(dout=19) ;;
		int_pin) all+=(int_pin=12) ;;
		digits) all+=(digits=3); add_case "$1" digits=0 ;;
		rotate) all+=(rotate=180) ;;
		swap | wakeup | mirror) all+=("$name") ;;
		# A panel is more than one display; see panel-parameters.sh and attach-panels.sh.
		keys | fb | panel | cols | rows | col | row) ;;
		*) die "this test does not know the parameter $name" ;;
		esac
	done
	add_case "$1" "${all[@]}"
	add_case "$1" keys=off fb=off
}

mkdir cases
quietly make -C "$top/overlays" O="$scratch/dtbo" KDIR=/nonexistent
dtc -q -@ -o board.dtb "$sim/board.dts"
for file in dtbo/*.dtbo; do
	add_case "$(basename "$file" .dtbo)"
	! command -v dtmerge >/dev/null || add_parameters "$(basename "$file" .dtbo)"
done
command -v dtmerge >/dev/null ||
	echo "ok parameters # SKIP the overlays' parameters need Raspberry Pi's dtmerge"
"$sim/vm" --timeout 800 --add cases compare.sh
