# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Copies files into the system under $DESTDIR and keeps lists of them, so that
# exactly those can be removed. It needs no links, owners or modes, which the
# firmware's FAT partition lacks.

set -eu
umask 022

PATH=$PATH:/usr/sbin:/sbin
root=${DESTDIR:-}
state=$root/var/lib/vinka-display

die() {
	echo "vinka-display: $*" >&2
	exit 1
}

checksum() {
	sha256sum <"$1" | cut -d ' ' -f 1
}

# copy_files LIST FROM TO: copies what is in the folder FROM to TO, whose parent
# exists. A file that is there already is somebody else's, and stays.
copy_files() {
	mkdir -p "$state"
	(cd "$2" && find .) | LC_ALL=C sort | while IFS= read -r name; do
		path=$3${name#.}
		if [ -d "$2/$name" ]; then
			[ ! -d "$root$path/" ] || continue
			mkdir "$root$path"
			printf '%s\n' "$path" >>"$state/folders"
		elif [ -e "$root$path" ] || [ -L "$root$path" ]; then
			echo "Keeping $root$path, which is not vinka-display's copy" >&2
		else
			printf '%s %s\n' "$(checksum "$2/$name")" "$path" >>"$state/$1.list"
			cp "$2/$name" "$root$path" || {
				rm -f "$root$path"
				die "cannot write $root$path"
			}
		fi
	done
}

# remove_files LIST: undoes copy_files, but for the files changed since.
remove_files() {
	[ -e "$state/$1.list" ] || return 0
	while read -r sum path; do
		if [ ! -e "$root$path" ]; then
			continue
		elif [ "$(checksum "$root$path")" = "$sum" ]; then
			rm -f "$root$path"
		else
			echo "Keeping $root$path, which was changed" >&2
		fi
	done <"$state/$1.list"
	rm "$state/$1.list"
}

# Removes the folders that copy_files made, where they are empty now.
prune_folders() {
	[ -e "$state/folders" ] || return 0
	LC_ALL=C sort -ru "$state/folders" | while IFS= read -r path; do
		rmdir "$root$path" 2>/dev/null || [ ! -d "$root$path" ] || printf '%s\n' "$path"
	done >"$state/folders.new"
	mv "$state/folders.new" "$state/folders"
}
