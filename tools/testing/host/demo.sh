# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: tmux
# machine: qemu
#
# make demo, without a terminal and on one.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

scratch=$(mktemp -d)
tmux=(tmux -u -S "$scratch/tmux" -f /dev/null)
trap '"${tmux[@]}" kill-server 2>/dev/null || true; rm -rf "$scratch"' EXIT
unset BOARD OVERLAY SCRIPT COLUMNS FORCE_COLOR

# The middle row of each picture
clock='│     ▄ ▄▀▀▀  ▄  ▀▀▀▄  ▀▀▀▄  │'
play='│ ▄▀▀▀  ▄     ▄▀▀▀▄  ▀▀▀▄  │'
celsius='│  ▀▀▀  ▄▀▀▀      ▄  ▀▀▀▄  ▀▀▀  ▄      │'
pi='│  ▀▀▀▄     ▄  ▀▀▀▄     ▄  ▀▀▀▄  ▀▀▀▄ ▄▀▀▀  ▄▀▀▀▄  │'
eights='│ ▄▀▀▀▄ ▄▀▀▀▄ ▄▀▀▀▄ ▄▀▀▀▄  │'

the_tour() {
	contains "$(exits 0 make demo)" aarch64 "$clock" "$play" "$celsius" "$pi" ' 2/8 ' \
		$'press BTN_TRIGGER_HAPPY1 704\nrelease BTN_TRIGGER_HAPPY1 704'
}

a_board_an_overlay_and_a_script() {
	cat >"$scratch/mine.dts" <<-'EOF'
		#include "vk1616.dtso"
		&display { label = "mine"; };
	EOF
	cat >"$scratch/script" <<-'EOF'
		echo 8888 >/sys/class/vinka/mine/message
		printf '\001\002\004\010\020\040\100\200' >/dev/fb0
		sleep 1
		cat /sys/kernel/debug/vinka-sim/vk16k33-adafruit-8x8/ram
		exit 7
	EOF
	contains "$(exits 2 make demo BOARD=vk16k33-adafruit-8x8 OVERLAY="$scratch/mine.dts" \
		SCRIPT="$scratch/script")" '─ mine ─' "$eights" '─ vk16k33-adafruit-8x8 ─' \
		'80 00 01 00 02 00 04 00 08 00 10 00 20 00 40 00' 'Error 7'
}

# The greeting is a panel's, and comes out upright on a tile that hangs upside down.
panels_turning_and_colour() {
	cat >"$scratch/left.dts" <<-'EOF'
		#include "vk16k33-adafruit-7seg.dtso"
		&display { label = "left"; vinka,panel = "sign"; vinka,panel-size = <2 1>;
			   rotation = <180>; };
	EOF
	cat >"$scratch/right.dts" <<-'EOF'
		#include "vk1616.dtso"
		&display { vinka,panel = "sign"; vinka,panel-size = <2 1>;
			   vinka,panel-position = <1 0>; };
	EOF
	contains "$(exits 0 make demo OVERLAY="$scratch/left.dts $scratch/right.dts")" \
		'─ sign ─' '│      ▄ ▄▀▀▀  ▄  ▀▀▀▄  ▀▀▀▄    '

	cat >"$scratch/script" <<-'EOF'
		echo 0101 0100 0001 >/sys/class/vinka/vk16k33-adafruit-bicolor/raw
		echo 90 >/sys/class/vinka/vk16k33-adafruit-bicolor/rotation
	EOF
	contains "$(exits 0 make demo BOARD=vk16k33-adafruit-bicolor SCRIPT="$scratch/script")" \
		' Y R G · · · · · '
}

mistakes_are_named() {
	echo 'not a device tree' >"$scratch/bad.dtso"
	contains "$(exits 2 make demo BOARD=nonesuch)" "no board 'nonesuch'" vk1638-led-key
	contains "$(exits 2 make demo OVERLAY=/none.dtso)" 'cannot read the overlay /none.dtso'
	contains "$(exits 2 make demo SCRIPT=/none.sh)" 'cannot read the script /none.sh'
	contains "$(exits 2 make demo OVERLAY="$scratch/bad.dtso")" 'syntax error' 'cannot compile'
}

# shows TEXT: waits until the terminal does.
shows() {
	local screen deadline=$((SECONDS + 200))

	until screen=$("${tmux[@]}" capture-pane -p) && [[ $screen == *"$1"* ]]; do
		[ $SECONDS -lt $deadline ] || die "expected '$1' on the screen:"$'\n'"$screen"
		sleep 0.5
	done
}

enter() {
	"${tmux[@]}" send-keys "$1" Enter
}

the_shell() {
	"${tmux[@]}" new-session -d -x 80 -y 24 'make demo NO_COLOR=1; echo "ended with $?"; read _'
	shows 'demo#'
	shows "$play"
	enter 'echo 8888 > /sys/class/vinka/vk1616/message'
	shows "$eights"
	enter 'press vk16k33 0,1'
	shows 'release BTN_TRIGGER_HAPPY2'
	enter 'clear; seq 1001 1040; sleep 1000'
	shows 1040
	shows "$clock"
	"${tmux[@]}" send-keys C-c
	shows 'demo#'
	enter exit
	shows 'ended with 0'
}

check the_tour
check a_board_an_overlay_and_a_script
check panels_turning_and_colour
check mistakes_are_named
check the_shell
