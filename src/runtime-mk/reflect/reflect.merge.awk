# Joins the records of reflect.rules.awk with the runtime's catalog, which follows them. Writes, for each name:
#   NAME ORIGIN ALIASES DOC_LINE...
# ORIGIN is own, service, imported, runtime or macro. Where names clash, the one that make would run is kept.

BEGIN { FS = OFS = "\037" }

$1 == "providers" { provider_count = split($2, providers, " ") }
$1 == "services" { for (n = split($2, list, " "); n; n--) service[list[n]] }
$1 == "rule" { write($2, "own", "", fields_from(6)) }
$1 == "macro" { for (n = split($2, list, " "); n; n--) print list[n], "macro", $2 fields_from(3) }
$1 == "target" { aliases[++entries] = $2; docs[entries] = fields_from(3) }

END {
  for (p = 1; p <= provider_count; p++) {
    match(providers[p], /\.[^.]*$/)
    provide(substr(providers[p], 1, RSTART - 1), "<" substr(providers[p], RSTART + 1) ">")
  }
  for (e = 1; e <= entries; e++) {
    if (aliases[e] !~ /^</) for (n = split(aliases[e], list, " "); n; n--) write(list[n], "runtime", aliases[e], docs[e])
  }
}

function provide(owner, kind,    e, n, count, list, names) {
  for (e = 1; e <= entries; e++) {
    if (index(aliases[e], kind) != 1) continue
    count = split(aliases[e], list, " ")
    names = ""
    for (n = 1; n <= count; n++) names = names (n > 1 ? " " : "") (list[n] = owner substr(list[n], length(kind) + 1))
    for (n = 1; n <= count; n++) write(list[n], list[n] == owner ? origin_of(owner, kind) : "imported", names, docs[e])
  }
}

# A program names its code objects and images itself, so they count as its own.
function origin_of(owner, kind) {
  return kind == "<code>" || kind == "<image>" ? "own" : owner in service ? "service" : "imported"
}

function write(name, origin, names, doc) {
  if (!(name in written)) print name, origin, names doc
  written[name]
}

function fields_from(first,    text) {
  for (; first <= NF; first++) text = text OFS $first
  return text
}
