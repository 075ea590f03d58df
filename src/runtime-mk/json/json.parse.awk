# Checks the JSON on stdin and writes it again. On bad input it names the fault on stderr and fails.
# ENVIRON["as"] chooses the form:
#   compact   each value on one line
#   entries   the same, and only if it is UTF-8
#   pretty    indented
#   items     the elements of one array, a line each
#   fields    the members of one object as KEY<tab>VALUE, strings decoded for printf %b, nulls left out

BEGIN { as = ENVIRON["as"]; expect = "value" }

NR == 1 && (index($0, "\377\376") == 1 || index($0, "\376\377") == 1 || has_nul(substr($0, 1, 2))) { fail("it is UTF-16; convert it to UTF-8") }

# Files that were joined may each bring a byte-order mark.
index($0, "\357\273\277") == 1 { $0 = substr($0, 4) }

as == "entries" && !is_utf8($0) { fail("it is not UTF-8") }

# Splitting at quotes keeps a long line linear. No token spans lines.
{
  parts = split($0, part, "\"")
  for (p = 1; p <= parts; p++) {
    bare(part[p])
    if (p++ == parts) break
    text = part[p]
    while (p < parts && match(part[p], /\\+$/) && RLENGTH % 2) text = text "\"" part[++p]
    if (p == parts) fail("a string is not closed")
    string(text)
  }
}

END {
  if (failed) exit 1
  if (depth || !values) fail(depth ? "it ends too early" : "there is no value")
}

function fail(why) {
  print "compose.mk: error: bad JSON" (NR ? " on line " NR : "") ": " why | "cat >&2"
  failed = 1
  exit 1
}

# Some awks cannot hold a NUL, and make an empty string of it.
function has_nul(text,    nul) {
  nul = sprintf("%c", 0)
  return length(nul) && index(text, nul)
}

# Takes out each well-formed sequence. Overlong forms and surrogates are not among them.
function is_utf8(text) {
  gsub("[\302-\337][\200-\277]", ".", text)
  gsub("\340[\240-\277][\200-\277]", ".", text)
  gsub("\355[\200-\237][\200-\277]", ".", text)
  gsub("[\341-\354\356\357][\200-\277][\200-\277]", ".", text)
  gsub("\360[\220-\277][\200-\277][\200-\277]", ".", text)
  gsub("[\361-\363][\200-\277][\200-\277][\200-\277]", ".", text)
  gsub("\364[\200-\217][\200-\277][\200-\277]", ".", text)
  return text !~ "[\200-\377]"
}

function bare(text,    count, word, w) {
  gsub(/[][{}:,]/, " & ", text)
  gsub(/\r/, " ", text)
  count = split(text, word, " ")
  for (w = 1; w <= count; w++) token(word[w])
}

function string(text,    rest) {
  rest = text
  gsub(/\\(["\\\/bfnrt]|u[0-9a-fA-F][0-9a-fA-F][0-9a-fA-F][0-9a-fA-F])/, "", rest)
  if (rest ~ /[\\\001-\037]/) fail("a string holds a control character or a bad escape")
  token("\"" text "\"")
}

function token(t,    first) {
  first = substr(t, 1, 1)
  if (depth && t == closer[depth] && (expect == "more" || fresh)) close_container(t)
  else if (expect == "more" && t == ",") { expect = closer[depth] == "}" ? "key" : "value"; separate(",") }
  else if (expect == "colon" && t == ":") { expect = "value"; if (!split_here()) put(as == "pretty" ? ": " : ":") }
  else if (expect == "key" && first == "\"") { start(); expect = "colon"; if (split_here()) key = t; else put(t) }
  else if (expect != "value") fail("unexpected " t)
  else if (t == "{" || t == "[") open_container(t)
  else if (first == "\"" || t ~ /^(true|false|null|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?)$/) scalar(t)
  else fail("unexpected " t)
}

function split_here() { return depth == 1 && (as == "items" || as == "fields") }

function start() {
  if (fresh) separate("")
  fresh = 0
}

function start_value(t) {
  if (!depth && as == "items" && (values || t != "[")) fail("expected one array")
  if (!depth && as == "fields" && (values || t != "{")) fail("expected one object")
  start()
  if (as == "fields" && depth == 1 && t != "null") printf "%s\t", decode(key)
}

function scalar(t) {
  start_value(t)
  if (as != "fields" || depth > 1) put(t)
  else if (t != "null") printf "%s", t ~ /^"/ ? decode(t) : t
  end_value(as != "fields" || t != "null")
}

function open_container(t) {
  start_value(t)
  closer[++depth] = t == "{" ? "}" : "]"
  expect = t == "{" ? "key" : "value"
  fresh = 1
  if (!split_here()) put(t)
}

function close_container(t,    hidden) {
  hidden = split_here()
  depth--
  if (!fresh) separate("")
  fresh = 0
  if (!hidden) put(t)
  end_value(!hidden)
}

function end_value(shown) {
  expect = depth ? "more" : "value"
  if (!depth) values++
  if (shown && (!depth || split_here())) printf "\n"
}

function separate(comma,    d) {
  if (split_here()) return
  put(comma)
  if (as != "pretty") return
  printf "\n"
  for (d = 0; d < depth; d++) printf "  "
}

function put(text) {
  if (as == "fields") gsub(/\\/, "&&", text)
  printf "%s", text
}

function decode(quoted,    pieces, piece, i, out, code) {
  pieces = split(substr(quoted, 2, length(quoted) - 2), piece, "\\")
  out = piece[1]
  for (i = 2; i <= pieces; i++) {
    if (piece[i] == "") out = out "\\\\" piece[++i]
    else if (piece[i] ~ /^["\/]/) out = out piece[i]
    else if (piece[i] !~ /^u/) out = out "\\" piece[i]
    else {
      code = hex(piece[i])
      if (code >= 55296 && code < 56320 && length(piece[i]) == 5 && piece[i + 1] ~ /^u[dD][c-fC-F]/)
        code = 65536 + (code - 55296) * 1024 + hex(piece[++i]) - 56320
      out = out utf8(code) substr(piece[i], 6)
    }
  }
  return out
}

function hex(escape,    i, code) {
  for (i = 2; i <= 5; i++) code = code * 16 + index("0123456789abcdef", tolower(substr(escape, i, 1))) - 1
  return code
}

function utf8(code,    out, lead, room) {
  if (code < 128) return sprintf("\\0%03o", code)
  lead = 128
  for (room = 64; code >= room; room /= 2) {
    out = sprintf("\\0%03o", 128 + code % 64) out
    code = int(code / 64)
    lead = 128 + lead / 2
  }
  return sprintf("\\0%03o", lead + code) out
}
