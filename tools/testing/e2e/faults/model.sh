# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults signs
#
# Random writes and faults against a model; see guest/model*.c.

# shellcheck source=tools/testing/guest-lib/faults.sh
. /testing/guest-lib/faults.sh

test_the_chips_follow_the_model() {
	# shellcheck disable=SC2086
	model 1 1500 $ALL || fail "a chip left the model"
}

test_the_panels_follow_the_model() {
	model-panels 1 1000 || fail "a panel left the model"
}
