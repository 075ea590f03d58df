# Writes the lines as a JSON array of strings. A loop over json::quote would be a hundred times slower.

BEGIN {
  for (code = 1; code < 32; code++) escape[sprintf("%c", code)] = sprintf("\\u%04x", code)
  escape["\t"] = "\\t"
  printf "["
}

{
  rest = $0
  gsub(/[\\"]/, "\\\\&", rest)
  printf "%s\"", (NR > 1 ? "," : "")
  while (match(rest, /[\001-\037]/)) {
    printf "%s%s", substr(rest, 1, RSTART - 1), escape[substr(rest, RSTART, 1)]
    rest = substr(rest, RSTART + 1)
  }
  printf "%s\"", rest
}

END { print "]" }
