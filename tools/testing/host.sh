# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Sourced by tests that run on the host.

# shellcheck source=tools/sim/base.sh
. "$(dirname "${BASH_SOURCE[0]}")/../sim/base.sh"

# check NAME [COMMAND...]: one result, of the command or else the function NAME.
# It stops at its first error, and its output is shown if it fails.
check() {
	local name=$1 output status

	[ $# = 1 ] || shift
	set +e
	output=$(set -e; "$@" 2>&1)
	status=$?
	set -e
	if [ $status = 0 ]; then
		echo "ok $name"
	else
		awk '{ print "# " $0 }' <<<"$output"
		echo "not ok $name"
	fi
}

# contains TEXT PART...
contains() {
	local text=$1 part

	shift
	for part; do
		[[ $text == *"$part"* ]] || die "expected '$part' in:"$'\n'"$text"
	done
}

# exits STATUS COMMAND...: prints the command's output, if it exits so.
exits() {
	local expected=$1 output status=0

	shift
	output=$("$@" 2>&1) || status=$?
	[ $status = "$expected" ] || die "exit status $status, not $expected, after:"$'\n'"$output"
	echo "$output"
}
