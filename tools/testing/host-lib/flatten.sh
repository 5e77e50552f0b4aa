# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A running kernel cannot apply an overlay's fragments to each other, as a boot
# loader does. So tests merge it here, and make a plain overlay of the result.

# added_node BOARD.dtb MERGED.dtb: the path of the display on I2C 1, or of its GPIO host
added_node() {
	local parent

	for parent in /i2c-1/ /; do
		comm -13 <(fdtget -l "$1" $parent | sort) <(fdtget -l "$2" $parent | sort) |
			sed "s|^|$parent|"
	done
}

# flatten BOARD.dtb MERGED.dtb OUT.dtbo: of a node that refers to nothing but &gpio
flatten() {
	local path

	path=$(added_node "$1" "$2")
	{
		echo "/dts-v1/; /plugin/; &{$(dirname "$path")} {"
		dtc -q "$2" | awk -v node="${path##*/}" '$1 == node && $2 == "{" || depth {
			print; depth += gsub(/[{]/, "") - gsub(/[}]/, "") }' |
			sed -E '/\tphandle = /d; s/((gpios|-parent) = <)0x[0-9a-f]+/\1\&gpio/'
		echo '};'
	} | dtc -q -O dtb -o "$3"
}
