# Lists of targets: sorted, one a line.
#
# cmk_reflect_names  each name with its origin, once reflect::can_make has asked make

# reflect::targets [PREFIX]: the program's own.
reflect::targets() {
  reflect::entries | reflect::filter own "${1-}" | cut -d $'\037' -f 1
}

# reflect::all_targets [PREFIX]: with the imported ones and the runtime's.
reflect::all_targets() {
  reflect::entries | reflect::filter 'own|imported|runtime' "${1-}" | cut -d $'\037' -f 1
}

# reflect::simple_targets [PREFIX]: without the patterns.
reflect::simple_targets() {
  reflect::targets "$@" | sed /%/d
}

# reflect::parametric_targets [PREFIX]: without their `/%`.
reflect::parametric_targets() {
  reflect::targets "$@" | sed -n 's|/%$||p' | LC_ALL=C sort
}

reflect::namespaces() {
  reflect::all_targets '' | sed -e 's|[./].*||' -e /%/d -e '/^$/d' | LC_ALL=C sort -u
}

# reflect::can_make TARGET: whether it is a file or some rule fits it. Its prerequisites are not looked at.
reflect::can_make() {
  [[ ! -e $1 ]] || return 0
  [[ -n ${cmk_reflect_names-} ]] || cmk_reflect_names=$(reflect::entries | cut -d $'\037' -f 1,2) || return
  reflect::has_rule "$1" <<<"$cmk_reflect_names"
}

# reflect::has_rule TARGET: whether one of the entries on stdin fits it.
reflect::has_rule() {
  local name origin
  while IFS=$'\037' read -r name origin _; do
    [[ $origin != macro && $origin != service ]] || continue
    [[ $name != "${1#./}" && $name != .DEFAULT ]] || return 0
    [[ $name != *%* || $1 != "${name%%\%*}"?*"${name#*%}" ]] || return 0
  done
  return 1
}
