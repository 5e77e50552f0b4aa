# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: groff-base
# packages: libevdev-dev libfdt-dev libkmod-dev
#
# vinkactl installs and uninstalls, and its manuals and completion know every command.

# shellcheck source=tools/testing/host-lib/dt.sh
. "$(dirname "$0")/../host-lib/dt.sh"

prefix="$scratch/a root/opt"
manual=$prefix/share/man/man1/vinkactl.1

build() {
	make -s -C "$top/tools/vinkactl" O="$scratch/build" CFLAGS='-O2 -Werror' \
		DESTDIR="$scratch/a root" PREFIX=/opt "$1"
}

# completes 'WORD...' EXPECTED: the last word is the one being typed
completes() {
	read -ra COMP_WORDS <<<"vinkactl $1"
	COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
	_vinkactl
	[ "${COMPREPLY[*]}" = "$2" ] || echo "'$1' gives '${COMPREPLY[*]}'"
}

covers() {
	grep -q "^\.BR\? $1\b" "$manual" || echo "not in the man page"
	grep -q "^| \`$1\b" "$top/Documentation/vinkactl.md" || echo "not in vinkactl.md"
	completes "-d clock ${1%?}" "$1"
}

names_missing_package() {
	local output

	mkdir "$scratch/include"
	echo '#error' >"$scratch/include/libkmod.h"
	output=$(CPPFLAGS=-I$scratch/include build all 2>&1) && echo "make succeeded"
	[[ $output == *'apt install libkmod-dev'$'\n'* ]] || echo "$output"
}

silent names-missing-package names_missing_package
silent installs build install
# shellcheck source=tools/vinkactl/vinkactl.bash
. "$prefix/share/bash-completion/completions/vinkactl"
silent man-page-is-clean groff -man -ww -z "$manual"
commands=$("$prefix/bin/vinkactl" --help | awk '/^  [a-z]/ { print $1 }')
silent has-commands test -n "$commands"
for command in $commands; do
	silent "$command-is-covered" covers "$command"
done
silent completes-options completes '--display = wire list --j' --json
silent completes-no-foreign-option completes 'show --j' ''
# From here on vinkactl is make-believe, as this computer has no display.
vinkactl() {
	case $* in
	'-d bar icon') printf '%s\n' 'red:indicator-1 on' 'green:indicator-1 off' ;;
	get) printf '%s\n' 'scroll_gap 0' 'scroll_count 0' 'align left' ;;
	boards) printf '%s\n' 'BOARD CHIP' 'vk1616 vk1616' ;;
	esac
}
COMP_WORDBREAKS=' =:'
silent completes-icons completes '-d bar icon gr' green:indicator-1
silent completes-icons-after-a-colon completes '--display = bar icon red : i' indicator-1
silent completes-states completes '-d bar icon red : indicator-1 of' off
silent completes-settings completes 'set scr' 'scroll_gap scroll_count'
silent completes-values completes 'set align r' right
silent completes-boards completes 'attach --save vk' vk1616
silent completes-after-a-value completes 'keys --long 1s --o' --once
silent uninstalls build uninstall
silent leaves-nothing find "$prefix" -type f
