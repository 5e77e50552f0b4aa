# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: impossible
#
# Impossible wiring fails the probe with one line that names the cause.

# shellcheck source=tools/testing/guest-lib/refusals.sh
. /testing/guest-lib/refusals.sh

test_a_sound_neighbour_works() {
	show sound 1
	assert_lit sound 0006
}

test_a_pin_that_the_chip_or_package_lacks() {
	refused <<-END
		no-such-grid digit@0: <8 0>*no grid 8*0 to 7
		no-grid-7 led@6,0: <6 0>*no grid 6*0 to 5
		no-such-segment digit@0: <0 7>*no segment 7*0-6
		hole led@0,a: <0 10>*no segment 10*0-9,11-13
		not-in-20-pins led@0,8: <0 8>*no segment 8*0-7
		not-in-24-pins led@0,c: <0 12>*no segment 12*0-11
		key-not-in-package display@76*row 8*rows 0 to 7
		no-such-row display@5*row 2*rows 0 to 1
		no-such-column display@6*column 8*columns 0 to 7
	END
}

test_a_pin_needed_twice() {
	refused <<-END
		seg-and-grid led@*segment 13*5 grids
		seg-and-num-grids led@0,b*segment 11*7 grids
		seg-and-int led@0,f*segment 15*INT
		key-and-int display@74*row 12*INT
	END
}

test_an_led_with_two_owners() {
	refused <<-END
		digit-and-digit digit@*<0 6>*owner
		digit-and-icon @0*<0 3>*owner
		digit-and-colon digit@0*<0 2>*owner
		pixel-twice matrix*<1 5>*owner
	END
}

test_digits_that_make_no_line() {
	refused <<-END
		gap digits*digit 1 is missing
		mixed digit@*-segment*mixed*-segment
		nine-segments digit@0*9 coordinates*7, 8, 14 or 15
		long-colon digit@0*colon*1 or 2
	END
}

test_keys_on_a_chip_without_any() {
	refused <<-END
		without-keys display@4*vk1616 has no keys
		i2c-without-keys display@42*vk16d32 has no keys
	END
}

test_values_out_of_range() {
	refused <<-END
		no-such-package display@75*22*20, 24 or 28
		too-many-grids display@43*13*1 to 12
		too-few-grids digit@3*grid 3*vinka,num-grids, 3
		too-little-current display@43*4000*4375
		few-pixels matrix*4 cells*6
	END
}
