# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Usage: beside-the-peer.sh FILE
#
# Runs the tests of /testing/FILE in the arm64 guest, with the peer's modules loaded.

modprobe matrix-keymap && insmod /peer/line-display.ko && insmod /peer/ht16k33.ko || exit

# What the boot left to do would count. The last of it is idle workers, which end
# after five minutes.
sleep 400

grep -o '^test_[a-z0-9_]*' "/testing/$1" | xargs harness "/testing/$1"
