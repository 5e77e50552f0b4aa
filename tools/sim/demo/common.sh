# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Shared by the demo's tour and its shell.

# Prints a command as if it were typed, and runs it.
type_in() {
	echo "# $1"
	eval "$1"
}

# first FILE: the name of the first display that has the file.
first() {
	local display

	for display in /sys/class/vinka/*; do
		if [ -e "$display/$1" ]; then
			echo "${display##*/}"
			return
		fi
	done
}

# chips_of FOLDER: the folders of a panel's tiles, or a lone display's own.
chips_of() {
	if [ -e "$1/tiles" ]; then
		sed -n 's|^[0-9]* [0-9]* |/sys/class/vinka/|p' "$1/tiles"
	else
		echo "$1"
	fi
}

# A command for each display that puts something on it. A tile shows its panel's.
greetings() {
	local display text chip

	for display in /sys/class/vinka/*; do
		[ -e "$display/blink_ms" ] || continue
		case ${display##*/} in
		vk16d32) text=-21.5°C ;;
		vk1616) text=PLAY ;;
		vk1629b) text=3.1415926 ;;
		*) text=12:34 ;;
		esac
		if [ ! -e "$display/message" ]; then
			for chip in $(chips_of "$display"); do
				echo "cat $chip/raw_mask > $chip/raw"
			done
		elif [ -e "$display/device/graphics" ]; then
			echo "echo Hi > $display/message"
		else
			echo "echo $text > $display/message"
		fi
	done
}

# Says why if an overlay made no display, or only some of them.
check_displays() {
	local chip node bound

	bound=$(for node in /sys/class/vinka/*/device/of_node; do readlink -f "$node"; done)
	for chip in /sys/kernel/debug/vinka-sim/*/node; do
		if [ ! -e "$chip" ]; then
			echo "The overlay has no enabled node with a Vinka compatible." >&2
			return 1
		fi
		read -r node <"$chip"
		if ! echo "$bound" | grep -qxF "/sys/firmware/devicetree/base$node"; then
			echo "No driver took $node. The kernel's log has:" >&2
			dmesg | grep -E 'vinka|vk[0-9]' | grep -v taint >&2
			return 1
		fi
	done
}
