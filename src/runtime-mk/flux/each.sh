# Running `TARGET/ITEM` for many items: each::begin, each::item for each, and each::finish.
#
# cmk_each_target  the target
# cmk_each_jobs    how many may run at a time

each::begin() {
  program::check_goal "$1"
  flux::own_jobs 1
  cmk_each_target=$1 cmk_each_jobs=${jobs-}
  ((cmk_each_jobs == 1)) || pool::open
}

# After a failure no more are started, but those that run may finish.
each::item() {
  if ((cmk_each_jobs == 1)); then
    program::target "$cmk_each_target/$1"
  else
    pool::shrink "$cmk_each_jobs" || each::finish
    pool::start program::target "$cmk_each_target/$1" </dev/null
  fi
}

each::finish() {
  ((cmk_each_jobs == 1)) || pool::shrink 1 || exit
}

each::word() {
  local line words word
  each::begin "${1-}"
  while input::line line; do
    IFS=$' \t\r' read -r -a words <<<"$line"
    for word in "${words[@]}"; do each::item "$word" </dev/null; done
  done
  each::finish
}

each::listed() {
  local parts item
  each::begin "${1%%,*}"
  words::split parts , "$1"
  for item in "${parts[@]:1}"; do each::item "$item"; done
  each::finish
}

each::printed() {
  local goal lister folder words word
  words::unpack flux.starmap/T,LIST_TARGET "$1" goal lister
  each::begin "$goal"
  temp::private folder
  program::target "$lister" >"$folder/list"
  input::text cat <"$folder/list" >"$folder/text"
  IFS=$' \t\r\n' read -r -d '' -a words <"$folder/text" || true
  for word in "${words[@]}"; do each::item "$word"; done
  each::finish
}

each::json() {
  local values value
  each::begin "$1"
  values=$(as=compact json::parse)
  [[ $values != \[* || $values == *$'\n'* ]] || values=$(as=items json::parse <<<"$values")
  [[ -n $values ]] || return 0
  while IFS= read -r value; do
    if [[ $value == \"* ]]; then
      value=$(as=fields json::parse <<<"{\"\":$value}")
      cmk::decode value "${value#$'\t'}"
    fi
    each::item "$value" </dev/null
  done <<<"$values"
  each::finish
}

each::match() {
  local names name goals=()
  [[ ${CMK_MATCHING-} != *"<$1>"* ]] || cmk::fail "flux.star/$1 matches a target that runs flux.star/$1" \
    "rename that target, or use a longer prefix, such as '$1.'"
  export CMK_MATCHING="${CMK_MATCHING-}<$1>"
  names=$(reflect::simple_targets "$1")
  while IFS= read -r name; do [[ -z $name ]] || goals+=("$name"); done <<<"$names"
  ((${#goals[@]})) || cmk::fail "no target starts with '$1'" 'mk.targets lists them'
  for name in "${goals[@]}"; do program::target "$name"; done
}
