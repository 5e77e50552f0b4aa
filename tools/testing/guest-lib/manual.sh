# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# For the tests that run what the manual prints.

# code_under PAGE HEADING: that section's code, without sudo. A missing one fails when it is run.
code_under() {
	awk -v heading="## $2" '
		/^```/ { code = !code; next }
		!code && /^## / { inside = $0 == heading }
		code && inside { gsub(/sudo /, ""); print; found = 1 }
		END { if (!found) print "echo there is no such code; exit 1" }' "/manual/$1.md"
}
