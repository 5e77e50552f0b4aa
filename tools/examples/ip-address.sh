#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Shows the first IPv4 address, to find a board that has no monitor.

set -e

# $VINKA_DISPLAY, or the first display that shows text
for folder in /sys/class/vinka/*; do
	[ ! -e "$folder/message" ] || export VINKA_DISPLAY="${VINKA_DISPLAY:-${folder##*/}}"
done

trap 'kill $! 2>/dev/null || :; wait; vinkactl show ""; exit 0' INT TERM
while :; do
	address=$(ip -4 -o address show scope global | awk -F '[ /]+' '{ print $4; exit }')
	# Spaces part the end of a scrolling text from its start.
	vinkactl show "${address:-no IP}   "
	# In the background, so that a signal need not wait for it
	sleep 5 &
	wait $!
done
