# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: hosts
#
# Three-wire chips on the timed GPIO host, on the kernel's spi-gpio, and on SPI
# hosts without LSB-first. The simulated chips check every edge.

with_keys='timed timed-1638 too-fast bitbang bitbang-1628 sleeping open-drain timed-miso dout slow
	mode3 mode3-miso mode0-miso mode0-1638 mode0'
all="$with_keys timed-1616 bitbang-1616 mode0-1616"

test_start_up() {
	local name

	for name in $all; do
		assert_state "$name" on=1 brightness=7
		assert_lit "$name" 0000
	done
}

test_spi_gpio_breaks_the_timing_and_nothing_else() {
	assert_range "$(sim_stat bitbang timing)" 1 1000000 "timing faults"
	assert_stats bitbang-1628 partial=1 command=0
}

# Looks again at the end, to catch a chip that heard its neighbour's frames.
test_text() {
	local name

	for name in $all; do
		show "$name" 1234
		assert_lit "$name" '0006 005b 004f 0066'
		show "$name" 78
	done
	for name in $all; do
		assert_lit "$name" '0007 007f'
	done
}

test_keys_between_writes() {
	local name

	for name in $with_keys; do
		listen "$name"
		hold "$name" 0,0
		show "$name" 56
		hold "$name" 1,7
		hold "$name"
		assert_events '+704 -704 +705 -705' "$name"
		assert_lit "$name" '006d 007d'
		stop_listening
	done
}

# The keys of the last test came over a line that takes 1.5 us to rise.
test_the_rise_time_counts() {
	local name

	for name in timed timed-miso dout mode3 mode3-miso mode0-miso mode0; do
		assert_file "$SIM/$name/rise_ns" 1500
		hold $name 0,0
		assert_file "$VINKA/$name/keys" 0,0
		put "$SIM/$name/rise_ns" 3000
		assert_file "$VINKA/$name/keys" '' "$name, with a line too slow for any driver"
		put "$SIM/$name/rise_ns" 1500
		hold $name
	done
}

test_timing_to_the_nanosecond() {
	echo 1 >"$SIM"/exact_timing
	trap 'echo 0 >$SIM/exact_timing' EXIT
	for name in timed timed-1638 too-fast open-drain timed-miso mode3 mode0-1638 mode0; do
		sim_reset $name
		cat "$VINKA"/$name/keys >/dev/null
		show $name 9090
		assert_lit $name '006f 003f 006f 003f'
		assert_stats $name timing=0 key_reads=1
	done
}

test_a_lower_frequency_is_kept() {
	sim_reset slow
	show slow 8888
	assert_range $(($(sim_stat slow wire_ns) / $(sim_stat slow bytes))) 80000 100000 \
		"ns a byte at 100 kHz"
}
