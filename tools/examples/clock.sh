#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Shows the time on $VINKA_DISPLAY or the first display, with nothing but sysfs.

set -e

for message in /sys/class/vinka/${VINKA_DISPLAY:-*}/message; do
	break
done
if [ ! -w "$message" ]; then
	echo "cannot write $message; 'vinkactl doctor' tells why" >&2
	exit 1
fi

trap 'kill $! 2>/dev/null || :; wait; echo >"$message"; exit 0' INT TERM
while :; do
	now=$(date +%H:%M:%S)
	echo "${now%:*}" >"$message"
	seconds=${now##*:}
	# In the background, so that a signal need not wait for it
	sleep $((60 - ${seconds#0})) &
	wait $!
done
