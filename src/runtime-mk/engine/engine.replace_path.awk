# Replaces ENVIRON["here"] with ENVIRON["there"] where a path ends or goes on with a slash after it.

{
  at = index($0, ENVIRON["here"])
  rest = substr($0, at + length(ENVIRON["here"]))
  print at && rest ~ /^["\/]/ ? ENVIRON["there"] rest : $0
}
