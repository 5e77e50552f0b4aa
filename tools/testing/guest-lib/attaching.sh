# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034
#
# vinkactl attach, on the chips of overlays/wired.dtso. Source lib.sh first.

# shellcheck source=tools/testing/guest-lib/ctl.sh
. /testing/guest-lib/ctl.sh
# shellcheck source=tools/testing/guest-lib/folders.sh
. /testing/guest-lib/folders.sh

SAVED=/etc/vinka-display
TWELVE_34='0006 005b 0002 004f 0066'

# attach ARGUMENT...: must succeed
attach() {
	vinkactl attach "$@" >/tmp/attached || fail "vinkactl attach $*: status $?"
}

# attach_led_key NAME STB [ARGUMENT]...
attach_led_key() {
	local name="$1" stb="$2"

	shift 2
	attach vk1638-led-key "stb=gpiochip1:$stb" clk=PIN_26 dio=GPIO22 "label=$name" "$@"
}

afresh() {
	detach_all
	rm -rf $SAVED
}

# assert_not_attached STATUS GLOB ARGUMENT...: it says why, and leaves no folder
assert_not_attached() {
	local status="$1" glob="$2" before

	shift 2
	before=$(ls $CONFIG $SAVED 2>/dev/null)
	assert_fails "$status" "$glob" vinkactl attach "$@"
	assert_eq "$(ls $CONFIG $SAVED 2>/dev/null)" "$before" "what attach $* left"
}
