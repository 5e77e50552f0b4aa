# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vinkactl-tiled
#
# vinkactl and vinka-sim-draw on panels, colours and turned displays.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

# inside NAME: of a picture with one box under another, that one's lines without their edges
inside() {
	sed -n "/^╭─ $1 /,/^╰/p" | sed '1d; $d; s/^│ //; s/ *│$//'
}

# looks NAME PICTURE: by the frames and by what the chips light, with no room to spare
looks() {
	assert_eq "$(COLUMNS=1 vinkactl -d "$1" watch --once | inside "$1")" "$2" "watch"
	assert_eq "$(COLUMNS=1 vinka-sim-draw | inside "$1")" "$2" vinka-sim-draw
}

test_list() {
	assert_eq "$(vinkactl list | sed 's/event[0-9]/eventN/')" "\
NAME      CHIP     BUS         SIZE             KEYPAD             STATUS
clock     vk16k33  i2c-3@0x70  4x7seg           -                  ok
letter    vk16k33  i2c-3@0x71  1x14seg          -                  ok
line      panel    -           4x7seg+2led      -                  ok
  line-a  vk16k33  i2c-1@0x70  2x7seg+1led@0,0  /dev/input/eventN  ok
  line-b  vk16k33  i2c-1@0x71  2x7seg+1led@1,0  /dev/input/eventN  ok
tall      vk16k33  i2c-3@0x72  2x3px            -                  ok
wall      panel    -           4x8px            -                  error
  wall-a  vk16k33  i2c-2@0x70  2x4px@0,0        -                  ok
  wall-b  vk16k33  i2c-2@0x71  2x4px@1,0        -                  ok
  wall-c  vk16k33  i2c-2@0x72  2x4px@0,1        -                  ok
  -       -        -           @1,1             -                  missing"
}

test_list_as_json() {
	assert_eq "$(vinkactl list --json -d wall | sed -n 2p)" '  {"name": "wall", "chip": null, '\
'"bus": null, "path": "/sys/class/vinka/wall", "digits": 0, "segments": 0, "width": 4, '\
'"height": 8, "icons": 0, "brightness": 16, "max_brightness": 16, "keypad": null, '\
'"status": "error", "rotation": 0, "mirror": false, "colors": ["green", "red"], "columns": 2, '\
'"rows": 2, "tiles": ["wall-a", "wall-b", "wall-c", null]},'
	assert_match "$(vinkactl list --json -d wall-c)" '*"status": "ok", "rotation": 0, '\
'"mirror": true, "colors": ?"green", "red"?, "panel": "wall", "column": 0, "row": 1}??'
	assert_match "$(vinkactl list --json -d tall)" '*"width": 2, "height": 3,*"rotation": 270,*'
	assert_eq "$(vinkactl list --json | cut -s -d '"' -f 4 | xargs)" \
		'clock letter line line-a line-b tall wall wall-a wall-b wall-c'
}

test_text_and_brightness_are_the_panels() {
	ctl -d line show 1234
	assert_lit line-a '0006 005b'
	assert_lit line-b '0074 0079'
	ctl -d line brightness 25%
	assert_eq "$(vinkactl -d line brightness)" 4/16
	assert_state line-b brightness=3
	for command in 'show 1' clock brightness 'brightness 1'; do
		# shellcheck disable=SC2086
		assert_fails 1 'line-b is a tile*use -d line' vinkactl -d line-b $command
	done
	assert_fails 1 'from: clock letter line tall wall' vinkactl show 1
	assert_fails 1 'a tile of wall is missing' vinkactl -d wall show ''
	date -s '2030-01-01 17:00:10' >/dev/null
	start vinkactl -d line clock %H%M
	assert_lit line-a '0006 0007'
}

test_digits_are_one_picture() {
	show line 1.23.4
	put /sys/class/leds/line-b::bell/brightness 1
	assert_eq "$(vinkactl -d line watch --once)" "\
╭─ line ─────────────────────────╮
│        ▄▄▄    ▄▄▄ ▄            │
│     █     █      █ █   █       │
│     ▄ ▄▀▀▀    ▀▀▀▄  ▀▀▀▄       │
│     ▀▄▀▄▄▄    ▄▄▄▀     ▀       │
│ · bell                  ● bell │
╰───────────────────────── 4/16 ─╯"
	looks line "\
       ▄▄▄
    █     █
    ▄ ▄▀▀▀
    ▀▄▀▄▄▄
  ▄▄▄ ▄
     █ █   █
  ▀▀▀▄  ▀▀▀▄
  ▄▄▄▀     ▀
· bell
● bell"
	put /sys/class/leds/line-b::bell/brightness 0
}

test_turned_digits_are_upright() {
	show clock 12:34
	assert_lit clock '0074 0079 0002 005b 0030'
	looks clock "\
        ▄▄▄     ▄▄▄
     █     █ ▄     █ █   █
     ▄ ▄▀▀▀  ▄  ▀▀▀▄  ▀▀▀▄
     ▀ ▀▄▄▄     ▄▄▄▀     ▀"
	show letter K
	for turn in '180 0' '180 1' '0 1'; do
		put "$VINKA/letter/rotation" "${turn% *}"
		put "$VINKA/letter/mirror" "${turn#* }"
		assert_eq "$(vinkactl -d letter watch --once | inside letter | xargs)" '┃ ╱ ━━ ┃ ╲'
		assert_eq "$(COLUMNS=1 vinka-sim-draw | inside letter | xargs)" '┃ ╱ ━━ ┃ ╲'
	done
}

test_a_turned_matrix_is_upright() {
	put "$VINKA/tall/raw" '4 3'
	looks tall "\
  ● ·
  ● ·
  · ●"
}

# Green, red and yellow, then dark, in each tile's own wiring
paint_wall() {
	for tile in wall-a wall-b wall-c; do
		put "$VINKA/$tile/raw" '21 11'
	done
}

test_colours_and_a_gap() {
	paint_wall
	assert_eq "$(vinkactl -d wall watch --once)" "\
╭─ wall ─────────────╮
│      G R R ·       │
│      Y · G Y       │
│      R G           │
│      · Y           │
╰─ 1 missing, 16/16 ─╯"
	assert_eq "$(COLUMNS=1 vinka-sim-draw | inside wall | xargs)" 'GRR· Y·GY RG ·Y' tight
	assert_match "$(FORCE_COLOR=1 vinkactl -d wall watch --once)" '*;46m●*;196m●*;226m●*'
	put "$VINKA/wall/rotation" 90
	assert_eq "$(COLUMNS=1 vinkactl -d wall watch --once | inside wall | xargs)" \
		'·Y RG R·GY GYR·'
	assert_eq "$(COLUMNS=1 vinka-sim-draw | inside wall | xargs)" '·Y RG R·GY GYR·'
	put "$VINKA/wall/rotation" 0
	assert_match "$(COLUMNS=1 vinka-sim-draw)" '*╭─ astray *' 'the refused tile'
}

# The framebuffer's picture must come back from the chips as it went in.
test_the_driver_and_watch_agree() {
	local fb turn

	fb=/dev/$(ls "$VINKA/wall/device/graphics")
	printf '%s\n' 'Y . . G' '. R . .' '. . . .' 'G . . G' >/tmp/sent
	for turn in '0 0' '90 0' '180 0' '270 0' '0 1' '90 1' '180 1' '270 1'; do
		for tile in wall-a wall-b wall-c; do
			put "$VINKA/$tile/raw" 0
		done
		put "$VINKA/wall/rotation" "${turn% *}"
		put "$VINKA/wall/mirror" "${turn#* }"
		printf '\011\000\000\011\001\002\000\000' >"$fb"
		settle
		vinkactl -d wall watch --once | inside wall | sed 's/·/./g' | cut -c 6- >/tmp/seen
		# Any quarter may be the gap, which leaves 12 pixels.
		assert_eq "$(paste -d '\n' /tmp/sent /tmp/seen |
			awk 'NR % 2 { want = $0; next }
			{ for (i = 1; i < 8; i += 2) n += substr($0, i, 1) == substr(want, i, 1) }
			END { print n }')" 12 "pixels in their places at $turn"
	done
	put "$VINKA/wall/rotation" 0
	put "$VINKA/wall/mirror" 0
}

test_watch_follows_tiles() {
	show line 1234
	start vinkactl -d line watch >/tmp/pictures
	unbind line-a
	sleep 0.2
	assert_match "$(tail -n 1 /tmp/pictures)" '* 1 missing, *'
	assert_match "$(tail -n 4 /tmp/pictures | head -n 1)" '│               ▀▀▀▄  ▀▀▀▄ *'
	bind
	sleep 0.2
	assert_eq "$(tail -n 7 /tmp/pictures)" "$(vinkactl -d line watch --once)"
}

# film 'CHIP...' COMMAND...: prints each picture that the chips show in their first two grids
film() {
	local chips="$1" chip first second lit last=

	shift
	{ "$@" >/tmp/printed 2>&1; echo $? >/tmp/status; } &
	while kill -0 $! 2>/dev/null; do
		lit=
		for chip in $chips; do
			read -r first second _ <"$SIM/$chip/lit"
			lit="$lit${first#??}${second#??} "
		done
		[ "$lit" = "$last" ] || printf '%s,' "${lit% }"
		last=$lit
		sleep 0.07
	done
}

settings() {
	cat "$VINKA"/line/message "$VINKA"/line/blink_ms "$VINKA"/line/rotation \
		"$VINKA"/line-?/raw /sys/class/backlight/line/brightness \
		/sys/class/leds/line-b::bell/brightness
}

test_test_takes_the_whole_panel() {
	show line 9876
	put "$VINKA/line/blink_ms" 1000
	put "$VINKA/line-b/raw" 100
	put /sys/class/leds/line-b::bell/brightness 1
	before=$(settings) || fail 'cannot read the settings'
	# The third digit is line-b's second, whose a is wired as d.
	assert_match "$(film 'line-a line-b' vinkactl -d line test)" "*\
ffff ffff,*ffff 0000,*0000 ffff,*\
0100 0000,0200 0000,*,00ff 0000,*0000 0008,0000 0010,0000 0020,0000 0001,*"
	assert_file /tmp/status 0
	assert_match "$(cat /tmp/printed)" "every LED?\
column 0, row 0: line-a?column 1, row 0: line-b?\
digit 1: *digit 4: a b c d e f g point?line-a: icon bell?line-b: icon bell?brightness: 0 * 16"
	assert_eq "$(settings)" "$before" 'after the test'
	timeout -s INT 3 vinkactl -d line test >/dev/null
	assert_eq "$(settings)" "$before" 'after Ctrl-C'

	assert_match "$(film 'line-a line-b' vinkactl -d line-b test)" '*0000 ffff,0000 0008,*'
	assert_eq "$(settings)" "$before" 'after the test of one tile'
	put "$VINKA/line/blink_ms" 0
}

test_test_goes_by_colour_and_past_a_gap() {
	fb=/dev/$(ls "$VINKA/wall/device/graphics")
	printf '\001\002\003\000\000\003\002\001' >"$fb"
	assert_match "$(film 'wall-a wall-b wall-c' vinkactl -d wall test)" "*\
0300 0202 0000,*0003 0101 0000,*0000 0000 0300,*3000 2020 0000,*0000 0000 3000,*"
	assert_file /tmp/status 1
	assert_match "$(cat /tmp/printed)" \
		'*column 1, row 1: missing?in green?rows*in red?rows*wall lacks 1 of its 4 tiles*'
	assert_eq "$(od -An -tx1 "$fb" | xargs)" '01 02 03 00 00 03 02 01' 'the framebuffer'
}

test_keys_of_all_tiles() {
	start vinkactl -d line keys >/tmp/keys 2>/tmp/said
	tap line-a 0,0
	hold line-b 0,0
	unbind line-b
	hold line-b
	tap line-a 0,0
	bind
	sleep 0.5
	tap line-b 0,0
	assert_eq "$(cat /tmp/keys)" "\
press KEY_UP 103 line-a
release KEY_UP 103 line-a
press KEY_DOWN 108 line-b
release KEY_DOWN 108 line-b
press KEY_UP 103 line-a
release KEY_UP 103 line-a
press KEY_DOWN 108 line-b
release KEY_DOWN 108 line-b"
	assert_match "$(cat /tmp/said)" '*line-b has gone*'
	stop
	echo '+500 0,0' >"$SIM/line-b/keys"
	assert_eq "$(vinkactl -d line-b keys | head -n 1)" 'press KEY_DOWN 108' 'one tile'
	hold line-b
	assert_fails 1 'wall has no keypad' vinkactl -d wall keys
}

test_doctor() {
	assert_eq "$(vinkactl -d line doctor)" "\
line: ok
line-a: ok
  It is column 0, row 0 of line.
line-b: ok
  It is column 1, row 0 of line."
	assert_fails 1 \
		'wall: tile missing*panel=wall cols=2 rows=2 col=1 row=1*astray: tile refused' \
		vinkactl -d wall doctor
	finds astray 'tile refused*panel "wall"*its own col and row'

	ctl -d line brightness 0
	finds line 'brightness 0*-d line brightness'
	finds line-a 'brightness 0*-d line brightness'
	ctl -d line brightness 16

	sim_fault line-b absent
	show line 5555
	assert_fails 1 'line: tile does not answer*line-b: no answer at the address' \
		vinkactl -d line doctor
	assert_fails 1 'a tile of line does not answer' vinkactl -d line show 6666
	assert_fails 1 'line-b does not answer' vinkactl -d line test
	unbind line-b
	sim_fault line-b none
	assert_fails 1 \
		'line: tile missing*row 0 is for /i2c-1/display@71*for line-b*line-b: not bound' \
		vinkactl -d line doctor
	bind
}

test_wire() {
	assert_fails 1 'line is a panel*from: line-a line-b' vinkactl -d line wire
	show line 1234
	printf '%s\n' 0 none none | vinkactl -d line-b wire -o /tmp/out.dtso >/tmp/said ||
		fail "$(cat /tmp/said)"
	assert_match "$(cat /tmp/said)" 'This board is turned*Answer as you see it*'
	assert_eq "$(grep -e panel -e rotation /tmp/out.dtso | tr -d '\t' | sort)" \
		'vinka,panel = "line";
vinka,panel-position = <1 0>;
vinka,panel-size = <2 1>;'
	assert_file "$VINKA/line/message" 1234
	assert_match "$(echo quit | vinkactl -d wall-a wire -o /tmp/wall.dtso 2>&1)" '*has colours*'
}

test_a_panel_is_one_display() {
	for name in clock letter tall wall-a wall-b wall-c; do
		unbind $name
	done
	ctl show 7
	assert_file "$VINKA/line/message" 7
	assert_eq "$(vinkactl brightness)" 16/16
}
