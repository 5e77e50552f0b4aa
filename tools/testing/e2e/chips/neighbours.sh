# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: neighbours
#
# Another device on the bus leaves the clock at the idle level of its own mode,
# and many hosts put that right only after chip select.

# after_neighbour NAME c|C
after_neighbour() {
	show "$1" 1
	put "$SIM/$1/drive" "$2"
	sim_reset "$1"
	show "$1" 2
	assert_eq "$(sim_log "$1")" 'w c0 5b' "$1, with the clock left at $2"
	assert_stats "$1" partial=0
	assert_lit "$1" 005b
}

test_spi_gpio() {
	after_neighbour bitbang c
	after_neighbour bitbang C
}

test_a_hardware_host() {
	after_neighbour hardware c
	after_neighbour hardware C
}

test_our_gpio_host() {
	after_neighbour timed c
	after_neighbour timed C
}
