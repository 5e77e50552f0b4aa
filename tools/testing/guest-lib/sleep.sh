# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# System sleep for the displays of overlays/faults.dtso. Source lib.sh first.

# shellcheck source=tools/testing/guest-lib/faults.sh
. /testing/guest-lib/faults.sh

# sleep_until_pressed NAME MS: suspends the system, which a key must wake that much later
sleep_until_pressed() {
	local start end

	each "$ALL" sim_reset
	echo "+$2 0,0" >"$SIM/$1/keys"
	read -r start _ </proc/uptime
	echo freeze >/sys/power/state || fail "cannot suspend"
	read -r end _ </proc/uptime
	assert_range "$(awk "BEGIN { print int(($end - $start) * 1000) }")" \
		$(($2 - 20)) $(($2 + 400)) "ms until $1 woke the system"
	hold "$1"
}

# assert_last_words NAME TRANSFERS: what the chip heard before its longest silence
assert_last_words() {
	assert_match "$(awk '
		NR > 1 && $1 - end > longest { longest = $1 - end; before = text }
		{ end = $2; sub(/^[0-9]+ [0-9]+ /, ""); text = text "; " $0 }
		END { print before }' "$SIM/$1/log")" "*; $2" "$1 before the sleep"
}
