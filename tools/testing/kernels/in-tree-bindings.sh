# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# packages: dt-schema yamllint
# timeout: 3600
#
# The bindings pass the kernel's own check, in a kernel tree.

# shellcheck source=tools/testing/host-lib/small-kernel.sh
. "$(dirname "$0")/../host-lib/small-kernel.sh"

# Debian 12's dt-schema is too old for the kernels after 6.1. A newer one needs a
# newer Python and C library, so it comes with all that it depends on.
unpack_dt_schema() {
	local debian=("$sim/debian" forky amd64) lib=$PWD/usr/lib/x86_64-linux-gnu
	local packages tool

	packages=$("${debian[@]}" apt-get -s --no-install-recommends install dt-schema |
		awk '$1 == "Inst" { print $2 }')
	# shellcheck disable=SC2086
	"${debian[@]}" unpack . $packages
	cat >python <<-EOF
		#!/bin/sh
		PYTHONHOME='$PWD/usr' exec '$lib/ld-linux-x86-64.so.2' --library-path '$lib' \\
			'$PWD/usr/bin/python3' "\$@"
	EOF
	chmod +x python
	mkdir tools
	for tool in usr/bin/dt-*; do
		sed "1c #!$PWD/python" "$tool" >"tools/${tool##*/}"
	done
	chmod +x tools/*
}

dt_binding_check() {
	# The name is sought in whole paths, so without its comma it would match the cache.
	local out=$build/kernels/bindings-$version files='vinka,' schema output

	rm -rf "$out"
	if [ "$version" != 6.1 ]; then
		schema=$(cached dt-schema-forky unpack_dt_schema)
		PATH=$schema/tools:$PATH
		# Linux 6.1 takes only one name.
		files+=:vendor-prefixes
	fi
	output=$(exits 0 make -C "$tree" O="$out" dt_binding_check DT_SCHEMA_FILES=$files)
	output=${output//"$cache"/} output=${output//"$build"/}
	! grep -iE 'vinka|vendor-prefixes' <<<"$output" | grep -vE '^  (DTEX|DTC)' ||
		die "dt_binding_check complains"
	compgen -G "$out/Documentation/devicetree/bindings/*/vinka,vk16k33.example.dtb"
	! find "$out" -name '*.example.dtb' ! -name 'vinka,*' ! -name 'vendor-*' | grep . ||
		die "other bindings were checked too"
}

check dt_binding_check
