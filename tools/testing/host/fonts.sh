# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# machine: uml

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

the_manual_shows_the_drivers_fonts() {
	"$sim/font-picture" | cmp - "$top/Documentation/fonts.svg" ||
		die "run: tools/sim/font-picture >Documentation/fonts.svg"
}

check the_manual_shows_the_drivers_fonts
