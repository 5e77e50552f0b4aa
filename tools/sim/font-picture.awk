# SPDX-License-Identifier: GPL-2.0-only
# Draws font-picture's lines as SVG. They are "7 NAME" or "14 NAME" and the bytes
# of a map, or "matrix CAPTION" and eight rows.

BEGIN {
	COLUMNS = 32
	WIDTH = 28
	HEIGHT = 48
	# The two ends of each segment, in the order of its bits
	split("2,0,14,0 16,2,16,12 16,16,16,26 2,28,14,28 0,16,0,26 0,2,0,12 2,14,14,14", seg7)
	split("2,0,14,0 16,2,16,12 16,16,16,26 2,28,14,28 0,16,0,26 0,2,0,12 2,14,7,14 " \
	      "9,14,14,14 3,4,6,11 8,3,8,11 13,4,10,11 6,17,3,24 8,17,8,25 10,17,13,24", seg14)
	top = -HEIGHT
}

function has_bit(number, bit) {
	return int(number / 2 ^ bit) % 2
}

function section(title) {
	top += HEIGHT + 30
	texts = texts sprintf("<text x=\"8\" y=\"%d\" class=\"title\">%s</text>\n", top - 12, title)
	column = 0
}

# Moves x and top on to the next glyph
function cell(caption) {
	if (column == COLUMNS) {
		column = 0
		top += HEIGHT
	}
	x = 10 + WIDTH * column++
	sub(/&/, "\\&amp;", caption)
	sub(/</, "\\&lt;", caption)
	texts = texts sprintf("<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x + 8, top + 41,
			      length(caption) > 4 && caption !~ /&/ ? " class=\"word\"" : "", caption)
}

function segments(shapes, count, bits,    i, end) {
	for (i = 1; i <= count; i++) {
		split(shapes[i], end, ",")
		if (has_bit(bits, i - 1))
			lines = lines sprintf("M%d %dL%d %d", x + end[1], top + end[2],
					      x + end[3], top + end[4])
	}
	lines = lines "\n"
}

$1 == 7 || $1 == 14 {
	section($1 " segments" ($1 == 7 ? ", " $2 : ""))
	for (c = 33; c < 127; c++) {
		cell(sprintf("%c", c))
		if ($1 == 7)
			segments(seg7, 7, $(3 + c))
		else
			segments(seg14, 14, 256 * $(3 + 2 * c) + $(4 + 2 * c))
	}
}

$1 == "matrix" {
	if (!glyphs++)
		section("Matrix")
	cell($2)
	for (row = 0; row < 8; row++)
		for (bit = 0; bit < 8; bit++)
			if (has_bit($(3 + row), bit))
				dots = dots sprintf("M%d %dh.1", x + 4 * bit, top + 4 * row)
	dots = dots "\n"
}

END {
	print "<!-- SPDX-License-Identifier: GPL-2.0-only -->"
	printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\">\n",
	       COLUMNS * WIDTH + 10, top + HEIGHT
	print "<style>text { font: 10px sans-serif; fill: #bbb; text-anchor: middle }"
	print ".title { font-size: 14px; text-anchor: start } .word { font-size: 7px }"
	print "path { stroke: #f53; stroke-linecap: round }</style>"
	print "<rect width=\"100%\" height=\"100%\" fill=\"#111\"/>"
	printf "<path stroke-width=\"2.2\" d=\"%s\"/>\n", lines
	printf "<path stroke-width=\"3.6\" d=\"%s\"/>\n%s</svg>\n", dots, texts
}
