# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# overlays: faults
# machine: qemu
# cmdline: slub_debug=FZP oops=panic
#
# Everything at once, on two CPUs and with freed memory poisoned; see guest/stress.c.

# shellcheck source=tools/testing/faults.sh
. /testing/faults.sh

test_everything_at_once_on_two_cpus() {
	survive_stress 60 1000 20
}
