# Reads lines of "BUILD NAME VALUE", and keeps the least value of each for a table.

!(($1 " " $2) in best) || $3 < best[$1 " " $2] { best[$1 " " $2] = $3 }

function duration(seconds) { return seconds < 1 ? sprintf("%.3g ms", seconds * 1000) : sprintf("%.3g s", seconds) }
