# These read variables by name, so their locals keep clear of the user's.

# environment::names PREFIX,...: prints the sorted names of the exported variables that are no secret.
environment::names() {
  local cmk_name cmk_prefix cmk_prefixes
  IFS=, read -r -a cmk_prefixes <<<"$1"
  for cmk_name in $(compgen -e | LC_ALL=C sort); do
    for cmk_prefix in "${cmk_prefixes[@]:-}"; do
      [[ $cmk_name == "$cmk_prefix"* ]] || continue
      secret::is_variable "$cmk_name" "${!cmk_name}" || echo "$cmk_name"
      break
    done
  done
}

environment::print() {
  local cmk_name
  for cmk_name in $(environment::names "${1-}"); do printf '%s=%s\n' "$cmk_name" "${!cmk_name}"; done
}

environment::json() {
  local cmk_name cmk_members=()
  for cmk_name in $(environment::names "$1"); do cmk_members+=("$cmk_name=${!cmk_name}"); done
  json::object "${cmk_members[@]}"
}

environment::log() {
  environment::print "${1-}" | stream::as_log
}

environment::show() {
  environment::print "${1-}" | (render::show_ini)
}

# environment::isolate [NAME=VALUE]... COMMAND...
environment::isolate() {
  local cmk_name cmk_kept=()
  for cmk_name in PATH HOME TERM COLORTERM NO_COLOR XDG_RUNTIME_DIR \
    DOCKER_{HOST,CONTEXT,CONFIG,CERT_PATH,TLS,TLS_VERIFY,API_VERSION,SOCKET}; do
    [[ -z ${!cmk_name-} ]] || cmk_kept+=("$cmk_name=${!cmk_name}")
  done
  [[ ${DOCKER_HOST-} != ssh://* ]] || cmk_kept+=("SSH_AUTH_SOCK=${SSH_AUTH_SOCK-}")
  exec env -i "${cmk_kept[@]}" "$@"
}
