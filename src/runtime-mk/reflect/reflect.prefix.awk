# Reads the program's entries, and then for each sub-project a line `<US>DIR` and its entries. Writes them all, named
# as the program knows them.

BEGIN { FS = OFS = "\037" }

$1 == "" { folder = $2 "/"; is_folder[folder "%"] = 1; next }

folder == "" {
  entries[++count] = $0
  if ($2 == "own") taken[$1] = 1
  next
}

$2 ~ /^(own|imported)$/ && $1 !~ /^(\.|%$)/ && !((folder $1) in taken) {
  $1 = folder $1
  gsub(/[^ ]+/, folder "&", $3)
  gsub(/[^ |]+/, folder "&", $6)
  if ($4 ~ /^[^\/]/) $4 = folder $4
  print
}

END {
  for (i = 1; i <= count; i++) {
    $0 = entries[i]
    if (!($1 in is_folder && $2 == "imported")) print
  }
}
