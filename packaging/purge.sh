# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The last step of "make uninstall", and of the package's postrm, which
# runs when the package's files are gone and so has a copy of this text.

purge() {
	root=${DESTDIR:-}
	state=$root/var/lib/vinka-display

	if [ -e "$state/made-group" ]; then
		# Displays that still run must not pass to the next group with this number.
		if [ -z "$root" ] && [ -d /sys/class/vinka ]; then
			find /sys/devices /dev -xdev -group vinka -exec chgrp -h root {} + || true
		fi
		groupdel ${root:+--prefix "$root"} vinka || echo "Cannot remove the group vinka" >&2
	fi
	rm -rf "$state"
}
