# reflect::suggest GOAL: names the targets that are most like it, if it has no rule.
reflect::suggest() {
  local entries names
  entries=$(reflect::entries 2>/dev/null) || return 0
  ! reflect::has_rule "$1" <<<"$entries" || return 0
  names=$(goal=$1 reflect::nearest <<<"$entries")
  [[ -z $names ]] || log::write 2 "  hint: there is no target '$1'; did you mean $names?"$'\n'
}
