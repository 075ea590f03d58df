# Gives each column of CSV a colour. Inside quotes, a comma or a newline is part of the field.

BEGIN { colours = split("36 33 32 35 34", colour, " ") }

{
  if (!quoted) column = 0
  pieces = split($0, piece, ",")
  for (p = 1; p <= pieces; p++) {
    printf "\033[%sm%s", colour[column % colours + 1], piece[p]
    quoted = (quoted + gsub(/"/, "", piece[p])) % 2
    if (p < pieces) printf "%s", quoted ? "," : "\033[0;2m,\033[0m"
    if (!quoted) column++
  }
  print "\033[0m"
}
