# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: joined
#
# Tiles that fail, go and come back.

BACKLIGHT=/sys/class/backlight
K33=/sys/bus/i2c/drivers/vk16k33
D32=/sys/bus/i2c/drivers/vk16d32

# announces STATUS COMMAND...: the command wakes whoever polls the status of "mixed"
announces() {
	local status="$1"

	shift
	await-change "$VINKA/mixed/status" >/tmp/status &
	settle
	"$@"
	wait $! || fail "no wake-up for '$status'"
	assert_file /tmp/status "$status"
}

test_either_order_gives_the_dimmest_default() {
	put $K33/unbind 2-0070
	put $D32/unbind 2-0042
	[ ! -e "$VINKA/mixed" ] || fail "a panel outlives its last tile"
	[ ! -e /sys/devices/vinka-panel.mixed ] || fail "its device does"

	put $K33/bind 2-0070
	assert_file $BACKLIGHT/mixed/brightness 16
	assert_file "$VINKA/mixed/status" error
	announces ok put $D32/bind 2-0042
	assert_file $BACKLIGHT/mixed/brightness 8
	assert_state mixed-k33 brightness=7

	put $K33/unbind 2-0070
	put $D32/unbind 2-0042
	put $D32/bind 2-0042
	put $K33/bind 2-0070
	assert_file $BACKLIGHT/mixed/brightness 8
	assert_state mixed-k33 brightness=7
}

test_a_tile_rejoins_at_the_present_picture_and_brightness() {
	put $BACKLIGHT/mixed/brightness 14
	announces error put $D32/unbind 2-0042
	show mixed 12345.678
	assert_lit mixed-k33 '0006 005b 004f 0066'
	assert_state mixed-d32 on=0
	put $D32/bind 2-0042
	assert_lit mixed-d32 '00ed 007d 0007 007f'
	assert_state mixed-d32 brightness=6
	assert_file $BACKLIGHT/mixed/brightness 14
}

test_a_tile_that_joins_a_dark_panel_never_lights() {
	put $BACKLIGHT/mixed/brightness 0
	put $K33/unbind 2-0070
	sim_reset mixed-k33
	put $K33/bind 2-0070
	assert_state mixed-k33 on=0
	assert_stats mixed-k33 darkened=0
	put $BACKLIGHT/mixed/brightness 16
}

test_a_tile_that_does_not_answer_leaves_its_place_free() {
	put $K33/unbind 2-0070
	sim_fault mixed-k33 absent
	! echo 2-0070 2>/dev/null >$K33/bind || fail "an absent chip was bound"
	assert_eq "$(xargs <"$VINKA/mixed/tiles")" '0 0 1 0 mixed-d32'
	sim_fault mixed-k33 none
	put $K33/bind 2-0070
	assert_file "$VINKA/mixed/status" ok
}

test_the_others_scroll_on_through_an_outage() {
	show mixed 0123456789
	sim_fault mixed-k33 timeout
	announces error true
	assert_file "$VINKA/mixed-d32/status" ok
	sim_reset mixed-d32
	sleep 5
	assert_range "$(sim_stat mixed-d32 transfers)" 10 11 'scroll steps'

	put "$VINKA/mixed/scroll_step_ms" 0
	show mixed 9876543210
	announces ok sim_fault mixed-k33 none
	assert_lit mixed-k33 '006f 007f 0007 007d'
	assert_lit mixed-d32 '006d 0066 004f 005b'
}

test_a_mapping_outlives_any_tile() {
	local look="cut -c 1-4 $SIM/wall-00/lit $SIM/wall-10/lit | xargs"

	assert_eq "$(fbmap "$(fb_of wall)" 0=01 1=02 vsync "$look" \
		"echo 3-0070 >$K33/unbind" 0=03 1=04 vsync "$look" \
		"echo 3-0070 >$K33/bind" "$look" \
		"echo absent >$SIM/wall-00/fault" 0=05 1=06 vsync "echo none >$SIM/wall-00/fault" \
		'sleep 1' vsync "$look" | xargs)" \
		'shown 0001 0002 shown 0000 0004 0003 0004 Input/output error shown 0005 0006'
}

test_a_mapping_outlives_the_panel() {
	# shellcheck disable=SC2016
	local all='for tile in 3-0070 3-0071 4-0070 4-0071; do echo $tile'

	show wall 'A long text'
	assert_eq "$(fbmap "$(fb_of wall)" "$all >$K33/unbind; done" 0=ff write \
		"$all >$K33/bind; done" 0=0f 'sleep 1' | xargs)" 'No such device'
	assert_lit wall-00 0000
	paint wall 01
	assert_lit wall-00 0001
}

test_a_whole_bus_goes_and_comes_back() {
	local driver

	driver=$(readlink -f /sys/bus/platform/devices/spi-101/driver)
	put "$VINKA/pi/scroll_step_ms" 100
	show pi 01234567890123456789
	put "$driver/unbind" spi-101
	sim_reset pi-0
	sleep 1
	assert_range "$(sim_stat pi-0 transfers)" 10 11 'scroll steps'
	put "$VINKA/pi/scroll_step_ms" 0
	show pi 9876543210987654321
	put "$driver/bind" spi-101
	assert_lit pi-1 '0006 003f 006f 007f 0007 007d 006d 0066'
}

test_sleep_restores_all() {
	put $BACKLIGHT/mixed/brightness 2
	show mixed 1234.5678
	show line 'A text that is longer than the line'
	put "$VINKA/wall/blink_ms" 500
	echo '+3000 7,0' >"$SIM/pads-6/keys"
	echo freeze >/sys/power/state || fail "cannot suspend"
	hold pads-6

	assert_lit mixed-k33 '0006 005b 004f 00e6'
	assert_lit mixed-d32 '006d 007d 0007 007f'
	assert_state mixed-k33 brightness=1
	assert_state mixed-d32 brightness=0
	sim_reset line-3
	sim_reset wall-11
	sleep 2
	assert_range "$(sim_stat line-3 transfers)" 4 8 'scroll steps'
	assert_stats wall-11 darkened=4
}
