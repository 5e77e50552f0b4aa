# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: vk16k33-adafruit-bargraph

# shellcheck source=tools/testing/guest-lib/boards.sh
. /testing/guest-lib/boards.sh
board=vk16k33-adafruit-bargraph

test_red() {
	assert_indicators red 00.0 00.1 00.2 00.3 02.0 02.1 02.2 02.3 04.0 04.1 04.2 04.3 \
		00.4 00.5 00.6 00.7 02.4 02.5 02.6 02.7 04.4 04.5 04.6 04.7
}

test_green() {
	assert_indicators green 01.0 01.1 01.2 01.3 03.0 03.1 03.2 03.3 05.0 05.1 05.2 05.3 \
		01.4 01.5 01.6 01.7 03.4 03.5 03.6 03.7 05.4 05.5 05.6 05.7
}
