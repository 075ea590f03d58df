# These run in the recipe's own shell, so their locals keep clear of the names that they bind.
#
# cmk_args_bound  those names, between spaces

# args::from_list TEXT NAME...
args::from_list() {
  local cmk_rest=$1, cmk_name
  for cmk_name in "${@:2}"; do
    args::export "$cmk_name" "${cmk_rest%%,*}" || return
    cmk_rest=${cmk_rest#*,}
  done
}

# args::from_params TEXT SEPARATOR
args::from_params() {
  local cmk_rest=$1$2 cmk_name
  export _head=${1%%"$2"*} _tail=''
  [[ $1 != *"$2"* ]] || _tail=${1#*"$2"}
  for cmk_name in _1st _2nd _3rd _4th _5th; do
    export "$cmk_name=${cmk_rest%%"$2"*}"
    cmk_rest=${cmk_rest#*"$2"}
  done
}

# args::from_env NAME[=DEFAULT]...
args::from_env() {
  local cmk_wanted cmk_name
  for cmk_wanted; do
    cmk_name=${cmk_wanted%%=*}
    args::check_name "$cmk_name" || return
    if [[ -n ${!cmk_name-} || ($cmk_wanted != *=* && -n ${!cmk_name+set}) ]]; then
      args::export "$cmk_name" "${!cmk_name}"
    else
      args::use_default "$cmk_wanted" 'is not set in the environment' || return
    fi
  done
}

# args::from_json NAME[=DEFAULT]...
args::from_json() {
  local cmk_fields cmk_wanted cmk_value
  cmk_fields=$(as=fields json::parse) || return
  for cmk_wanted; do
    if cmk_value=$(grep -a "^${cmk_wanted%%=*}"$'\t' <<<"$cmk_fields"); then
      cmk_value=${cmk_value##*$'\n'}
      cmk::decode cmk_value "${cmk_value#*$'\t'}"
      args::export "${cmk_wanted%%=*}" "$cmk_value" || return
    else
      args::use_default "$cmk_wanted" 'is not in the JSON on stdin' || return
    fi
  done
}

args::use_default() {
  [[ $1 == *=* ]] || { log::error "the argument '$1' $2, and has no default" && return 1; }
  args::export "${1%%=*}" "${1#*=}"
}

args::export() {
  args::check_name "$1" && export "$1=$2" && cmk_args_bound+=" $1"
}

# args::bound ARRAY: the names that this shell has bound.
args::bound() {
  read -r -a "$1" <<<"${cmk_args_bound-}"
}

args::check_name() {
  [[ $1 =~ ^[A-Za-z_][A-Za-z0-9_]*$ ]] || { log::error "'$1' cannot be the name of a shell variable" && return 1; }
}
