# Copies a Dockerfile, declaring the environment's value for each variable in a FROM line. The declarations
# come first, after any parser directives, so that an ARG of the file's own still wins.

{ lines[NR] = $0 }

!start && !/^[ \t]*(#|$)/ { start = NR }

toupper($1) == "FROM" {
  for (rest = $0; match(rest, /\$[{]?[A-Za-z_][A-Za-z0-9_]*/); rest = substr(rest, RSTART + RLENGTH)) {
    name = substr(rest, RSTART, RLENGTH)
    sub(/^\$[{]?/, "", name)
    if (ENVIRON[name] != "") declared = declared "ARG " name "=" word(ENVIRON[name]) "\n"
  }
}

END {
  for (n = 1; n <= NR; n++) printf "%s%s\n", (n == start ? declared : ""), lines[n]
}

# What cannot be part of an image's name is left for Docker to refuse, and never read as Dockerfile text.
function word(value) {
  gsub(/[^A-Za-z0-9_.:\/@-]/, "?", value)
  return value
}
