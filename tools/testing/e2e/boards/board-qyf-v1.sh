# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk1638-qyf-v1

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk1638-qyf-v1

test_text() {
	assert_text 12345678 'f6 00 3f 00 fb 00 d6 00 54 00 d1 00 d7 00 00 00'
}

test_keys() {
	assert_qyf_keys
}
