# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# overlays: vinkactl-keys

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh

all=$(seq 0 31 | awk '{ printf "%d,%d ", $1 / 3, $1 % 3 }')

# events ACTION: its line for each key, sorted
events() {
	seq 32 | awk -v action="$1" '{ print action, "BTN_TRIGGER_HAPPY" $1, 703 + $1 }' | sort
}

test_all_keys_at_once() {
	start vinkactl -d many keys >/tmp/keys
	hold many "$all"
	hold many
	assert_eq "$(head -n 32 /tmp/keys | sort)" "$(events press)" presses
	assert_eq "$(tail -n +33 /tmp/keys | sort)" "$(events release)" releases
}

test_a_plain_reader_loses_none_either() {
	listen many
	hold many "$all"
	hold many
	assert_eq "$(grep -c '^[-+]' /tmp/events)" 64 events
}

test_key_held_from_the_start() {
	hold many 0,1
	start vinkactl -d many keys >/tmp/keys
	hold many
	assert_eq "$(xargs </tmp/keys)" 'press BTN_TRIGGER_HAPPY2 705 release BTN_TRIGGER_HAPPY2 705'
}

test_digit_count_is_heeded() {
	assert_match "$(vinkactl -d three list)" '* 3x7seg *'
	printf '%s\n' 0 none none | vinkactl -d three wire -o /tmp/out.dtso >/dev/null || fail wire
	assert_eq "$(grep -c -e num-digits -e 'label = "three"' /tmp/out.dtso)" 1 'properties copied'
}
