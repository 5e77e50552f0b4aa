# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: python3 binutils
# machine: uml
#
# The manual's recipes, with Debian's Python and triggerhappy. The tests themselves
# are in tools/testing/manual/, and run in the guest.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

file=manual/recipes-page.sh
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
chmod 755 "$root"

# To install triggerhappy would start its daemon on this computer.
install -D -t "$root/usr/sbin" \
	"$(cached triggerhappy "$sim/debian" bookworm amd64 unpack . triggerhappy)/usr/sbin/thd"
install -D /usr/bin/python3 "$root/usr/bin/python3"
python=$(basename "$(realpath /usr/bin/python3)")
mkdir -p "$root/usr/lib/$python/lib-dynload"
cp -r "/usr/lib/$python"/{encodings,os.py} "$root/usr/lib/$python"
"$sim/add-libraries" "$root" / "$root"/usr/{sbin/thd,bin/python3}

functions=$(sed -n 's/^\(test_[a-z0-9_]*\)().*/\1/p' "$top/tools/testing/$file" | xargs)
"$sim/vm" --add "$root:/" --overlay jobs --overlay vk16k33-adafruit-bargraph \
	--overlay vk1638-led-key <(echo "harness /testing/$file $functions")
