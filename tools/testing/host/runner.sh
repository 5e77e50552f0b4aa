# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# machine: uml
# packages: procps
#
# The runner and the harness let no kind of failure pass.

# shellcheck source=tools/testing/host.sh
. "$(dirname "$0")/../host.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch"/{e2e,host}

# judged FILE STATUS TEXT...: runs standard input as that test file.
judged() {
	cat >"$scratch/$1.sh"
	contains "$(TESTING=$scratch LOGS=$scratch/logs exits "$2" tools/testing/run -v "$1")" "${@:3}"
}

each_function_gets_its_verdict() {
	judged e2e/verdicts 1 $'\n2 passed, 3 failed, 1 skipped' 'not ok test_assertion' \
		'not ok test_warning' 'not ok test_violation' '  ok test_skip # SKIP the reason' \
		'  ok test_first' '  ok test_last' <<-'EOF'
		# overlays: vk16k33
		# modules: none
		test_first() { true; }
		test_assertion() { assert_eq 1 2; }
		test_skip() { skip the reason; }
		test_warning() { echo 'WARNING: from a test' >/dev/kmsg; }
		test_violation() { i2ctransfer -y 1 r9@0x70; i2cset -y 1 0x70 0xd9; true; }
		test_last() { true; }
	EOF
}

a_warning_cannot_be_cleared_away() {
	judged e2e/cleared 1 'the kernel warned' '1 failed' <<-'EOF'
		test_it() { echo 'BUG: from a test' >/dev/kmsg; dmesg -c >/dev/null; }
	EOF
}

# rcu_report KERNEL FILE: what is held against a kernel that logs this
rcu_report() {
	printf '%s\n' 'WARNING: suspicious RCU usage' "$1" ----- \
		"$2:860 suspicious rcu_dereference_check() usage!" '' 'Call Trace:' "${@:3}" |
		"$sim/guest/kernel-warnings" | paste -sd ' '
}

only_the_known_report_is_excused() {
	local report='WARNING: suspicious RCU usage Call Trace:' clean='6.1.195 #1 Not tainted'

	[ -z "$(rcu_report "$clean" lib/maple_tree.c)" ]
	[ "$(rcu_report "$clean" lib/maple_tree.c 'Call Trace:')" = 'Call Trace:' ]
	[ "$(rcu_report "$clean" drivers/leds/led-triggers.c)" = "$report" ]
	[ "$(rcu_report '6.1.195 #1 Tainted: G O' lib/maple_tree.c)" = "$report" ]
	[ "$(rcu_report '6.12.1 #1 Not tainted' lib/maple_tree.c)" = "$report" ]
}

a_crash_fails_what_is_left() {
	judged e2e/crash 1 'the guest crashed' $'\n0 passed, 2 failed' <<-'EOF'
		test_crash() { poweroff -f; }
		test_left() { true; }
	EOF
}

# no_guest_is_left WORD: of those with that word on their command line
no_guest_is_left() {
	local tries=100

	while pgrep -f "$1" >/dev/null; do
		[ $((tries--)) != 0 ] || { pkill -KILL -f "$1"; die "a guest's process runs on"; }
		sleep 0.1
	done
}

a_hang_is_ended() {
	judged e2e/hang 1 'the guest hung' $'\n0 passed, 1 failed' <<-EOF
		# timeout: 3
		# cmdline: mark=$scratch/hang
		test_hang() { while :; do :; done; }
	EOF
	no_guest_is_left "mark=$scratch/hang"
}

an_interrupted_guest_is_ended() {
	local line

	exec < <(exec "$sim/vm" --cmdline "mark=$scratch/interrupted" \
		<(echo 'echo running; sleep 1; while :; do :; done'))
	read -r line
	[ "$line" = running ]
	kill $!
	no_guest_is_left "mark=$scratch/interrupted"
}

a_host_test_must_end_well() {
	judged host/status 1 $'\n1 passed, 1 failed' <<<'echo ok first; exit 3'
	judged host/silent 1 $'\n0 passed, 1 failed' <<<'true'
	judged host/good 0 $'\n1 passed, 0 failed' <<<'echo ok first'
	contains "$(exits 2 tools/testing/run nonesuch)" "no test is named 'nonesuch'"
}

a_name_needs_no_subject() {
	local name

	mkdir "$scratch"/{e2e,host}/subject
	echo 'test_it() { true; }' >"$scratch/e2e/subject/two.sh"
	echo 'echo ok it' >"$scratch/host/subject/one.sh"
	export TESTING=$scratch LOGS=$scratch/logs
	for name in one host/one tools/testing/host/one.sh host/subject host/subject/one.sh 'on*'; do
		contains "$(exits 0 tools/testing/run "$name")" 'host/one (' $'\n1 passed'
	done
	contains "$(exits 0 tools/testing/run subject)" 'e2e/two (' $'\n1 passed'
}

options_must_suit_the_machine() {
	contains "$(exits 2 "$sim/vm" --machine vax /dev/null)" 'not uml, qemu, pc or raspi'
	contains "$(exits 2 "$sim/vm" --machine pc --overlay vk16k33 /dev/null)" 'no device tree'
	contains "$(exits 2 "$sim/vm" --trace "$scratch/trace" /dev/null)" 'needs --machine raspi'
}

a_pc_lets_no_failure_pass() {
	judged e2e/pc 1 $'\n1 passed, 2 failed' 'not ok test_warning' 'unknown command d9' \
		'not ok test_violation' '  ok test_last' <<-'EOF'
		# machine: pc
		. /testing/guest-lib/adapters.sh
		test_warning() { echo 'WARNING: from a test' >/dev/kmsg; }
		test_violation() { attach cp2112; i2ctransfer -fy "${bus##*-}" w1@0x70 0xd9; }
		test_last() { true; }
	EOF
}

kunit_is_counted_by_case() {
	diff <(awk -f tools/testing/ktap.awk <<-'EOF' | grep -v '^#'
		    # Subtest: a
		    1..3
		    ok 1 good
		        ok 1 parameter
		    not ok 2 - bad
		    ok 3 other # SKIP why
		not ok 1 a
		    # Subtest: short
		    1..2
		    ok 1 good
		ok 2 short
		    # Subtest: cut
		    1..1
	EOF
	) - <<-'EOF'
		ok a.good
		not ok a.bad
		ok a.other # SKIP why
		ok short.good
		not ok short # 1 of 2 cases ran
		not ok cut # did not finish
	EOF
}

missing_headers_are_named() {
	contains "$(exits 2 make KDIR=/nonesuch)" 'no kernel headers in /nonesuch' \
		"apt install linux-headers-$(uname -r)"
}

check each_function_gets_its_verdict
check a_warning_cannot_be_cleared_away
check only_the_known_report_is_excused
check a_crash_fails_what_is_left
check a_hang_is_ended
check an_interrupted_guest_is_ended
check a_host_test_must_end_well
check a_name_needs_no_subject
check options_must_suit_the_machine
check a_pc_lets_no_failure_pass
check kunit_is_counted_by_case
check missing_headers_are_named
