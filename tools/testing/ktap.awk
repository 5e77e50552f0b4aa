# SPDX-License-Identifier: GPL-2.0-only
# Turns the KUnit output in a kernel log into one "ok" or "not ok" line a case.

{ sub(/\r$/, ""); sub(/^\[[ 0-9.]*\] /, "") }

/^    # Subtest: / { suite = $3; planned = cases = failed = 0; next }
suite == "" { next }

/^    1\.\.[0-9]+$/ { planned = substr($1, 4); next }

/^    (not )?ok [0-9]+ / {
	cases++
	failed += /^    not /
	sub(/^ +/, "")
	sub(/ [0-9]+ (- )?/, " " suite ".")
	print
	next
}

# The suite's own verdict.
/^(not )?ok [0-9]+ / {
	if (/# SKIP/ && !cases)
		print "ok " suite " " substr($0, index($0, "# SKIP"))
	else if (cases != planned || /^not / && !failed)
		print "not ok " suite " # " cases " of " planned " cases ran"
	suite = ""
	next
}

!/^ *(ok |KTAP |# Subtest|# module)/ { print "# " $0 }

END {
	if (suite != "")
		print "not ok " suite " # did not finish"
}
