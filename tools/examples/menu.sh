#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A menu on three keys: up, down and enter, or the board's first three.

set -e

# $VINKA_DISPLAY, or the first display that has text and keys
for folder in /sys/class/vinka/*; do
	if [ -e "$folder/message" ] && [ -e "$folder/device/input" ]; then
		export VINKA_DISPLAY="${VINKA_DISPLAY:-${folder##*/}}"
	fi
done

# The items, with the chosen one first
set -- dAtE LOAd HOSt

value() {
	case $1 in
	dAtE) date +%d.%m ;;
	LOAd) cut -d ' ' -f 1 /proc/loadavg ;;
	HOSt) uname -n ;;
	esac
}

# In a pipeline the loop would be another process, which a signal to this one leaves running.
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
trap 'kill $! 2>/dev/null || :; wait; vinkactl show ""; exit 0' INT TERM
mkfifo "$folder/keys"
vinkactl keys >"$folder/keys" &
exec <"$folder/keys"

vinkactl show "$1"
while read -r action key _; do
	case $action:$key in
	press:KEY_UP | press:BTN_TRIGGER_HAPPY1) set -- "$3" "$1" "$2" ;;
	press:KEY_DOWN | press:BTN_TRIGGER_HAPPY2) set -- "$2" "$3" "$1" ;;
	press:KEY_ENTER | press:BTN_TRIGGER_HAPPY3)
		vinkactl show -- "$(value "$1")"
		continue
		;;
	*) continue ;;
	esac
	vinkactl show "$1"
done
# Keys end only on a failure, which vinkactl has explained.
exit 1
