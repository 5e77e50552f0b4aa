# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2016
#
# In the demo's own guest: each line that it suggests works, and looks right.

# shellcheck source=tools/sim/demo/displays.sh
. /demo/displays.sh

all_lit() {
	cat "$SIM"/*/lit "$SIM"/*/state
}

# Time is real here, and the machine may be busy.
eventually() {
	local tries=300

	until eval "$1"; do
		[ $((tries -= 1)) != 0 ] || fail "$2"
		sleep 0.1
	done
}

# try LINE: it must end well and change a chip, and a text must stand still
try() {
	local before

	before=$(all_lit)
	sh -c "$1" >/tmp/printed &
	case $1 in
	press*) { wait $! && grep -q '^press BTN' /tmp/printed; } || fail "no key for: $1" ;;
	*)
		eventually '[ "$(all_lit)" != "$before" ]' "nothing shows for: $1"
		wait $! || fail "status $? of: $1"
		;;
	esac
	! grep -q 1 /dev/null "$VINKA"/*/scrolling 2>/dev/null || fail "it scrolls after: $1"
}

try_each() {
	[ -s /tmp/lines ] || fail "there are no lines"
	while read -r line; do
		try "$line" </dev/null
	done </tmp/lines
}

test_greetings() {
	greetings >/tmp/lines
	try_each
}

test_hints() {
	hints | grep -v ' wire ' >/tmp/lines
	try_each
	! grep -E '^echo [^>]*[.,:]' /tmp/lines || fail "not every board has that point"
}

test_examples() {
	local case example display before

	for case in 'clock.sh sign ??:??' 'cpu-temperature.sh sign 48°C' \
		'ip-address.sh sign 192.0.2.10*' 'menu.sh vk1629b dAtE'; do
		set -f
		# shellcheck disable=SC2086
		set -- $case
		set +f
		example=$1 display=$2
		"/examples/$example" &
		eventually "case \$(cat $VINKA/$display/message) in $3) ;; *) false ;; esac" \
			"$example shows nothing"
		eventually "grep -qsE 'sleep|keys' \$(sed 's|[0-9][0-9]*|/proc/&/cmdline|g' \
			/proc/$!/task/$!/children) /dev/null" "$example waits for nothing"
		before=$(cat "/proc/$!/task/$!/children")
		kill $!
		wait $! || fail "$example ends with $?"
		for child in $before; do
			[ ! -d "/proc/$child" ] || fail "$example leaves a child"
		done
		assert_file "$VINKA/$display/message" '' "after $example"
	done
}

# The answers are what the picture shows at each question.
test_wire() {
	printf '%s\n' 4 7 all none none '1 2' bdf. '1 4' none cdg. efg. none yes none no |
		sh -c "$(hints | grep ' wire ')" || fail "wire ends with $?"
	echo 1234 >"$VINKA/unknown/message"
	eventually "grep -q '^004f 005b 0066 0006' $SIM/unknown/lit" 'the digits are out of order'
}
