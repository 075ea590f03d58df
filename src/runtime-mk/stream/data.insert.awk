# Adds a member or an item to each value of indented JSON, where the indent tells the depth.
# A member takes the place of one with the same key. Fails on a value that is not in ENVIRON["brackets"].

BEGIN {
  opener = substr(ENVIRON["brackets"], 1, 1)
  closer = substr(ENVIRON["brackets"], 2, 1)
  prefix = ENVIRON["prefix"]
  added = prefix ENVIRON["string"]
}

$0 == opener closer { print opener added closer; next }
$0 == opener { print; placed = 0; next }
$0 == closer { print (placed ? "" : "," added) closer; next }
/^[^ ]/ { exit 1 }

prefix != "" && index($0, "  " prefix) == 1 { print added; placed = replacing = 1 }
!replacing { print }

# The old value ends on a line of the top level that opens nothing.
replacing && /^  [^ ]/ && !/[[{]$/ { replacing = 0; if (/,$/) print "," }
