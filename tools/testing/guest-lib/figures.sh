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
	if [ "$4" != - ] && [ "${4%% *}" -lt "$3" ]; then
		verdict="${verdict#-}; the peer wins"
	fi
	echo "| $1 | $2 | $3 | $4 | $5 | $6 | ${verdict#; } |"
}

# report_growth WORK LARGE SMALL LIMIT: a row for LARGE in percent of SMALL, rounded up
report_growth() {
	{ [ "$2" -gt 0 ] && [ "$3" -gt 0 ]; } || fail "$1: '$2' against '$3' cannot be right"
	report "$1" % $(((100 * $2 + $3 - 1) / $3)) - - "$4"
}

# The peer's matrix polls, which would count against everything else.
stop_the_peers_matrix() {
	local driver=/sys/bus/i2c/drivers/ht16k33

	[ ! -e $driver/11-0071 ] || put $driver/unbind 11-0071
}

# text_of NAME: prints the message file of a chip, whichever driver has it
text_of() {
	echo "$(device_of "$1")"/linedisp.*/message
}

# framebuffer_of NAME: prints /dev/fbN of a chip, whichever driver has it
framebuffer_of() {
	echo "/dev/$(ls "$(device_of "$1")/graphics")"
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

# scroll FOLDER BYTES STEP_MS: a text in which every step changes every digit
scroll() {
	put "$1/scroll_step_ms" "$3"
	put "$1/message" "$(yes 0123456789 | tr -d '\n' | head -c "$2")"
}

# cpu_ns ARGUMENT...: the median of three; see guest/effort.c
cpu_ns() {
	for _ in 1 2 3; do
		effort "$@"
	done | cut -d' ' -f2 | sort -n | sed -n 2p
}
