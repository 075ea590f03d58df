# Writing JSON: the `jb` command, in bash alone.

# json::quote VARIABLE TEXT: as a JSON string.
json::quote() {
  local LC_ALL=C cmk_control='[[:cntrl:]]' cmk_escape cmk_json=${2//\\/\\\\}
  cmk_json=${cmk_json//\"/\\\"}
  while [[ $cmk_json =~ $cmk_control ]]; do
    case ${BASH_REMATCH[0]} in
      $'\n') cmk_escape='\n' ;;
      $'\t') cmk_escape='\t' ;;
      $'\r') cmk_escape='\r' ;;
      *) printf -v cmk_escape '\\u%04x' "'${BASH_REMATCH[0]}" ;;
    esac
    cmk_json=${cmk_json//"${BASH_REMATCH[0]}"/"$cmk_escape"}
  done
  cmk::assign "$1" "\"$cmk_json\""
}

json::object() {
  local cmk_argument members='' key json value
  for cmk_argument; do
    json::argument "$cmk_argument"
    [[ -n $key ]] || cmk::fail "jb: '$cmk_argument' has no key"
    value=$json
    json::quote json "$key"
    members+=,$json:$value
  done
  printf '{%s}\n' "${members#,}"
}

json::array() {
  local cmk_argument items='' key json
  for cmk_argument; do
    if [[ $cmk_argument == [:@=]* ]]; then json::argument "$cmk_argument"; else json::quote json "$cmk_argument"; fi
    items+=,$json
  done
  printf '[%s]\n' "${items#,}"
}

# The arguments are the words of stdin. Quotes group them, and nothing is expanded.
json::object_from_words() {
  local word words=() list
  temp::private list
  input::text json::split_words >"$list/words" || cmk::fail 'jb: cannot split the input into words'
  while IFS= read -r -d '' word; do [[ -z $word ]] || words+=("$word"); done <"$list/words"
  json::object "${words[@]}"
}

json::object_from_either() {
  if (($#)); then json::object "$@"; else json::object_from_words; fi
}

json::split_words() {
  LC_ALL=C sed $'s/\r$//' | xargs printf '%s\0'
}

# json::log FORM ARG...
json::log() {
  local object
  if object=$(json::object "${@:2}"); then log::info json "$(as=$1 json::parse <<<"$object")"; fi
}

# json::argument KEY[:TYPE[[SEPARATOR]]][=VALUE|@VARIABLE]: sets `key` and `json`.
json::argument() {
  local form='^([^:=@]*)(:([a-z]*)(\[([^]]*)\])?)?(([=@])(.*))?$' type list separator value
  [[ $1 =~ $form ]] || cmk::fail "jb: cannot read '$1'" 'write KEY=VALUE, KEY:TYPE=VALUE or KEY@VARIABLE'
  key=${BASH_REMATCH[1]} type=${BASH_REMATCH[3]:-string} list=${BASH_REMATCH[4]}
  separator=${BASH_REMATCH[5]:-$'\n'} value=${BASH_REMATCH[8]}
  if [[ ${BASH_REMATCH[7]} == @ ]]; then
    key=${key:-${value##*/}}
    json::dereference "$value"
  fi
  if [[ -n $list ]]; then json::list; else json::typed "$value"; fi
}

# Sets `value` from an environment variable or a file. printenv, because locals here hide variables.
json::dereference() {
  case $1 in
    /* | ./* | ../*) value=$(cat "$1" && echo .) || cmk::fail "jb: cannot read the file '$1'" ;;
    *)
      value=$(printenv "$1" && echo .) || cmk::fail "jb: the variable '$1' is not in the environment"
      value=${value%$'\n'.}.
      ;;
  esac
  value=${value%.}
}

json::list() {
  local rest=${value:+${value%$'\n'}$separator} items=''
  while [[ -n $rest ]]; do
    json::typed "${rest%%"$separator"*}"
    items+=,$json rest=${rest#*"$separator"}
  done
  json=[${items#,}]
}

# json::typed VALUE: sets `json` to it as a `type`.
json::typed() {
  local number='^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?$'
  json=$1
  case $type in
    string) json::quote json "$1" ;;
    auto) [[ $1 =~ $number || $1 == true || $1 == false || $1 == null ]] || json::quote json "$1" ;;
    number) [[ $1 =~ $number ]] ;;
    bool) [[ $1 == true || $1 == false ]] ;;
    true | false | null) json=$type && [[ ${1:-$type} == "$type" ]] ;;
    json | raw) json=$(as=compact json::parse <<<"$1" 2>/dev/null) && [[ $json != *$'\n'* ]] ;;
    *) cmk::fail "jb: '$key' has the unknown type '$type'" 'use string, number, bool, auto, json, raw, true, false or null' ;;
  esac || cmk::fail "jb: '$1' is not a valid $type${key:+, for the key $key}"
}
