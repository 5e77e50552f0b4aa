# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vinkactl-panels

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

export VINKA_DISPLAY=clock
message=$VINKA/clock/message
leds=/sys/class/leds

test_command_line() {
	assert_match "$(vinkactl --version)" 'vinkactl [0-9]*.*'
	assert_match "$(vinkactl --help)" 'Usage: *list*doctor*'
	for command in $(vinkactl --help | awk '/^  [a-z]/ { print $1 }'); do
		assert_match "$(vinkactl "$command" --help)" "Usage: vinkactl ?-d NAME? $command*"
	done
	assert_eq "$(vinkactl --json -d dots list)" "$(vinkactl list --display dots --json)"
	assert_fails 2 'no command' vinkactl
	assert_fails 2 "unknown command 'shwo'" vinkactl shwo
	assert_fails 2 "unknown option '--jason'" vinkactl list --jason
	assert_fails 2 "'--json'*vinkactl show --help" vinkactl show --json
	assert_fails 2 'needs a value' vinkactl list -d
	assert_fails 2 'too many arguments' vinkactl brightness 1 2
	assert_fails 1 'several displays*bare clock dots letter' vinkactl -d '' show 1
	assert_fails 1 "no display is called 'x'*bare clock" vinkactl show 1 --display=x
}

test_list() {
	assert_eq "$(VINKA_DISPLAY='' vinkactl list)" "\
NAME    CHIP     BUS         SIZE         KEYPAD             STATUS
bare    vk16d32  i2c-1@0x42  unwired      -                  ok
clock   vk16k33  i2c-1@0x70  4x7seg+3led  $(event_device clock)  ok
dots    vk16k33  i2c-1@0x72  8x2px        -                  ok
letter  vk16k33  i2c-1@0x71  1x14seg      -                  ok"
	assert_eq "$(vinkactl list --json -d dots | tr -d '\n')" '[  {"name": "dots", '\
'"chip": "vk16k33", "bus": "i2c-1@0x72", "path": "/sys/class/vinka/dots", "digits": 0, '\
'"segments": 0, "width": 8, "height": 2, "icons": 0, "brightness": 16, "max_brightness": 16, '\
'"keypad": null, "status": "ok", "rotation": 0, "mirror": false, "colors": []}]'
}

test_show() {
	ctl show 12:34
	assert_ram clock '06 00 5b 00 02 00 4f 00 66 00'
	for text in -5 --:-- ---- -HI- ''; do
		ctl show "$text"
		assert_file "$message" "$text"
	done
	ctl show -- -a b
	assert_file "$message" '-a b'
	assert_fails 1 'has 4001 bytes' vinkactl show "$(printf %04001d 1)"
	assert_file "$message" '-a b'
	ctl show "$(printf %04000d 1)"
	assert_fails 1 'vinkactl wire' vinkactl -d bare show 1
	assert_fails 1 'Permission denied*sudo' as_nobody 'vinkactl -d clock show 1'
}

test_show_lines_as_they_come() {
	start sh -c '{ echo 1; sleep 1; printf "2\r"; sleep 1; printf 3; } | vinkactl show'
	for text in 1 2 3; do
		assert_file "$message" $text
		sleep 1
	done
}

test_show_encodings() {
	for bytes in '25\302\260C\r\n' '\357\273\27725\302\260C' '25\260C\n' \
		'\377\3762\0005\000\260\000C\000\r\000\n\000' '\376\377\0002\0005\000\260\000C'; do
		show clock ''
		# shellcheck disable=SC2059
		printf "$bytes" | vinkactl show || fail "refused $bytes"
		settle
		assert_lit clock '005b 006d 0000 0063 0039' "$bytes"
	done
	assert_fails 1 'line 1 has a NUL' sh -c 'printf "1\\0002\\n7\\n" | vinkactl show'
	assert_file "$message" 7 'the line after a bad one'
}

test_show_from_a_file() {
	for bytes in '12:34\n\n' '12:34\r\n\r\n \r\n' '\n\n12:34\n\0' '12:34\0' \
		'\377\3761\0002\000:\0003\0004\000\n\000\n\000'; do
		show clock ''
		# shellcheck disable=SC2059
		printf "$bytes" >/tmp/text
		ctl show </tmp/text
		assert_file "$message" 12:34 "$bytes"
	done
	echo >/tmp/text
	ctl show </tmp/text
	assert_file "$message" '' 'an empty line alone'
}

test_show_from_a_pipe() {
	printf '12\n\n' | vinkactl show
	assert_file "$message" '' 'an empty line'
	printf '12\n\0' | vinkactl show || fail "a NUL at the end is refused"
	assert_file "$message" 12 'a NUL at the end'
	printf '\376\377\330\075\336\000\334\000' | vinkactl show
	assert_file "$message" "$(printf '\360\237\230\200\357\277\275')" 'surrogates'
}

test_brightness() {
	for pair in 3=3 50%=8 +2=10 -25%=6 1%=1 -5=0 100%=16 +1=16; do
		ctl brightness "${pair%=*}"
		assert_eq "$(vinkactl brightness)" "${pair#*=}/16" "after ${pair%=*}"
	done
	for value in abc '' % 5x 1.5 +-1; do
		assert_fails 2 'give 0 to 16' vinkactl brightness "$value"
	done
	for value in 17 101% 99999999999999999999; do
		assert_fails 1 'give 0 to 16' vinkactl brightness "$value"
	done
	assert_state clock on=1 brightness=15
}

sleeps() {
	awk '/^voluntary_ctxt/ { print $2 }' "/proc/$started/status"
}

test_clock_wakes_only_for_a_change() {
	date -s '2030-01-01 12:34:10' >/dev/null
	start vinkactl clock
	assert_file "$message" 12:34
	before=$(sleeps)
	sleep 45
	assert_eq "$(sleeps)" "$before" 'wake-ups within the minute'
	sleep 5
	assert_file "$message" 12:35
	date -s '2030-01-01 07:00:00' >/dev/null
	settle
	assert_file "$message" 07:00 'after the time was set'
	stop
	assert_lit clock 0000 stopped
}

test_clock_formats() {
	date -s '2030-01-01 23:00:00' >/dev/null
	start vinkactl clock %M.%S
	sleep 2
	assert_file "$message" 00.02
	stop
	start vinkactl clock +%d.%m
	before=$(sleeps)
	sleep 3590
	assert_eq "$(sleeps)" "$before" 'wake-ups before midnight'
	sleep 10
	assert_file "$message" 02.01
	assert_fails 1 'gives no text' vinkactl clock ''
}

test_keys() {
	start vinkactl keys >/tmp/keys
	tap clock 0,0 2,0
	assert_eq "$(tr '\n' , </tmp/keys)" \
		'press KEY_UP 103,release KEY_UP 103,press KEY_ENTER 28,release KEY_ENTER 28,'
	stop
	echo '+500 1,0' >"$SIM/clock/keys"
	assert_eq "$(vinkactl keys | head -n 1)" 'press KEY_DOWN 108'
	hold clock
	assert_fails 1 'has no keys' vinkactl -d bare keys
	assert_fails 1 'linux,keymap' vinkactl -d dots keys
}

test_drawing() {
	show clock 12:3.4
	show letter K.
	put "$leds/clock::indicator-2/brightness" 1
	put "$VINKA/dots/raw" '01 82'
	put "$VINKA/bare/raw" '03 80'
	picture="\
╭─ bare ────────────╮╭─ clock ────────────────────╮╭─ dots ──────────╮
│   0 1 2 3 4 5 6 7 ││        ▄▄▄     ▄▄▄         ││ · ● · · · · · ● │
│ 0 ● ● · · · · · · ││     █     █ ▄     █ █   █  ││ ● · · · · · · · │
│ 1 · · · · · · · ● ││     ▄ ▄▀▀▀  ▄  ▀▀▀▄  ▀▀▀▄  │╰───────── 16/16 ─╯
╰───────────── 4/8 ─╯│     ▀ ▀▄▄▄     ▄▄▄▀▄    ▀  │
                     │ · red:alarm  · ● indicator │
                     ╰──────────────────── 16/16 ─╯
╭─ letter ─╮
│          │
│ ┃   ╱    │
│  ━━      │
│ ┃   ╲    │
│        • │
╰── 16/16 ─╯"
	assert_eq "$(VINKA_DISPLAY='' vinkactl watch --once)" "$picture" watch
	assert_eq "$(vinka-sim-draw)" "$picture" vinka-sim-draw
	assert_match "$(FORCE_COLOR=1 vinkactl watch --once)" '*38;5;196m*38;5;235m*'
	put "$leds/clock::indicator-2/brightness" 0
}

test_watch_follows_changes() {
	start vinkactl watch >/tmp/pictures
	sleep 1
	show clock 8
	ctl brightness 0
	settle
	assert_eq "$(grep -c clock /tmp/pictures)" 3 pictures
	assert_match "$(tail -n 1 /tmp/pictures)" '* 0/16 *'
	ctl brightness 16
}

# film NAME COMMAND...: prints each picture that the chip shows, without the dark grids at its end
film() {
	local name="$1" lit last=

	shift
	{ "$@" >/tmp/printed; echo $? >/tmp/status; } &
	while kill -0 $! 2>/dev/null; do
		read -r lit <"$SIM/$name/lit"
		while [ "${lit% 0000}" != "$lit" ]; do
			lit=${lit% 0000}
		done
		[ "$lit" = "$last" ] || printf '%s,' "$lit"
		last=$lit
		sleep 0.12
	done
}

test_test() {
	show clock ''
	assert_match "$(film clock vinkactl test)" "*ffff ffff ffff ffff ffff,\
0001,0002,0004,0008,0010,0020,0040,0080,00ff,0000 0001,*,0000 00ff 0002,*,\
0000 0000 0000 0000 00ff,0000 0000 0004,0000 0000 0008,0000 0000 0010,*"
	assert_file /tmp/status 0
	assert_match "$(cat /tmp/printed)" "every LED?digit 1: a b c d e f g point?\
digit 2: * point colon?*icon red:alarm?icon indicator-1?*brightness: 0 1 2 * 16"
	assert_match "$(film dots vinkactl -d dots test)" '*,0000 00ff,00ff,0001 0001,0002 0002,*'
	assert_match "$(vinkactl -d bare test)" '*grid 1: 0 1 2 3 4 5 6 7*'
}

settings() {
	cat "$message" "$VINKA"/clock/raw "$VINKA"/clock/blink_ms /sys/class/backlight/clock/b[lr]* \
		"$leds/clock:red:alarm/brightness" "$leds/clock::indicator-1/trigger" \
		"$leds/clock::indicator-1/delay_on"
}

test_test_restores() {
	show clock 9:05
	put "$VINKA/clock/raw" '0100'
	put "$VINKA/clock/blink_ms" 1000
	put "$leds/clock:red:alarm/brightness" 1
	put "$leds/clock::indicator-1/trigger" timer
	put "$leds/clock::indicator-1/delay_on" 123
	ctl brightness 5
	before=$(settings) || fail 'cannot read the settings'
	for command in 'vinkactl test' 'timeout -s INT 2 vinkactl test' 'timeout 9 vinkactl test' \
		'timeout -s HUP 1 vinkactl test' 'vinkactl test | head -n 1'; do
		assert_match "$(film clock sh -c "$command")" '*ffff ffff*' "$command"
		assert_eq "$(settings)" "$before" "after $command"
	done
}

test_test_restores_a_framebuffer() {
	put "$VINKA/dots/raw" 0
	printf '\001\200' >/dev/fb0
	assert_match "$(film dots vinkactl -d dots test)" '*,0000 00ff,*'
	settle
	assert_lit dots '0080 0001'
}

test_failures_of_the_chip_are_told() {
	sim_fault letter absent
	show letter A
	assert_fails 1 'does not answer' vinkactl -d letter show B
	assert_fails 1 'does not answer' vinkactl -d letter test
	assert_match "$(vinkactl -d letter list)" '*error'
	assert_match "$(vinkactl -d letter watch --once)" '*no answer*'
	sim_fault letter none
}

test_the_only_display_is_picked() {
	for name in bare dots letter; do
		unbind $name
	done
	VINKA_DISPLAY='' ctl show only
	assert_file "$message" only
	unbind clock
	assert_fails 1 'no display found*doctor' vinkactl list
	assert_eq "$(VINKA_DISPLAY='' vinkactl list --json)" '[]'
}
