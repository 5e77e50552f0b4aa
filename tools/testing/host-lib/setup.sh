# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Sourced by the host tests of where overlays go, after host.sh. Stages the
# product's part "board" in $scratch/staged.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$top/packaging/stage" "$scratch/staged" /usr board
shipped=$scratch/staged/usr/share/vinka-display/overlays

# shellcheck source=tools/testing/host-lib/system.sh
. "$top/tools/testing/host-lib/system.sh"

# new_root FILE...: sets $system to a root for DESTDIR, with these empty files.
new_root() {
	local file

	system=$(mktemp -d -p "$scratch")
	for file; do
		put "$file"
	done
}

setup() {
	DESTDIR=$system "$scratch/staged/usr/lib/vinka-display/setup" "$@" 2>&1
}

# The same in a system from new_system, as its root.
setup_inside() {
	cp -r "$scratch/staged" "$system"
	inside /staged/usr/lib/vinka-display/setup "$@" 2>&1
}

# copies PATH...: the overlay that these name is there, up to date, and nowhere else.
copies() {
	local name=${1##*vk} path

	diff <(cd "$system" && find boot etc -name "*vk$name" 2>/dev/null | sort) \
		<(printf '%s\n' "$@" | sort)
	for path; do
		cmp "$shipped/vk$name" "$system/$path"
	done
}

count_copies() {
	find "$system/boot" -name '*vk*.dtbo' | wc -l
}

# installed_before FOLDER: as version 0.1.0 left it, with every overlay, out of date.
installed_before() {
	local state=$system/var/lib/vinka-display file

	mkdir -p "$state"
	[ -d "$system/$1" ] || echo "/$1" >>"$state/folders"
	for file in "$shipped"/*.dtbo; do
		file=$1/${file##*/}
		put "$file" "an old ${file##*/}"
		echo "$(sha256sum <"$system/$file" | cut -d ' ' -f 1) /$file" >>"$state/overlays.list"
	done
}

listing() {
	(cd "$system" && find . -path ./var -prune -o -print | sort)
}

# removes_to LISTING
removes_to() {
	setup remove
	diff <(listing) - <<<"$1"
}
