# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: simulator
# modules: none
#
# The simulator itself: with no driver loaded, the tests play the host.

# i2c ADDRESS BYTE...: one write on bus 1
i2c() {
	local address="$1"

	shift
	i2ctransfer -y 1 "w$#@$address" "$@"
}

k33_keys() {
	i2ctransfer -y 1 "w1@${1:-0x70}" 0x40 r6 | sed 's/0x//g'
}

# caught NAME PATTERN: the chip has recorded this, and is then forgiven
caught() {
	local first=

	read -r first <"$SIM/$1/violations"
	assert_match "$first" "$2" "$1's first violation"
	echo >"$SIM/$1/violations"
}

# power_cycle NAME: as good as new, but "noise" and "order" are now only counted
power_cycle() {
	sim_fault "$1" power-loss
	sim_reset "$1"
}

# The waveform in ns
low=500 high=500 setup=300 hold=300 tail=1000 gap=1000 twait=1000 release=z

# Appends one byte to $wave; DIO is valid only for the setup and hold times.
clock_out() {
	local bit right wrong

	for bit in 0 1 2 3 4 5 6 7; do
		right=d wrong=D
		[ $(($1 >> bit & 1)) = 0 ] || right=D wrong=d
		wave="$wave c $((low - setup)) $right $setup C $hold $wrong $((high - hold))"
	done
}

# frame NAME BYTE... [+N]: one three-wire frame, with N bytes read at its end
frame() {
	local name="$1" byte bits wave="C D 1000 s 1000 S $gap s"

	shift
	for byte; do
		case $byte in
		+*)
			wave="$wave $release $((twait - high))"
			bits=$((8 * byte))
			while [ $((bits -= 1)) -ge 0 ]; do
				wave="$wave c $low C $high"
			done
			;;
		*) clock_out "$byte" ;;
		esac
	done
	echo "$wave $((tail - high)) S 1000" >"$SIM/$name/drive" || fail "cannot drive $name"
}

last_transfer() {
	sim_log "$1" | sed 's/.*; //'
}

test_noise_is_caught_when_lit() {
	i2c 0x70 0x21
	assert_lit k33 0000
	i2c 0x70 0x81
	caught k33 'noise: *'
	assert_match "$(cat "$SIM/k33/lit")" '*[1-9a-f]*' "lit noise"
	i2c 0x70 0x80
	frame b 0x88
	caught b 'noise: *'
	frame b 0x80
}

test_order_is_caught() {
	echo noise | tee "$SIM/d32/tolerate" >"$SIM/vk1616/tolerate"
	i2c 0x42 0x12 0x03
	caught d32 'order: *from shutdown'
	i2c 0x42 0x12 0x03
	caught d32 'order: *before the current*'
	frame vk1616 0x88
	caught vk1616 'order: *before the mode*'
	frame b 0x42 +4
	frame b 0xc0 0x01
	caught b 'order: *key-read mode'
}

test_standby_and_shutdown_ignore_writes() {
	local before

	power_cycle k33
	power_cycle d32
	before=$(cat "$SIM/k33/ram" "$SIM/d32/ram")
	i2c 0x70 0x00 0x00
	i2c 0x70 0xe0
	i2c 0x42 0x00 0x00
	i2c 0x42 0x10 0x00
	assert_eq "$(cat "$SIM/k33/ram" "$SIM/d32/ram")" "$before" RAM
	assert_state k33 awake=0 brightness=15
	assert_state d32 awake=0 current_ua=70000
	assert_stats k33 ignored=2
	assert_stats d32 ignored=2
}

test_i2c_violations() {
	local name address kind bytes

	i2c 0x70 0x21
	i2c 0x42 0x12 0x01
	while read -r name address kind bytes; do
		# shellcheck disable=SC2086
		i2c "$address" $bytes
		caught "$name" "$kind: *"
	done <<-END
		k33 0x70 command 0xd9
		k33 0x70 command 0x10
		k33 0x70 command 0xe0 0x00
		k33 0x70 command 0x40 0x00
		k33 0x70 overrun 0x0f 0x00 0x00
		d32 0x42 overrun 0x0b 0x00 0x00
		d32 0x42 command 0x11 0x0c
		d32 0x42 command 0x10 0x10
		d32 0x42 command 0x13 0x00
		d32 0x42 command 0x10 0x00 0x00
	END
	i2ctransfer -y 1 w1@0x70 0x40 r7 >/dev/null
	caught k33 'read: 7 key bytes*'
	i2cget -y 1 0x70 0x42 >/dev/null
	caught k33 'read: 1 key bytes*'
	i2cget -y 1 0x42 2>/dev/null && fail "the VK16D32 answered a read"
	caught d32 'read: *'
	i2cset -y 2 0x70 0x21
	caught overclocked 'timing: *400 kHz'
}

test_three_wire_violations() {
	local name kind bytes

	frame b 0x40
	while read -r name kind bytes; do
		# shellcheck disable=SC2086
		frame "$name" $bytes
		caught "$name" "$kind: *"
	done <<-END
		b command 0x00
		b command 0x48
		b command 0x41
		b command 0x43
		b command 0x80 0x00
		b overrun 0xcf 0x00 0x00
		b read 0x42 +5
		vk1616 command 0x01
		vk1616 command 0x42
		vk1616 overrun 0xce 0x00
		vk1628 command 0x04
	END
	frame b 0x44
	frame b 0xc0 0x00 0x00
	caught b 'command: *fixed address'
	for release in D d; do
		frame b 0x42 +4
		caught b 'contention: *'
	done
}

test_each_timing_figure_to_the_nanosecond() {
	local name within beyond what

	echo 1 >"$SIM/exact_timing"
	trap 'echo 0 >"$SIM/exact_timing"' EXIT
	while read -r name within beyond what; do
		(eval "$within" && frame "$name" 0x42 +1) || exit
		assert_file "$SIM/$name/violations" '' "$within"
		(eval "$beyond" && frame "$name" 0x42 +1) || exit
		caught "$name" "timing: $what *"
	done <<-END
		b low=400;high=600 low=399;high=601 clock pulse of 399
		b low=600;high=400 low=601;high=399 clock pulse of 399
		b low=500 low=499 clock period of 999
		b setup=100 setup=99 data setup of 99
		b hold=100 hold=99 data hold of 99
		b tail=1000 tail=999 CLK to STB of 999
		b gap=1000 gap=999 strobe pulse of 999
		b twait=1000 twait=999 Twait of 999
		vk1628 twait=2000 twait=1999 Twait of 1999
	END
}

test_a_coarse_clock_still_catches_a_fast_host() {
	low=450 high=450
	frame b 0x40
	caught b 'timing: seven clock periods*'
}

test_three_wire_writes_and_keys() {
	twait=2000
	power_cycle vk1628
	frame vk1628 0xc0 0xff 0xff 0x00 0x00 0x00 0x00 0x01 0x20
	frame vk1628 0x00
	frame vk1628 0x8b
	assert_lit vk1628 '3bff 0000 0000 2001'
	assert_state vk1628 brightness=3 grids=4
	frame vk1628 0x00
	assert_state vk1628 on=1
	frame vk1628 0x03
	assert_state vk1628 on=0 grids=7 segments=03ff
	assert_stats vk1628 darkened=1

	hold vk1628 0,0 1,9
	frame vk1628 0x42 +5
	assert_eq "$(last_transfer vk1628)" 'w 42 r 01 00 00 00 10'
	sim_fault vk1628 float
	frame vk1628 0x42 +5
	assert_eq "$(last_transfer vk1628)" 'w 42 r ff ff ff ff ff failed'
}

test_vk16k33_held_keys() {
	local both='01 00 00 00 00 10' none='00 00 00 00 00 00' mode again

	while read -r mode again; do
		put "$SIM/k33/held_keys" "$mode"
		hold k33 0,0 12,2
		assert_state k33 int_flag=1
		assert_eq "$(k33_keys)" "$both" "$mode: first read"
		settle
		assert_state k33 int_flag=0
		assert_eq "$(k33_keys)" "$again" "$mode: later read"
		hold k33
		k33_keys >/dev/null
	done <<-END
		once $none
		repeat $both
	END

	hold k33 0,0
	assert_match "$(k33_keys; k33_keys; k33_keys)" "*$none*" "three fast reads"
	hold k33
}

test_vk16k33_wakes_on_a_key_and_shares_its_last_pin() {
	put "$SIM/k33-20/keys" '+200 7,1'
	assert_state k33-20 awake=0 segments=00ff
	sleep 0.2
	assert_state k33-20 awake=1 int_flag=1
	assert_eq "$(k33_keys 0x71)" '00 00 80 00 00 00' K8
	i2c 0x71 0xa1
	k33_keys 0x71 >/dev/null
	settle
	assert_eq "$(k33_keys 0x71)" '00 00 00 00 00 00' "K8 as INT"
	assert_state k33-20 segments=007f int=low
	hold k33-20
}

test_wire_time_and_counters() {
	sim_reset k33
	i2c 0x70 0x00 0x06
	assert_stats k33 transfers=1 bytes=3
	assert_eq "$(sim_log k33)" 'w 00 06'
	assert_range "$(sim_stat k33 wire_ns)" 280000 290000
}

test_faults() {
	local fault results

	i2c 0x70 0x00 0x00 0x00 0x00
	sim_fault k33 cut=3
	i2c 0x70 0x00 0x11 0x22 0x33 2>/dev/null && fail "a cut transfer succeeded"
	assert_ram k33 '11 00 00'
	sim_fault k33 flip=9
	assert_ram k33 '11 02 00'

	for fault in absent error timeout; do
		sim_fault k33 $fault skip=1 count=2
		results=$(for _ in 1 2 3 4; do i2c 0x70 0x21 2>/dev/null; printf %s $?; done)
		assert_eq "$results" 0110 "$fault"
	done
	assert_refused "$SIM/k33/fault" 'error sometimes'
	assert_refused "$SIM/k33/keys" '13,0'
}

test_an_unpowered_chip_does_not_answer() {
	assert_state supplied powered=0
	i2c 0x72 0x21 2>/dev/null && fail "it answered"
	assert_stats supplied failed=1
}

test_an_overlay_brings_and_takes_its_chip() {
	echo timing >"$SIM/overclocked/tolerate"
	modprobe vk16k33
	put "$SIM/control" 'apply /overlays/late.dtbo'
	show late 1234
	assert_lit late '0006 005b 004f 0066'
	assert_file "$SIM/late/violations" ''
	put "$SIM/control" remove
	[ ! -e "$SIM/late" ] || fail "the chip is still there"
	[ ! -e "$VINKA/late" ] || fail "the display is still there"
}
