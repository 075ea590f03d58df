# What the runtime needs to know of the open file's services.
#
# cmk_facts  the lines of compose.facts.awk

# facts::learn NAME OPTIONS: from the user's cache, if no file and no variable in them has changed.
facts::learn() {
  local digest answer=compose/${1//\//+}.facts facts=''
  digest=$({ project::inputs everything || echo "$$$RANDOM"; } | cmk::digest)" $2"
  answers::recall "$answer" facts
  if [[ $facts != "$digest"$'\n'*end ]]; then
    facts=$(project::config)
    [[ $facts != *'"dockerfile_inline"'* ]] || facts+=$'\n'$(project::as_written || printf '%s\n' "$facts")
    facts=$digest$'\n'$(compose::facts <<<"$facts")$'\nend'
    answers::keep "$answer" "$facts" || true
  fi
  IFS=$'\n' read -r -d '' -a cmk_facts <<<"$facts" || true
}

# facts::values ARRAY SERVICE KEY
facts::values() {
  local cmk_fact cmk_value
  cmk::fill "$1"
  for cmk_fact in "${cmk_facts[@]}"; do
    [[ $cmk_fact == "$2"$'\t'"$3"$'\t'* ]] || continue
    cmk::decode cmk_value "${cmk_fact#*$'\t'*$'\t'}"
    cmk::append "$1" "$cmk_value"
  done
}

# facts::value VARIABLE SERVICE KEY: fails, and leaves the variable empty, if there is none.
facts::value() {
  local cmk_values
  facts::values cmk_values "$2" "$3"
  cmk::assign "$1" "${cmk_values[0]-}"
  ((${#cmk_values[@]}))
}

# facts::image VARIABLE SERVICE: the name that the file gives its image, or else Compose.
facts::image() {
  facts::value "$1" "$2" image || facts::value "$1" "$2" build
}
