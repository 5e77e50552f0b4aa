# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# For the demo's tour and its shell: what the loaded displays have, and what suits each.

VINKA=/sys/class/vinka
SIM=/sys/kernel/debug/vinka-sim

# having FILE: the displays with a file of that pattern; first the clock panel, if it is loaded.
having() {
	local display

	for display in vk16k33 $(cd $VINKA && printf '%s\n' * | grep -vx vk16k33); do
		# shellcheck disable=SC2086
		! ls -d "$VINKA/$display"/$1 >/dev/null 2>&1 || echo "$display"
	done
}

first() {
	having "$1" | head -n 1
}

# chips_of NAME: a panel's tiles, or a lone display itself.
chips_of() {
	if [ -e "$VINKA/$1/tiles" ]; then
		sed -n 's|^[0-9]* [0-9]* ||p' "$VINKA/$1/tiles"
	else
		echo "$1"
	fi
}

# numerals NAME TEXT: as much of TEXT as stands still
numerals() {
	local count

	read -r count <"$VINKA/$1/num_chars"
	[ -e "$VINKA/$1/font" ] || count=$((count > 0 ? 2 * count : 1))
	printf "%.${count}s\n" "$2"
}

# key_of NAME N: the row and the column of its Nth key; nothing if it has fewer.
key_of() {
	od -An -v -tu1 -w4 "$VINKA/$1/device/of_node/linux,keymap" |
		awk -v n="$2" 'NR == n { print $1 "," $2 }'
}

has_level() {
	ls -d "$VINKA/$(chips_of "$1" | head -n 1)"/device/leds/*-1 >/dev/null 2>&1
}

# greeting NAME: a text that fits, and has no point unless the display is known to
greeting() {
	local count

	read -r count <"$VINKA/$1/num_chars"
	case $1:$count in
	vk16d32:[6-9] | vk16d32:1?) echo -21.5°C ;;
	vk1616:4) echo PLAY ;;
	vk1629b:8) echo 3.1415926 ;;
	*)
		if [ ! -e "$VINKA/$1/font" ] && [ "$count" -gt 0 ]; then
			echo Hi
		elif [ -e "$VINKA/$1/map_seg14" ] && [ "$count" -ge 7 ]; then
			echo WELCOME
		elif [ "$count" -ge 4 ]; then
			echo 12:34
		else
			numerals "$1" 123
		fi
		;;
	esac
}

# A command for each display that puts something on it. A tile shows its panel's.
greetings() {
	local display chip

	for display in $(having blink_ms); do
		if [ -e "$VINKA/$display/message" ]; then
			echo "echo $(greeting "$display") > $VINKA/$display/message"
		elif has_level "$display"; then
			echo "vinkactl -d $display level 60%"
		else
			for chip in $(chips_of "$display"); do
				echo "cat $VINKA/$chip/raw_mask > $VINKA/$chip/raw"
			done
		fi
	done
}

# Commands to try, of which each suits the displays that are loaded. The last may ask questions.
hints() {
	local display

	display=$(first message)
	if [ -n "$display" ]; then
		echo "echo $(numerals "$display" 5678) > $VINKA/$display/message"
		echo "vinkactl -d $display show --once HELLO"
	fi
	echo "vinkactl -d ${display:-$(first blink_ms)} brightness 25%"
	display=$(first color)
	if [ -n "$display" ]; then
		echo "vinkactl -d $display set color $(last_color "$display")"
	else
		display=$(for display in $(having blink_ms); do
			! has_level "$display" || echo "$display"
		done | head -n 1)
		[ -z "$display" ] || echo "vinkactl -d $display level 75%"
	fi
	display=$(first device/input)
	[ -z "$display" ] || echo "press $display $(key_of "$display" 1)"
	[ ! -d $SIM/unknown ] || [ -d $VINKA/unknown ] ||
		echo "vinkactl wire vk16k33 bus=3 label=unknown"
}

last_color() {
	vinkactl -d "$1" list --json | sed -n '2s/.*"colors": \[[^]]*"\([a-z]*\)"\].*/\1/p'
}

# Says why if an overlay made no display, or only some of them.
check_displays() {
	local chip node bound

	bound=$(for node in "$VINKA"/*/device/of_node; do readlink -f "$node"; done)
	for chip in "$SIM"/*/node; do
		if [ ! -e "$chip" ]; then
			echo "The overlay has no enabled node with a Vinka compatible." >&2
			return 1
		fi
		read -r node <"$chip"
		! grep -qs reserved "/sys/firmware/devicetree/base$node/status" || continue
		if ! echo "$bound" | grep -qxF "/sys/firmware/devicetree/base$node"; then
			echo "No driver took $node. The kernel's log has:" >&2
			dmesg | grep -E 'vinka|vk[0-9]' | grep -v taint >&2
			return 1
		fi
	done
}

# QEMU's board has no sensor and no network, so the examples get make-believe ones.
furnish() {
	if mount -t tmpfs none /sys/class/thermal; then
		mkdir /sys/class/thermal/thermal_zone0
		echo 47600 >/sys/class/thermal/thermal_zone0/temp
	fi
	ip link set lo up
	ip address add 192.0.2.10/24 dev lo
}
