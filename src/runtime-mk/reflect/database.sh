# What a program holds, as make itself sees it. Nothing here runs a recipe.

# Prints the records of reflect.rules.awk. Fails, with make's own words, if the program does not load.
reflect::database() (
  local scratch status=0
  temp::private scratch || exit
  LC_ALL=C program::make -pq cmk.reflect </dev/null >"$scratch/database" 2>"$scratch/errors" || status=$?
  # Under -q, 1 only says that something is out of date.
  if ((status > 1)) || ! grep -q '^<cmk>' "$scratch/database"; then
    cat "$scratch/errors" >&2
    exit 2
  fi
  reflect::rules <"$scratch/database"
)

# reflect::entries [DATABASE]: prints the records of reflect.merge.awk, sorted by name.
reflect::entries() {
  local database
  database=${1:-$(reflect::database)} || return
  { printf '%s\n' "$database" && catalog::print | tr '\t' '\037'; } | reflect::merge | LC_ALL=C sort -u
}

# reflect::filter ORIGINS PREFIX: keeps the entries of those origins (a regular expression) with that prefix.
# Names that start with a dot are hidden, unless the prefix asks for them.
reflect::filter() {
  origins="^($1)\$" prefix=$2 LC_ALL=C awk -F '\037' '$2 ~ ENVIRON["origins"] &&
    (ENVIRON["prefix"] == "" ? !/^\./ : index($1, ENVIRON["prefix"]) == 1)'
}

# Sets `database`, `staged` (the folder of a compiled program's units) and `makefiles` (a path a line).
# shellcheck disable=SC2034
reflect::survey() {
  database=$(reflect::database)
  staged=$(reflect::fact staged)
  makefiles=$(reflect::makefiles "$staged" "$(reflect::fact files)")
}

# reflect::fact KEY: what cmk.reflect printed under that key, from `database`.
reflect::fact() {
  LC_ALL=C sed -n "s/^$1"$'\037//p' <<<"$database"
}

# reflect::makefiles STAGED_FOLDER MAKEFILE_LIST: prints their paths. The list does not quote spaces.
reflect::makefiles() {
  local word words path=''
  read -r -a words <<<"$2"
  for word in "${words[@]}"; do
    path+=${path:+ }$word
    if [[ -n $1 && -f "$1/ $path" ]]; then path="$1/ $path"; fi
    [[ -f $path ]] || continue
    printf '%s\n' "$path"
    path=''
  done
}
