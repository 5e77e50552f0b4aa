# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk1638-qyf

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk1638-qyf

test_text() {
	assert_text 12345678 '6f 00 f3 00 bf 00 6d 00 45 00 1d 00 7d 00 00 00'
	assert_text 1.2345678 '6f 00 f3 00 bf 00 6d 00 45 00 1d 00 7d 00 80 00'
}

test_keys() {
	assert_qyf_keys
}
