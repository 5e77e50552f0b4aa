# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: git device-tree-compiler cpp linux-libc-dev
#
# What a release offered still works, and what its users stored still opens.
# The release is built from git's history and put through the scripts of
# ../released/. Every fact that they print there, they must print today.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"
# shellcheck source=tools/testing/host-lib/flatten.sh
. "$top/tools/testing/host-lib/flatten.sh"

release=553c4c4
scripts=$top/tools/testing/released
old=$build/released/$release

if ! git -C "$top" cat-file -e "$release^{commit}" 2>/dev/null; then
	echo "ok released # SKIP this copy lacks the commit $release; it needs a full clone"
	exit
fi

if [ ! -e "$old/unpacked" ]; then
	mkdir -p "$old"
	git -C "$top" archive $release | tar -x -C "$old"
	touch "$old/unpacked"
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit
KERNEL=$("$sim/kernel" uml)
export KERNEL
dtc -q -@ -o board.dtb "$sim/board.dts"

# compile TREE FOLDER: the overlays of the release's names, and the user's
compile() {
	local names file

	mapfile -t names < <(basename -a "$old"/overlays/*.dtso)
	quietly make -C "$1/overlays" O="$scratch/$2" KDIR="$KSRC" \
		SOURCES="${names[*]} $(echo "$scripts"/*.dtso)"
	mkdir "$2.flat"
	for file in "$2"/*.dtbo; do
		fdtoverlay -i board.dtb -o merged.dtb "$file"
		flatten board.dtb merged.dtb "$2.flat/${file##*/}"
	done
}

# guest TREE SCRIPT [OPTION]...
guest() {
	local output

	output=$("$1/tools/sim/vm" --timeout 600 --add "$top/tools/testing/guest-lib/facts.sh:/testing/guest-lib/facts.sh" \
		"${@:3}" "$scripts/$2.sh" </dev/null) ||
		die "$2.sh failed in $1, after: $(tail -n 5 <<<"$output")"
	echo "$output"
}

# still OLD NEW: the file NEW has every line of the file OLD
still() {
	[ -s "$1" ] || die "the release printed nothing"
	! comm -23 <(sort -u "$1") <(sort -u "$2") | sed 's/^/lost: /' | grep .
}

# kept FUNCTION: it prints facts about the tree that it is given
kept() {
	"$1" "$old" >"$1.old"
	"$1" "$top" >"$1.new"
	still "$1.old" "$1.new"
}

stored_overlays() {
	compile "$old" old-dtbo
	guest "$old" displays --add old-dtbo.flat:/stored >displays.old
	guest "$top" displays --add old-dtbo.flat:/stored >displays.new
	still displays.old displays.new
}

overlays_and_includes() {
	compile "$top" new-dtbo
	guest "$top" displays --add new-dtbo.flat:/stored >displays.new
	still displays.old displays.new
}

parameters() {
	local file folder='new-dtbo'

	[ "$1" != "$old" ] || folder='old-dtbo'
	for file in "$folder"/*.dtbo; do
		fdtget -p "$file" /__overrides__ | sed "s/^/${file##*/} /"
	done
}

# The release saves files, as lines that begin with "stored", and both open them.
stored_files() {
	local options=(--overlay old-dtbo/vk16k33.dtbo --overlay old-dtbo/vk1638-led-key.dtbo)
	local name data

	mkdir stored
	guest "$old" save "${options[@]}" >saved
	while read -r _ name data; do
		base64 -d <<<"$data" >"stored/$name"
	done < <(grep '^stored ' saved)
	guest "$old" open "${options[@]}" --add stored >open.old
	guest "$top" open "${options[@]}" --add stored >open.new
	still open.old open.new
}

commands() {
	guest "$1" commands --overlay vk16k33
}

modules() {
	local file

	while read -r file; do
		modinfo -F alias "$file" | sed "s/^/${file##*/} /"
		echo "${file##*/}"
	done < <(find "$1/build/guest/${KERNEL##*/}/drivers" -name '*.ko' ! -path '*/tests/*')
}

make_targets() {
	make -s -C "$1" help | awk '{ print $2 }'
}

test_names() {
	find "$1"/tools/testing/{e2e,host,kernels} -name '*.sh' -printf '%f\n'
}

check stored_overlays
check overlays_and_includes
check stored_files
for facts in parameters commands modules make_targets test_names; do
	check $facts kept $facts
done
