# Gives each of the program's entries on stdin the file and line of its rule, and a comment for its doc if it has no
# `@#` lines. make knows only where a recipe starts, nothing of a rule without one, and no comment, so this looks at
# the text of ENVIRON["makefiles"], a path a line. src/tooling/docs.ts reads comments by the same rules.

BEGIN {
  FS = OFS = "\037"
  count = split(ENVIRON["makefiles"], paths, "\n")
  for (p = 1; p <= count; p++) scan(paths[p], source_of(paths[p]))
}

$2 != "own" { print; next }

{
  # An import's doc only says what kind of thing it is.
  wants_doc = NF < 8 || $4 == ""
  $4 = source_of($4)
  if (($4, $5) in statement) $5 = statement[$4, $5]
  else if ($4 == "" && $1 in file_of) { $4 = file_of[$1]; $5 = line_of[$1] }
  doc = $1 in beside ? beside[$1] : $1 in above ? above[$1] : doc_at[$4, $5]
  if (wants_doc && doc != "") print $1, $2, $3, $4, $5, $6, $7 doc
  else print
}

# See program/staged.mk for how compiled units are named.
function source_of(path,    units) {
  units = ENVIRON["units"] "/ "
  if (index(path, units) == 1) return substr(path, length(units) + 1)
  sub(/^ /, "", path)
  return path
}

function scan(path, source,    text, more, number, first, depth, start) {
  comment = ""
  while ((getline text <path) > 0) {
    first = ++number
    while (text ~ /\\$/ && (getline more <path) > 0) { text = substr(text, 1, length(text) - 1) " " more; number++ }
    if (text ~ /^ *((export|override) +)*define /) { if (!depth++) note_define(text, source, first) }
    else if (depth) depth -= text ~ /^ *endef/
    else if (text ~ /^ *#/) note_comment(text)
    else if (text ~ /^\$\(eval \$\(value cmk\.hoisted\./) is_hoisted = 1
    else if (text !~ /^(\t| *($|(ifn?(eq|def)|else|endif)([ (]|$)))/) note_rule(text, source, start = first)
    else if (!is_hoisted) comment = ""
    if (start) while (first <= number) statement[source, first++] = start
  }
  close(path)
}

# A code object or an inline image is where its text is.
function note_define(text, source, line) {
  sub(/^.*define +(Dockerfile\.)?/, "", text)
  note(text, source, line)
  comment = ""
}

# Or else where it is imported.
function note_import(text, source, line) {
  if (!sub(/.*[ ,]namespace=/, "", text) && !sub(/.*([ ,]def=(Dockerfile\.)?|__import__\.[a-z]+, *)/, "", text)) return
  sub(/[ ,)].*/, "", text)
  note(text, source, line)
}

# Gathers the comment above a statement. A shebang, a hint to the compiler, a ruler and the runtime's end are no part of it.
function note_comment(text) {
  if (text ~ /^#!|:::|^# End of compose\.mk\./) comment = ""
  else if (text ~ /^[ #=*_~-]*$/ && (comment == "" || text !~ /^ *# *$/)) return
  else { sub(/^ *#+ ?/, "", text); sub(/[ \t\r]+$/, "", text); comment = comment OFS text }
}

# The `## text` after the prerequisites. A compiled unit has lost that of a decorated rule.
function remark_of(text, source, line) {
  if (text ~ /; \$\(call cmk\.source,/) text = line_at(source, line)
  if (!sub(/^([^#;]*[^#;\\])?##+[ \t]*/, "", text)) return ""
  sub(/[ \t\r]+$/, "", text)
  return text == "" ? "" : OFS text
}

function line_at(source, line,    text, number, whole) {
  source = (source ~ /^\// ? "" : "./") source
  while ((getline text <source) > 0) {
    if (++number < line) continue
    whole = whole text
    if (!sub(/\\\r?$/, " ", whole)) break
  }
  close(source)
  return whole
}

# A compiled block leaves one line where it starts, and its rule or import where it ends.
function note_rule(text, source, line) {
  if (text ~ /^\.PHONY *:/) return
  remark = remark_of(text, source, line)
  doc_at[source, line] = remark != "" ? remark : comment
  if (text ~ /^\$\(call /) note_import(text, source, line)
  sub(/[;#].*/, "", text)
  if (text !~ /=/ && sub(/:.*/, "", text)) note(text, source, line)
  comment = remark = is_hoisted = ""
}

function note(names, source, line,    list, n) {
  for (n = split(names, list, " "); n; n--) {
    if (!(list[n] in file_of)) { file_of[list[n]] = source; line_of[list[n]] = line }
    if (remark != "" && !(list[n] in beside)) beside[list[n]] = remark
    if (comment != "" && !(list[n] in above)) above[list[n]] = comment
  }
}
