# Lays out help. The input is sections: a line `<US>FORM<US>TITLE`, then entries as reflect.merge.awk writes them.
#   list   names beside the first lines of their docs, and where they run
#   docs   names above their whole docs
#   words  names alone, run together
#   note   only the title
# ENVIRON["columns"] is the width to wrap at, 0 for none, and ENVIRON["colours"] turns colour on.

BEGIN {
  FS = "\037"
  columns = ENVIRON["columns"] + 0
  indent = columns && columns < 60 ? "  " : "    "
  LONGEST_ALIGNED = 40
  NARROWEST_DOC = 28
  if (ENVIRON["colours"]) { BOLD = "\033[1m"; DOC = "\033[34m"; CODE = "\033[36m"; DIM = "\033[2m"; PLAIN = "\033[0m" }
}

$1 == "" { end_section(); start_section($2, $3); next }
form == "list" { names[++count] = $1; summaries[count] = summary() }
form == "words" { words = words (words == "" ? "" : "  ") $1 }
form == "docs" { whole_doc() }
END { end_section() }

function start_section(new_form, title) {
  form = new_form
  if (sections++) print ""
  if (title != "") paragraph("", "", title, form == "note" ? DIM : BOLD)
}

function end_section() {
  if (count) list()
  if (words != "") paragraph(indent, indent, words, "")
  count = 0
  words = ""
}

function summary(    field, place) {
  if ($7 != "") place = "[in " $7 "]"
  for (field = 8; field <= NF; field++) if ($field ~ /[^ \t]/) return $field (place == "" ? "" : " " place)
  return place ""
}

# A name too long for the column has its doc on the next line. On a narrow terminal, all do.
function list(    i, size, widest, limit, margin, head) {
  limit = columns - length(indent) - NARROWEST_DOC - 3
  if (!columns || limit > LONGEST_ALIGNED) limit = LONGEST_ALIGNED
  for (i = 1; i <= count; i++) {
    size = width(names[i])
    if (summaries[i] != "" && size <= limit && size > widest) widest = size
  }
  margin = indent spaces(limit < 12 || !widest ? 2 : widest + 1)
  for (i = 1; i <= count; i++) {
    head = indent names[i]
    if (summaries[i] == "") { print head; continue }
    if (columns && width(head) >= length(margin)) { print head; head = "" }
    head = head spaces(length(margin) - width(head) > 0 ? length(margin) - width(head) : 1)
    paragraph(head DOC "# " PLAIN, margin "  ", summaries[i], DOC)
  }
}

# Aliases are shown together, once, and so is a target with the macro of its name.
function whole_doc(    doc, key, title, field, margin) {
  for (field = 8; field <= NF; field++) doc = doc FS $field
  key = $3
  gsub(/\/%/, "", key)
  if ((key, doc, $3) in shown || $2 == "macro" && (key, doc) in shown) return
  shown[key, doc] = shown[key, doc, $3] = 1
  if (docs++) print ""
  title = $3
  if ($2 != "own") gsub(/ /, ", ", title)
  paragraph("", "  ", title ($2 == "macro" ? " (macro)" : $6 != "" ? ": " $6 : ""), BOLD)
  if ($7 != "") print indent DIM "Runs in " $7 "." PLAIN
  if (doc == "") print indent DIM "No doc. A comment above the rule would give it one." PLAIN
  for (field = 8; field <= NF; field++) {
    match($field, /^ */)
    margin = indent spaces(RLENGTH)
    if ($field == "") print ""; else paragraph(margin, margin, substr($field, length(margin) - length(indent) + 1), "")
  }
}

# Prints the text after `head`, wrapped at spaces, with `margin` before each further line.
function paragraph(head, margin, text, style,    room, line, word) {
  room = columns - width(head)
  in_code = 0
  while (match(text, /[^ ]+/)) {
    word = substr(text, 1, RSTART + RLENGTH - 1)
    text = substr(text, RSTART + RLENGTH)
    if (columns && line != "" && width(line word) > room) {
      print head paint(line, style)
      head = margin
      room = columns - width(head)
      line = ""
      sub(/^ +/, "", word)
    }
    line = line word
  }
  print head paint(line, style)
}

# Text in backticks stands out. `in_code` carries that over a line break.
function paint(text, style,    parts, count, i, painted) {
  if (!PLAIN) return text
  count = split(text, parts, "`")
  painted = (in_code ? CODE : style) parts[1]
  for (i = 2; i <= count; i++) {
    in_code = !in_code
    painted = painted (in_code ? PLAIN CODE "`" : "`" PLAIN style) parts[i]
  }
  return painted PLAIN
}

# In characters, without colours.
function width(text) {
  gsub("\033\\[[0-9]*m|[\200-\277]", "", text)
  return length(text)
}

function spaces(n,    text) {
  while (n-- > 0) text = text " "
  return text ""
}
