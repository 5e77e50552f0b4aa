# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: tmux
# machine: qemu
#
# make demo, without a terminal and on one.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

scratch=$(mktemp -d)
tmux=(tmux -u -S "$scratch/tmux" -f "$scratch/tmux.conf")
echo "set -g exit-empty off" >"$scratch/tmux.conf"
trap '"${tmux[@]}" kill-server 2>/dev/null || true; rm -rf "$scratch"' EXIT
unset BOARD OVERLAY SCRIPT COLUMNS FORCE_COLOR

# The middle row of each picture
clock='│     ▄ ▄▀▀▀  ▄  ▀▀▀▄  ▀▀▀▄  │'
play='│ ▄▀▀▀  ▄     ▄▀▀▀▄  ▀▀▀▄  │'
celsius='│  ▀▀▀  ▄▀▀▀      ▄  ▀▀▀▄  ▀▀▀  ▄      │'
pi='│  ▀▀▀▄     ▄  ▀▀▀▄     ▄  ▀▀▀▄  ▀▀▀▄ ▄▀▀▀  ▄▀▀▀▄  │'
load='│ ▄     ▄   ▄   ▄▀▀▀▄ ▄▀▀▀▄  │'
eights='│ ▄▀▀▀▄ ▄▀▀▀▄ ▄▀▀▀▄ ▄▀▀▀▄  │'

the_tour() {
	contains "$(exits 0 make demo)" aarch64 "$clock" "$play" "$celsius" "$pi" ' 4/8 ' ' 2/16 ' \
		$'press BTN_TRIGGER_HAPPY1 704\nrelease BTN_TRIGGER_HAPPY1 704' \
		'2 chips are one panel' '│ R R R R R · · · │' /examples/menu.sh "$load" '─ unknown ─'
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

# in_the_guest BOARDS FUNCTION...: of tools/testing/manual/demo-lines.sh
in_the_guest() {
	local output

	echo "harness /testing/manual/demo-lines.sh ${*:2}" >"$scratch/script"
	output=$(exits 0 make demo BOARD="$1" SCRIPT="$scratch/script")
	[ "$(grep -c '^ok test' <<<"$output")" = $(($# - 1)) ] || die "$output"
}

mistakes_are_named() {
	echo 'not a device tree' >"$scratch/bad.dtso"
	contains "$(exits 2 make demo BOARD=nonesuch)" "no board 'nonesuch'" vk1638-led-key
	contains "$(exits 2 make demo OVERLAY=/none.dtso)" 'cannot read the overlay /none.dtso'
	contains "$(exits 2 make demo SCRIPT=/none.sh)" 'cannot read the script /none.sh'
	contains "$(exits 2 make demo OVERLAY="$scratch/bad.dtso")" 'syntax error' 'cannot compile'
	contains "$(exits 2 make demo BOARD=vk1616,adr=1)" "'adr'"
	contains "$(exits 2 make demo BOARD='vk16k33 vk1616 vk16k33-adafruit-8x8')" \
		'vk16k33 and vk16k33-adafruit-8x8 are both at the address 0x70' addr=0x71
	contains "$(exits 2 make demo BOARD='vk1638-qyf,stb=5 vk1629b,stb=5')" 'another STB pin'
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

# open COLUMNS ROWS [VARIABLE=VALUE]: the demo on a terminal
open() {
	"${tmux[@]}" kill-session 2>/dev/null || true
	"${tmux[@]}" new-session -d -x "$1" -y "$2" \
		"make demo NO_COLOR=1 ${3-}; echo \"ended with \$?\"; read _"
	shows 'demo#'
}

the_shell() {
	open 80 24
	shows 'This is Linux'
	shows 'vinkactl wire'
	shows "$play"
	shows 'Out of sight until they change: sign square unknown'
	enter 'echo 8888 > /sys/class/vinka/vk1616/message'
	shows "$eights"
	enter 'press vk16k33 0,1'
	shows 'release BTN_TRIGGER_HAPPY2'
	enter 'clear; seq 1001 1040; sleep 1000'
	shows 1040
	shows "$clock"
	"${tmux[@]}" send-keys C-c
	shows 'demo#'
	enter "printf '\\033[2J%s' wip; echo ed"
	shows wiped
	shows "$clock"
	enter 'vinkactl -d square set color red'
	shows 'R R R R · R'

	"${tmux[@]}" resize-window -x 120 -y 45
	shows '╮╭─ square ─'
	shows 'demo#'
	enter 'seq 2001 2060; stty size'
	shows '45 120'
	shows '╭─ sign ─'
	shows "$eights"
	enter exit
	shows 'ended with 0'
}

# In colour a picture is more than a terminal takes at once, and none of it may be lost.
eight_boards() {
	local name screen

	open 150 60 "NO_COLOR= BOARD='$many'"
	enter 'vinkactl -d vk16k33-adafruit-16x8 show Hello, world; clear'
	# shellcheck disable=SC2016
	enter 'for n in $(seq 1001 1009); do echo $n; sleep 0.5; done'
	shows "$(seq 1001 1009)"
	enter 'seq 1001 1100'
	shows 1100
	for name in $many; do
		shows "╭─ ${name%%,*} ─"
	done
	screen=$("${tmux[@]}" capture-pane -p)
	[[ $screen != *'Out of sight'* ]] || die "$screen"
}

a_long_step_shows_progress() {
	"${tmux[@]}" kill-session 2>/dev/null || true
	"${tmux[@]}" new-session -d "bash -c '. tools/sim/base.sh; with_progress sleep 1000'"
	shows ' s'
}

many='vk16k33-adafruit-14seg vk16k33-adafruit-8x8,addr=0x71 vk16k33-adafruit-16x8,addr=0x72'
many+=' vk16k33-adafruit-bicolor,addr=0x73 vk16k33-adafruit-bargraph,addr=0x74'
many+=' vk16k33-sparkfun-alnum,i2c2 vk1638-led-key vk1616'

check the_tour
check a_board_an_overlay_and_a_script
check panels_turning_and_colour
check its_own_lines_and_examples in_the_guest '' test_greetings test_hints test_examples test_wire
check the_lines_for_eight_boards in_the_guest "$many" test_greetings test_hints
check the_lines_for_icons_alone in_the_guest vk16k33-adafruit-trellis test_greetings test_hints
check mistakes_are_named
check the_shell
check eight_boards
check a_long_step_shows_progress
