# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# For the guest's measurements, which are tests and rows of the benchmark at once.

# report WORK UNIT OURS PEER FLOOR TARGET: prints a row, with "-" for a figure that
# there is not. The test fails at its end unless OURS is from FLOOR to TARGET.
report() {
	local verdict=met least="$5"

	[ "$least" != - ] || least=0
	[ "$3" -ge "$least" ] || fail "$1: $3 $2 cannot be right"
	[ -n "${4%%(*}" ] || fail "$1: the peer has no figure"
	if [ "$6" = - ]; then
		verdict=-
	elif [ "$3" -gt "$6" ]; then
		verdict=MISSED
		trap 'exit 1' EXIT
	fi
	echo "| $1 | $2 | $3 | $4 | $5 | $6 | $verdict |"
}

# text_of NAME: prints the message file of a chip, whichever driver has it
text_of() {
	echo "$(device_of "$1")"/linedisp.*/message
}

# keep COUNT: unbinds all but the first COUNT displays of overlays/eighty.dtso
keep() {
	local count="$1"

	set -- "$VINKA"/many-*
	shift "$count"
	for display; do
		cd -P "$display/device" && echo "${PWD##*/}" >driver/unbind
	done
	cd /
}

# scroll NAME BYTES STEP_MS: a text in which every step changes every digit
scroll() {
	put "$VINKA/$1/scroll_step_ms" "$3"
	show "$1" "$(yes 0123456789 | tr -d '\n' | head -c "$2")"
}
