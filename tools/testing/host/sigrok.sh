#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# packages: sigrok-cli
#
# An outside check of the simulator and of the timed GPIO host: sigrok's SPI
# decoder reads the datasheet's bytes from a trace of the pins.

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cat >"$work/script" <<'END'
. /testing/lib.sh
hold vk1629b 0,0 1,7
echo >$SIM/vk1629b/trace
show vk1629b 12
put /sys/class/backlight/vk1629b/brightness 3
cat $VINKA/vk1629b/keys >/dev/null
cat $SIM/vk1629b/trace
END
tools/sim/vm --overlay vk1629b "$work/script" >"$work/vcd" || exit

decoded=$(sigrok-cli -I vcd:compress=10000 -i "$work/vcd" -A spi=mosi-transfer \
	-P spi:clk=clk:mosi=dio:cs=stb:cpol=1:cpha=1:bitorder=lsb-first |
	sed 's/^spi-1: //' | paste -sd ';')

expected='C0 06 00 5B;8A;42 08 00 00 40'
if [ "$decoded" = "$expected" ]; then
	echo "ok sigrok_reads_the_bytes"
else
	echo "# got '$decoded', expected '$expected'"
	echo "not ok sigrok_reads_the_bytes"
fi
