# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-adafruit-7seg panels
#
# The text rules, as the LEDs show them. Glyphs are those of the kernel's
# map_to_7segment.h and map_to_14segment.h. The clock has its colon on grid 2.

clock=vk16k33-adafruit-7seg

# shows NAME: reads "text|lit" rows, text as for printf. None may scroll.
shows() {
	local text lit

	while IFS='|' read -r text lit; do
		# shellcheck disable=SC2059
		printf -- "$text" >"$VINKA/$1/message" || fail "$1 refused '$text'"
		settle
		assert_lit "$1" "$lit" "$text"
		sleep 0.6
		assert_lit "$1" "$lit" "$text, a step later"
	done
}

# scrolls NAME TEXT: reads one row of lit words for each step
scrolls() {
	local lit step=0

	show "$1" "$2"
	# Look in the middle of each step, since timers run up to a tick late.
	sleep 0.2
	while read -r lit; do
		assert_lit "$1" "$lit" "$2, step $step"
		step=$((step + 1))
		sleep 0.5
	done
}

test_blank_after_probe() {
	assert_state $clock on=1
	assert_ram $clock '00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
	assert_file "$VINKA"/$clock/message ''
	assert_file "$VINKA"/$clock/num_chars 4
	assert_file "$VINKA"/$clock/scroll_step_ms 500
	assert_file "$VINKA"/$clock/align left
}

test_the_time_in_ram() {
	show $clock 12:34
	assert_ram $clock '06 00 5b 00 02 00 4f 00 66 00'
}

test_everyday_texts() {
	shows $clock <<-'END'
		12:34\n|0006 005b 0002 004f 0066
		12.34\n|0006 00db 0000 004f 0066
		12\n|0006 005b
		25°C\n|005b 006d 0000 0063 0039
		\n|0000
	END
	assert_eq "$(od -An -tx1 "$VINKA"/$clock/message)" ' 0a' "an empty message"
}

test_line_ends_and_encodings() {
	shows points <<-'END'
		1234|0006 005b 004f 0066
		4321\r\n|0066 004f 005b 0006
		\357\273\2771234\n|0006 005b 004f 0066
		25\260C\n|005b 006d 0063 0039
		\311t\351\n|0079 0078 0079
		1\3772\n|0006 006e 005b
	END
}

test_characters_beyond_ascii() {
	shows points <<-'END'
		ÀçñÖ|0077 0058 0054 003f
		čŁőż|0058 0038 005c 005b
		１２Ａｂ|0006 005b 0077 007c
		１．２|0086 005b
		−1–2|0040 0006 0040 005b
		25℃|005b 006d 0063 0039
		1中2|0006 0000 005b
		1😀23|0006 0000 005b 004f
		1\t2|0006 0000 005b
	END
}

test_points() {
	shows points <<-'END'
		1.2.3.4.|0086 00db 00cf 00e6
		1,5|0086 006d
		.5|0080 006d
		1..2|0086 0080 005b
		....|0080 0080 0080 0080
	END
}

test_a_missing_point_or_colon_takes_a_cell() {
	shows plain <<-'END'
		1.5|0006 0008 006d
		1:5|0006 0040 006d
	END
}

test_text_moves_to_reach_a_real_point_or_colon() {
	shows $clock <<-'END'
		9:05|0000 006f 0002 003f 006d
		12:3|0006 005b 0002 004f
	END
	shows one-point <<-'END'
		1.5|0000 0000 0086 006d
		21.5|0000 005b 0086 006d
	END
}

test_align_right() {
	show $clock 12
	put "$VINKA"/$clock/align right
	assert_lit $clock '0000 0000 0000 0006 005b' "realigned at once"
	shows $clock <<-'END'
		1.5|0000 0000 0000 0086 006d
		9:0|0000 006f 0002 003f
	END
	assert_refused "$VINKA"/$clock/align centre
	put "$VINKA"/$clock/align left
}

test_fourteen_segments() {
	shows alnum <<-'END'
		KMTZ|2470 0536 1201 0c09
		1.2|4406 00db
		25°C|00db 2069 00e3 0039
	END
}

test_common_anode_in_any_node_order() {
	assert_file "$VINKA"/anode/num_chars 3
	shows anode <<-'END'
		1:72|0006 0007 0003 0004 0004 0000 0004 0003
	END
}

test_an_address_scrolls_as_nine_cells() {
	scrolls $clock 192.168.1.10 <<-END
		0006 006f 0000 00db 0006
		006f 00db 0000 0006 007d
		00db 0006 0000 007d 00ff
		0006 007d 0000 00ff 0086
		007d 00ff 0000 0086 0006
		00ff 0086 0000 0006 003f
		0086 0006 0000 003f 0006
		0006 003f 0000 0006 006f
		003f 0006 0000 006f 00db
		0006 006f 0000 00db 0006
	END
	show $clock ''
}

test_scrolling_points_take_a_cell_unless_every_digit_has_one() {
	scrolls one-point 123.45 <<-END
		0006 005b 004f 0008
		005b 004f 0008 0066
	END
	show one-point ''
}

test_scroll_step() {
	local step=$VINKA/points/scroll_step_ms

	put "$step" 0
	show points 12345
	sleep 2
	assert_lit points '0006 005b 004f 0066' stopped
	put "$step" 200
	sim_reset points
	sleep 2
	assert_range "$(sim_stat points transfers)" 9 11 "steps in two seconds"
	assert_refused "$step" -1
	assert_refused "$step" fast
	put "$step" 500

	show points 12
	sim_reset points
	sleep 2
	assert_stats points transfers=0
}

test_message_reads_back_as_written() {
	local text

	for text in '25°C' ' 1.2 ' '１２:中'; do
		show points "$text"
		assert_file "$VINKA"/points/message "$text"
	done
	printf 12 >"$VINKA"/points/message
	assert_eq "$(od -An -tx1 "$VINKA"/points/message)" ' 31 32 0a' "one newline"
}

test_the_longest_message() {
	local text

	text=$(printf '%04000d' 1)
	printf '%s\n' "$text" >/tmp/text
	dd if=/tmp/text of="$VINKA"/points/message bs=8k 2>/dev/null || fail "4000 bytes refused"
	assert_file "$VINKA"/points/message "$text"

	show points 1234
	printf '1%s' "$text" >/tmp/text
	dd if=/tmp/text of="$VINKA"/points/message bs=8k 2>/dev/null && fail "4001 bytes accepted"
	settle
	assert_file "$VINKA"/points/message 1234
	assert_lit points '0006 005b 004f 0066'
}

# The entry for "1" (49) is replaced; 14-segment maps are big-endian.
test_a_new_map_shows_at_once() {
	local name file other size entry lit

	while read -r name file other size entry lit; do
		[ ! -e "$VINKA/$name/$other" ] || fail "$name has $other"
		file=$VINKA/$name/$file
		cat "$file" >/tmp/default
		cp /tmp/default /tmp/map
		assert_eq "$(wc -c </tmp/map)" $((128 * size)) "size of $file"
		printf '%b' "$entry" | dd of=/tmp/map bs="$size" seek=49 conv=notrunc 2>/dev/null

		show "$name" 1
		cat /tmp/map >"$file" || fail "$file refused a map"
		settle
		assert_lit "$name" "$lit"
		echo short 2>/dev/null >"$file" && fail "$file accepted a short map"
		cmp "$file" /tmp/map || fail "$file does not read back"
		cat /tmp/default >"$file"
	done <<-'END'
		points map_seg7 map_seg14 1 \060 0030
		alnum map_seg14 map_seg7 2 \022\001 1201
	END
}
