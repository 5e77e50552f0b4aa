# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# machine: raspi
#
# The shipped overlays on the kernel's own Raspberry Pi tree, and the bytes that
# then leave the Pi's own I2C and GPIO drivers.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Each step prints its name, which parts the trace.
cat >"$scratch/tour" <<'END'
. /testing/lib.sh
step() { settle; echo "step $1"; settle; }
clock=vk16k33 panel=vk1638-led-key

step probe
coldplug
step text
show $clock 12:34
show $panel 12345678
step digit
show $clock 12:35
show $panel 12345679
step brightness
put /sys/class/backlight/$clock/brightness 4
put /sys/class/backlight/$panel/brightness 4
step preparation
i2ctransfer -fy 1 w7@0x70 0x40 1 0 0 1 0 0x10
step keys
assert_file $VINKA/$clock/keys '0,0 8,1 12,2'
assert_file $VINKA/$panel/keys ''
step shutdown
END

tour() {
	"$sim/vm" --machine raspi --modules none --overlay vk16k33 --overlay vk1638-led-key \
		--trace "$scratch/trace" "$scratch/tour"
}

# sends STEP KIND EXPECTED: the trace's lines of that kind, split by "; "
sends() {
	local seen

	seen=$(awk -v step="$1" -v kind="$2 " '
		/^> step / { inside = $3 == step }
		inside && index($0, kind) == 1 {
			printf "%s%s", separator, substr($0, length(kind) + 1)
			separator = "; "
		}' "$scratch/trace")
	[ "$seen" = "$3" ] || die "got '$seen', expected '$3'"
}

i2c() {
	check "i2c_$1" sends "$1" 'i2c 70' "$2"
}

wires() {
	check "three_wires_$1" sends "$1" 3wire "$2"
}

# pulls_int_up OVERLAY: GPIO 23 starts pulled down, and INT is an open drain.
int_pin_is_pulled_up() {
	"$sim/vm" --machine raspi --modules none --overlay vk16k33,int_pin=23 \
		--trace "$scratch/trace" \
		<(echo 'echo step probe; sleep 0.1; coldplug; sleep 0.1; echo step end
			sleep 0.1; grep "bcm2835 *23 .*vinka" /proc/interrupts')
	sends probe pull '23 up'
	sends probe 'i2c 70' "w 21; w a1; w 00 $blank; w ef; w 81"
}

# A Pi's pin controller would hand over a pin that I2C has.
attaches_beside_a_working_bus() {
	"$sim/vm" --machine raspi --trace "$scratch/trace" /dev/stdin <<-'END'
		. /testing/lib.sh
		. /testing/guest-lib/ctl.sh
		pin=pinctrl-bcm2835
		assert_fails 1 'clk=gpiochip?:3 is muxed to 3f804000.i2c (function alt0)' \
			vinkactl attach vk1616 stb=$pin:23 clk=$pin:3 dio=$pin:25
		ctl attach vk1638-led-key stb=GPIO17 clk=GPIO27 dio=GPIO22
		ctl attach vk16k33 bus=1 int_pin=GPIO23
		echo step text
		settle
		show vk16k33 12:34
		show vk1638-led-key 12345678
		echo step end
		settle
	END
	sends text 'i2c 70' 'w 00 06 00 5b 00 02 00 4f 00 66'
	sends text 3wire 'c0 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f'
}

# The simulator has no pin controller.
the_doctor_finds_a_muxed_pin() {
	"$sim/vm" --machine raspi --overlay raspi-muxed /dev/stdin <<-'END'
		. /testing/lib.sh
		. /testing/guest-lib/ctl.sh
		finds on-scl 'pin muxed elsewhere*GPIO 3 (sck-gpios) belongs to *.i2c'
		assert_fails 0 'free: ok' vinkactl -d free doctor
	END
}

check tour

blank='00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'

i2c probe "w 21; w a0; w 00 $blank; w ef; w 81"
i2c text 'w 00 06 00 5b 00 02 00 4f 00 66'
i2c digit 'w 08 6d'
i2c brightness 'w e3'
i2c keys 'w 40; r 01 00 00 01 00 10'
i2c shutdown 'w 80; w 20'

wires probe "40; 40; c0 $blank; 8f"
wires text 'c0 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07 00 7f'
wires digit 'ce 6f'
wires brightness 8b
wires keys '42 r 4'
wires shutdown 80
check dio_is_pulled_up_for_a_key_read sends keys pull '22 up'

check attaches_beside_a_working_bus
check the_doctor_finds_a_muxed_pin
check int_pin_is_pulled_up
