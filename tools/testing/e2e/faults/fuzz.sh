# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults panels signs
# cmdline: kmemleak=on
#
# Random bytes in every file, and random wiring; see guest/fuzz-*.c.

# shellcheck source=tools/testing/guest-lib/faults.sh
. /testing/guest-lib/faults.sh

test_every_writable_file() {
	cat "$VINKA/k33/map_seg7" >/tmp/map
	# shellcheck disable=SC2086
	fuzz-files 1 6000 $ALL alnum || fail "a file misbehaved"

	each "$ALL alnum" set_file message ''
	each "$ALL" tidy
	for name in k33 polled d32 v16 v29 timed; do
		cat /tmp/map >"$VINKA/$name/map_seg7"
	done
	start_over
}

test_every_writable_file_of_a_panel() {
	cat "$VINKA/sign/map_seg7" >/tmp/map
	# shellcheck disable=SC2086
	fuzz-files 2 3000 $PANELS $PANELS sign-0 wall-3 || fail "a file misbehaved"

	cat /tmp/map >"$VINKA/sign/map_seg7"
	assert_panels_work
}

# Some of the boards ask for a place in "sign".
test_wiring() {
	each "$PANELS" set_file message ''
	unbind sign-3
	fuzz-wiring 1 450 || fail "a wiring misbehaved"
	bind || fail "the sign's last place is not free"
	assert_panels_work
}

test_nothing_has_leaked() {
	assert_no_leak
}
