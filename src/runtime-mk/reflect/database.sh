# What a program holds, as make itself sees it. Nothing here runs a recipe.

# Prints the records of reflect.rules.awk.
reflect::database() (
  local scratch status=0
  temp::private scratch || exit
  LC_ALL=C program::make -pq cmk.reflect </dev/null >"$scratch/database" 2>"$scratch/errors" || status=$?
  # Under -q, 1 only says that something is out of date.
  ((status < 2)) && grep -q '^<cmk>' "$scratch/database" || { cat "$scratch/errors" >&2 && exit 2; }
  reflect::rules <"$scratch/database"
)

# Prints the records of reflect.merge.awk, sorted by name.
reflect::entries() {
  local database
  database=$(reflect::database) || return
  { printf '%s\n' "$database" && catalog::print | tr '\t' '\037'; } | reflect::merge | LC_ALL=C sort
}

# reflect::names ORIGINS PREFIX: the visible names of those origins (a regular expression) with that prefix.
reflect::names() {
  reflect::entries | origins="^($1)\$" prefix=$2 LC_ALL=C awk -F '\037' '
    $2 ~ ENVIRON["origins"] && !/^\./ && index("^" $1, "^" ENVIRON["prefix"]) == 1 { print $1 }'
}

# reflect::targets [PREFIX]: the program's own, sorted, one a line.
reflect::targets() {
  reflect::names own "${1-}"
}

# reflect::all_targets [PREFIX]: with the imported ones and the runtime's.
reflect::all_targets() {
  reflect::names 'own|service|imported|runtime' "${1-}"
}

# reflect::can_make TARGET: whether it is a file or some rule fits it. Its prerequisites are not looked at.
reflect::can_make() {
  local entries name origin
  [[ ! -e $1 ]] || return 0
  entries=$(reflect::entries | cut -d $'\037' -f 1,2) || return
  while IFS=$'\037' read -r name origin; do
    [[ $origin != macro ]] || continue
    [[ $name != "${1#./}" && $name != .DEFAULT ]] || return 0
    [[ $name != *%* || $1 != "${name%%\%*}"?*"${name#*%}" ]] || return 0
  done <<<"$entries"
  return 1
}
