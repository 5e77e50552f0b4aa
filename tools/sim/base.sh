# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# Sourced by the scripts that run on the host: places, messages and packages.

set -euo pipefail
shopt -s inherit_errexit

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
sim=$top/tools/sim
build=$top/build
cache=${XDG_CACHE_HOME:-$HOME/.cache}/vinka-display

# Debian keeps depmod out of an ordinary user's PATH.
PATH=$PATH:/usr/sbin:/sbin

# What the calling make was told is not meant for the builds started here.
unset MAKEFLAGS MAKELEVEL MFLAGS ARCH CROSS_COMPILE KDIR O

say() {
	echo "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 2
}

# Prints the comment at the top of the running script.
usage() {
	sed -n '3,/^$/s/^# \?//p' "$0"
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) && return
	say "$output"
	return 1
}

# with_progress COMMAND...: shows that a long step is alive, by the time that it has taken.
with_progress() (
	local start=$SECONDS every=15 format='  still at work, after %d s\n'

	[ ! -t 2 ] || every=1 format='  %d s\r'
	exec 7> >(
		until read -rt $every || [ $? -lt 128 ]; do
			# shellcheck disable=SC2059
			printf "$format" $((SECONDS - start)) >&2
		done
		[ ! -t 2 ] || printf '\033[K' >&2
	)
	"$@" 7>&-
)

host_apt() {
	local sudo=()

	if [ "$EUID" != 0 ]; then
		command -v sudo >/dev/null || die "run this as root, then try again: apt-get $*"
		sudo=(sudo)
	fi
	quietly "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
		apt-get -o DPkg::Lock::Timeout=300 "$@"
}

# lacking PACKAGE...: prints those that are not installed, once each.
lacking() {
	local installed package

	installed=$(dpkg-query -Wf '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null) || true
	for package; do
		[[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || echo "$package"
	done | sort -u
}

# need PACKAGE...: installs those of the Debian packages that the host lacks.
need() {
	command -v dpkg-query >/dev/null || die "this needs Debian, for the packages: $*"
	[ -n "$(lacking "$@")" ] || return 0

	mkdir -p "$cache"
	(
		# An update does not wait for another's lock. That one may install the same.
		flock 9
		mapfile -t missing < <(lacking "$@")
		[ ${#missing[@]} != 0 ] || exit 0
		say "Installing ${missing[*]}"
		# One unreachable source fails the update, but need not fail the install.
		host_apt update || true
		host_apt install -y --no-install-recommends "${missing[@]}" 9>&- ||
			die "cannot install ${missing[*]}"
	) 9>"$cache/apt.lock" || exit
}

# cached NAME COMMAND...: prints the cache's folder NAME, which COMMAND fills,
# as its working directory, the first time. A failed attempt is not kept.
cached() {
	local dir=$cache/$1

	shift
	mkdir -p "$cache"
	if [ ! -e "$dir.done" ]; then
		(
			flock 9
			[ ! -e "$dir.done" ] || exit 0
			rm -rf "$dir"
			mkdir "$dir"
			cd "$dir" || exit
			"$@" >&2
			touch "$dir.done"
		) 9>"$dir.lock"
	fi
	echo "$dir"
}
