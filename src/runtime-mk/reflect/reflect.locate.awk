# Gives each entry on stdin the file and line of its rule. make knows only where a recipe starts, and
# nothing of a rule without one, so this looks at the text of ENVIRON["makefiles"], a path a line.

BEGIN {
  FS = OFS = "\037"
  count = split(ENVIRON["makefiles"], paths, "\n")
  for (p = 1; p <= count; p++) scan(paths[p], source_of(paths[p]))
}

{
  $4 = source_of($4)
  if (($4, $5) in statement) $5 = statement[$4, $5]
  else if ($4 == "" && $1 in file_of) { $4 = file_of[$1]; $5 = line_of[$1] }
  print
}

# See program/staged.mk for how compiled units are named.
function source_of(path,    units) {
  units = ENVIRON["units"] "/ "
  if (index(path, units) == 1) return substr(path, length(units) + 1)
  sub(/^ /, "", path)
  return path
}

function scan(path, source,    text, more, number, first, depth, start) {
  while ((getline text <path) > 0) {
    first = ++number
    while (text ~ /\\$/ && (getline more <path) > 0) { text = substr(text, 1, length(text) - 1) " " more; number++ }
    if (text ~ /^ *((export|override) +)*define /) { if (!depth++) note_define(text, source, first) }
    else if (depth) depth -= text ~ /^ *endef/
    else if (text !~ /^(\t| *(#|$|(ifn?(eq|def)|else|endif)([ (]|$)))/) note_rule(text, source, start = first)
    if (start) while (first <= number) statement[source, first++] = start
  }
  close(path)
}

# A code object or an inline image is where its text is.
function note_define(text, source, line) {
  sub(/^.*define +(Dockerfile\.)?/, "", text)
  note(text, source, line)
}

# Or else where it is imported.
function note_import(text, source, line) {
  if (!sub(/.*[ ,]namespace=/, "", text) && !sub(/.*([ ,]def=(Dockerfile\.)?|__import__\.[a-z]+, *)/, "", text)) return
  sub(/[ ,)].*/, "", text)
  note(text, source, line)
}

function note_rule(text, source, line) {
  if (text ~ /^\$\(call /) note_import(text, source, line)
  sub(/[;#].*/, "", text)
  if (text !~ /=/ && sub(/:.*/, "", text)) note(text, source, line)
}

function note(names, source, line,    list, n) {
  for (n = split(names, list, " "); n; n--) {
    if (!(list[n] in file_of)) { file_of[list[n]] = source; line_of[list[n]] = line }
  }
}
