# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# For the tests of nodes that a probe must refuse.

# refused: reads "label pattern" rows
refused() {
	local name pattern device lines

	# The driver core adds a line of its own to every failed probe.
	dmesg | grep -v 'probe.* failed with error' >/tmp/log
	while read -r name pattern; do
		[ ! -e "$VINKA/$name" ] || fail "$name was accepted"
		assert_state "$name" on=0

		device=$(device_of "$name")
		lines=$(grep -F " ${device##*/}: " /tmp/log)
		assert_eq "$(echo "$lines" | wc -l)" 1 "$name: lines in '$lines'"
		assert_match "${lines#*"${device##*/}: "}" "*$pattern*" "$name"
	done
}
