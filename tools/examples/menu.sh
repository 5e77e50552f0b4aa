#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A menu on three keys: up, down and enter, or the board's first three.

set -eu

# The items, with the chosen one first
set -- dAtE LOAd HOSt

value() {
	case $1 in
	dAtE) date +%d.%m ;;
	LOAd) cut -d ' ' -f 1 /proc/loadavg ;;
	HOSt) uname -n ;;
	esac
}

vinkactl show "$1"
vinkactl keys | while read -r action key _; do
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
