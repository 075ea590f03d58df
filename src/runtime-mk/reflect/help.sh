# Which entries `help` shows. help.render.awk lays them out.

# help::overview PROGRAM
help::overview() {
  local entries targets services namespaces
  entries=$(reflect::entries)
  targets=$(help::listed '' <<<"$entries")
  services=$(reflect::filter service '' <<<"$entries")
  namespaces=$(reflect::filter runtime '' <<<"$entries" | sed -n 's/^\([a-z]*\)\..*/\1/p' | uniq)
  {
    [[ -z $targets ]] || printf '\037list\037Targets of %s:\n%s\n' "$1" "$targets"
    [[ -z $services ]] || printf '\037words\037Services:\n%s\n' "$services"
    printf '\037words\037Runtime namespaces:\n%s\n' "$namespaces"
    help::note "\`help NAME\` shows a whole doc, or all that start with NAME."
  } | help::show
}

# help::own list|docs [PREFIX]
help::own() {
  local targets
  targets=$(reflect::entries | help::listed "${2-}")
  [[ -n $targets || -z ${2-} ]] || cmk::fail "none of the program's targets starts with '$2'" 'mk.targets lists them'
  [[ -z $targets ]] || printf '\037%s\n%s\n' "$1" "$targets" | help::show
}

# help::listed PREFIX: keeps the program's own entries. Twins and private ones are for a prefix to ask for.
help::listed() {
  reflect::filter own "$1" | if [[ -n $1 ]]; then cat; else LC_ALL=C awk -F '\037' '$1 !~ /(^|\/)(self\.|_)/'; fi
}

# help::topics dropped|unsure NAME...: for `help NAME`, after which make goes on to NAME itself.
help::topics() {
  local topic
  help::topic "$2"
  for topic in "${@:3}"; do echo && help::topic "$topic"; done
  [[ $1 == dropped ]] || cli::end_here "$2" "write help/$2"
}

help::topic() {
  local entries found related origins='own|imported|runtime|macro'
  entries=$(reflect::entries)
  found=$(help::named "$1" <<<"$entries")
  if [[ -n $found ]]; then
    related=$(reflect::filter "$origins" "$1." <<<"$entries")
  else
    found=$(reflect::filter "$origins" "$1" <<<"$entries") related=''
  fi
  [[ -n $found ]] || found=$(help::named "${1%%/*}/%" <<<"$entries")
  [[ -n $found ]] || help::unknown "$1" <<<"$entries"
  {
    printf '\037docs\n%s\n' "$found"
    [[ -z $related ]] || help::note "\`help $1.\` shows the names that start with it."
  } | help::show
}

# help::named NAME: keeps the entries for NAME and NAME/%, targets before macros.
help::named() {
  name=$1 LC_ALL=C awk -F '\037' '$1 != ENVIRON["name"] && $1 != ENVIRON["name"] "/%" || $2 == "service" { next }
    $2 == "macro" { macro = $0; next } { print } END { if (macro != "") print macro }'
}

help::unknown() {
  local similar
  similar=$(cut -d $'\037' -f 1 | grep -iF -- "$1" | uniq | head -n 5 | tr '\n' ' ') || true
  cmk::fail "no target or macro starts with '$1'" "${similar:+these hold it: }${similar:-help lists the targets}"
}

help::note() {
  printf '\037note\037%s\n' "$1"
}

# Lines are wrapped on a terminal only, so that grep finds a name together with its doc.
help::show() {
  local columns=0 colours=''
  [[ ! -t 1 ]] || width='' text::columns columns 1
  ! log::colours 1 || colours=1
  columns=$columns colours=$colours help::render
}
