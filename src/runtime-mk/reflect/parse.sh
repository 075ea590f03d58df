# The program's own targets as JSON, one a line.

reflect::parse() {
  local entries
  entries=$(reflect::entries)
  reflect::filter own '' <<<"$entries" | reflect::as_json
}

reflect::as_json() {
  local entry words json separator=''
  printf '{'
  while IFS=$'\037' read -r -a entry; do
    json::quote json "${entry[0]}" && printf '%s\n  %s: {' "$separator" "$json"
    if [[ -n ${entry[3]-} ]]; then json::quote json "${entry[3]}"; else json=null; fi
    printf '"file": %s, "lineno": %s, ' "$json" "${entry[4]:-null}"
    read -r -a words <<<"${entry[5]/| /}"
    reflect::json_strings prereqs "${words[@]}"
    reflect::json_strings docs "${entry[@]:7}"
    if [[ ${entry[0]} == *%* ]]; then printf '"parametric": true}'; else printf '"parametric": false}'; fi
    separator=,
  done
  printf '%s}\n' "${separator:+$'\n'}"
}

# reflect::json_strings KEY TEXT...
reflect::json_strings() {
  local text json items=''
  for text in "${@:2}"; do json::quote json "$text" && items+=", $json"; done
  printf '"%s": [%s], ' "$1" "${items#, }"
}
