#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Shows the first IPv4 address, to find a board that has no monitor.

set -eu

while :; do
	address=$(ip -4 -o address show scope global | awk -F '[ /]+' '{ print $4; exit }')
	# Spaces part the end of a scrolling text from its start.
	vinkactl show "${address:-no IP}   "
	sleep 5
done
