# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: texts
#
# The ways in which programs write and read message and raw.

MESSAGE=$VINKA/clock/message
RAW=$VINKA/clock/raw
TIME='0006 005b 0002 004f 0066'

# pieces FILE PIECE...: one write for each, as for printf, on one open file
pieces() {
	local file="$1" piece

	shift
	for piece; do
		# shellcheck disable=SC2059
		printf -- "$piece" || fail "$file refused '$piece'"
	done >"$file"
	settle
}

test_a_line_in_two_pieces() {
	local file end

	for file in "$MESSAGE" "$VINKA"/clock/device/linedisp.*/message; do
		for end in '\n' '\r\n' '\0' '\r \n' '\0 \n'; do
			show clock 8888
			# shellcheck disable=SC2086
			pieces "$file" 12:34 $end
			assert_lit clock "$TIME" "ended by $end"
		done
	done
	pieces "$MESSAGE" 11 '\n' 22 '\n'
	assert_file "$MESSAGE" 22
}

test_raw_in_two_pieces() {
	show clock ''
	pieces "$RAW" '1 2' '\n'
	assert_lit clock '0001 0002'
	pieces "$RAW" '4\r\n\0'
	assert_lit clock 0004
	pieces "$RAW" '\n'
	assert_lit clock 0000
}

test_an_empty_line_blanks() {
	pieces "$MESSAGE" 12 '\n' '\n'
	assert_lit clock 0000 'after a line in two pieces'
	pieces "$MESSAGE" '12\n' '\n'
	assert_lit clock 0000 'after a whole line'
	pieces "$MESSAGE" 12
	pieces "$MESSAGE" '\n'
	assert_lit clock 0000 'from another open file'
}

test_every_other_write_is_a_whole_text() {
	pieces "$MESSAGE" 11 22
	assert_lit clock '005b 005b'
	pieces "$MESSAGE" 11 '22\n'
	assert_file "$MESSAGE" 22
}

test_writers_do_not_mix() {
	local n

	exec 3>"$MESSAGE" 4>"$MESSAGE"
	printf 11 >&3
	printf '2\n' >&4
	cat "$MESSAGE" >/dev/null
	for n in $(seq 40); do
		printf '%s' "$n" >"$VINKA/points/message"
	done
	printf '\n' >&3
	assert_file "$MESSAGE" 2 'after the end of the first line'
	printf '\n' >&4
	assert_file "$MESSAGE" '' 'after an empty line'
}

test_a_file_that_stays_open() {
	seq 10000 12000 | while read -r n; do echo "$n"; done >"$MESSAGE"
	assert_file "$MESSAGE" 12000
}

test_padding_is_dropped() {
	local text

	for text in '12:34\0' '12:34\n\n' '12:34\r' '12:34\n\0\0' '12:34\r\n\r\n'; do
		show clock 8888
		pieces "$MESSAGE" "$text"
		sleep 0.6
		assert_lit clock "$TIME" "$text"
		assert_eq "$(xxd -p "$MESSAGE")" 31323a33340a "$text"
	done

	# Sysfs hands this over a page at a time.
	printf 56 | dd of=/tmp/buffer bs=10k conv=sync 2>/dev/null
	dd if=/tmp/buffer of="$MESSAGE" bs=10k 2>/dev/null || fail "a padded buffer was refused"
	assert_file "$MESSAGE" 56
}

test_utf16_is_refused() {
	local file bytes

	show clock 12:34
	for file in "$MESSAGE" "$RAW"; do
		for bytes in fffe31000a00 feff0031000a fffe; do
			echo $bytes | xxd -r -p >/tmp/text
			assert_match "$(dd if=/tmp/text of="$file" 2>&1)" '*multibyte*' "$file, $bytes"
		done
	done
	settle
	assert_lit clock "$TIME"
}

test_the_end_of_a_refused_line_blanks_nothing() {
	exec 3>"$MESSAGE"
	echo 12:34 >&3
	! printf '\377\3761' 2>/dev/null >&3 || fail "UTF-16 was accepted"
	echo >&3
	assert_file "$MESSAGE" 12:34
}

test_a_slow_reader_gets_one_text() {
	show clock first
	exec 3<"$MESSAGE"
	assert_eq "$(dd bs=2 count=1 <&3 2>/dev/null)" 'fi'
	show clock 'the second text'
	assert_eq "$(cat <&3)" rst
	assert_eq "$(cat <&3)" '' 'after the end'
	assert_eq "$(dd if="$MESSAGE" bs=4 skip=1 2>/dev/null)" 'second text'
}
