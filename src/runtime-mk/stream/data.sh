data::set_member() {
  local json
  assert::env key
  json::quote json "${key-}"
  data::append '{}' "$json:"
}

data::append_item() {
  data::append '[]' ''
}

# data::append BRACKETS PREFIX: adds PREFIX and `val`. Bad input writes nothing to stdout.
data::append() {
  local json indented
  args::from_env val
  json::quote json "${val-}"
  indented=$(as=pretty json::parse)
  indented=$(brackets=$1 prefix=$2 string=$json data::insert <<<"$indented") ||
    cmk::fail "expected JSON in $1 on stdin"
  as=compact json::parse <<<"$indented"
}

# Two tools are called yq. The image has the Go one; the Python one wraps jq and takes its flags.
data::from_yaml() {
  if cmk::has yq && [[ $(yq --help 2>&1) == *'jq wrapper'* ]]; then
    yq -c .
  else
    tool::run yq eval -o=json -I=0 . -
  fi
}

data::nushell() {
  local pipeline=${1-}
  pipeline=${pipeline//_/ } && pipeline=${pipeline//,/ | }
  [[ -n $pipeline ]] || assert::env cmd
  tool::run nu --no-config-file --stdin -c "\$in | ${pipeline:-${cmd-}}"
}

# nushell reads a JSON string as its own.
data::parse_lines() {
  local json
  assert::env pattern
  json::quote json "${pattern-}"
  cmd="lines | parse $json | to json" input::text data::nushell
}

data::parse_columns() {
  cmd='detect columns | to json' input::text data::nushell
}
