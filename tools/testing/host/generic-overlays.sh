# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Each chip's generic overlay, in a boot of its own so that it needs no
# parameter: a digit on every grid, and the numbers of the first and last keys.

# shellcheck source=tools/sim/base.sh
. "$(dirname "$0")/../../sim/base.sh"

# guest CHIP TEXT LIT [LAST-KEY CODE]
guest() {
	cat <<-EOF
		. /testing/lib.sh
		. /testing/guest-lib/boards.sh
		board=$1
		show $1 $2
		assert_lit $1 '$3'
	EOF
	if [ -n "$4" ]; then
		echo "press 0,0 $4; assert_eq \"\$events\" '+704 -704 +$5 -$5' keys"
	fi
	echo "assert_file \$SIM/$1/violations ''"
}

words='0006 005b 004f 0066 006d 007d 0007 007f 006f 003f 0006 005b 004f 0066 006d 007d'
text=1234567890123456

while read -r chip digits key code; do
	# The last digit has its point lit.
	shown=${text:0:digits}.
	lit=${words:0:digits * 5 - 5}$(printf %04x $((0x${words:digits * 5 - 5:4} | 0x80)))
	case $chip in
	vk16k33) shown=12:34. lit='0006 005b 0002 004f 00e6' ;;
	vk1616) shown=1234 lit='0006 005b 004f 0066' ;;
	vk1618) lit='0006 101b 100f 3806' ;;
	esac
	if "$sim/vm" --overlay "$chip" <(guest "$chip" "$shown" "$lit" "$key" "$code") </dev/null; then
		echo "ok $chip"
	else
		echo "not ok $chip"
	fi
done <<-EOF
	vk16k33 4 12,2 742
	vk16d32 12
	vk16d33 16
	vk1616 4
	vk1618 4 0,4 708
	vk1620 6
	vk1624 7
	vk1628 7 1,9 723
	vk1668 7 1,9 723
	vk1s68c 7 1,9 723
	vk1q68d 7 1,9 723
	vk1629 8 3,7 735
	vk1629a 8
	vk1629b 8 1,7 719
	vk1629c 8 0,7 711
	vk1629d 8 3,7 735
	vk1638 8 2,7 727
	vk1s38a 8 2,7 727
	vk6932 16
EOF
