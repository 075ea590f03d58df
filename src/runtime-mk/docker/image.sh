# Building images. Each carries a digest of its Dockerfile and bases as the label `cmk.source`, so the
# engine itself knows whether it is current.

image::exists() {
  docker image inspect "$1" </dev/null >/dev/null 2>&1
}

# image::is_current IMAGE DIGEST
image::is_current() {
  [[ $(docker image inspect --format '{{index .Config.Labels "cmk.source"}}' "$1" </dev/null 2>/dev/null) == "$2" ]]
}

# image::ensure IMAGE: if it is an inline image, builds it unless it is current.
image::ensure() {
  local force='' cmk_dockerfile
  engine::require
  [[ $1 == compose.mk:* && " ${cmk_ensured-} " != *" $1 "* ]] || return 0
  if image::write_define "${1#*:}" 2>/dev/null; then
    image::refresh "$1" "$cmk_dockerfile"
  elif ! image::exists "$1"; then
    engine::diagnose
    cmk::fail "there is no image $1, and no define Dockerfile.${1#*:} to build it from"
  fi
}

# image::write_define NAME: sets `cmk_dockerfile`. It stays out of the build context, whose cache it would spoil.
image::write_define() {
  [[ -n ${CMK_MAKE-} ]] && engine::scratch cmk_dockerfile || return
  cmk_dockerfile+=/Dockerfile.$1
  define::write "Dockerfile.$1" "$cmk_dockerfile" || return
  local text alpine=${ALPINE_VERSION-}
  [[ $(<"$cmk_dockerfile") == *'$'* ]] || return 0
  [[ $(<"$cmk_dockerfile") == *'{ALPINE_VERSION'[:-]* ]] || alpine=$(image::alpine_version)
  text=$(ALPINE_VERSION=$alpine image::bases <"$cmk_dockerfile") && printf '%s\n' "$text" >"$cmk_dockerfile"
}

image::alpine_version() {
  echo "${ALPINE_VERSION:-3.21.2}"
}

image::build_define() {
  local cmk_dockerfile
  engine::require
  image::write_define "${1#Dockerfile.}"
  image::refresh "${tag:-compose.mk:${1#Dockerfile.}}" "$cmk_dockerfile"
}

# image::refresh IMAGE DOCKERFILE [CONTEXT [OPTION]...]: builds it if it is not current, or under force=1.
image::refresh() {
  local cmk_digest cmk_building="${cmk_building-} $1"
  image::digest "$(<"$2")" image::ensure_base
  if [[ ${force-} == 1 ]] || ! image::is_current "$1" "$cmk_digest"; then
    image::build "$1" "${3:-${CMK_WORKDIR:-.}}" -f "$2" --label "cmk.source=$cmk_digest" "${@:4}"
  fi
  cmk_ensured+=" $1"
}

image::ensure_base() {
  [[ "$cmk_building " != *" $1 "* ]] || cmk::fail "$1 is built from itself:$cmk_building $1"
  image::ensure "$1"
}

# image::digest TEXT VISIT: sets `cmk_digest`, after calling VISIT with each inline image that the text builds on.
image::digest() {
  local rest=$'\n'$1 bases=() ids=''
  local base=$'\n''[[:blank:]]*([Ff][Rr][Oo][Mm] |ARG |(COPY|RUN) [^'$'\n'']*from=)([^'$'\n'']*[ =-])?(compose\.mk:[A-Za-z0-9_.-]+)'
  while [[ $rest =~ $base ]]; do
    bases+=("${BASH_REMATCH[4]}")
    rest=${rest#*"${BASH_REMATCH[0]}"}
  done
  for base in "${bases[@]}"; do "$2" "$base"; done
  ((${#bases[@]} == 0)) || ids=$(docker image inspect --format '{{.Id}}' "${bases[@]}" </dev/null 2>/dev/null) || true
  cmk_digest=$(printf %s "$1$ids" | image::hash)
}

# Prints a digest of stdin: SHA-256, wherever there is a tool for it.
image::hash() {
  local sum
  sum=$(sha256sum 2>/dev/null || shasum -a 256 2>/dev/null || cksum)
  sum=${sum%%  *}
  echo "${sum// /-}"
}

# image::build IMAGE CONTEXT OPTION... A Dockerfile sees the build arguments that it declares with ARG.
image::build() {
  [[ ${force-} != 1 ]] || set -- "$@" --no-cache
  [[ -z ${CMK_BUILDER-} ]] || set -- "$@" --load
  image::watch "$1" docker build -t "$1" --build-arg={MAKEFILE,DOCKER_UID,DOCKER_GID,DOCKER_UGNAME} "${@:3}" -- "$2"
}

# image::watch NAME COMMAND...: runs a build. Its output is shown under quiet=0, or if it fails; a terminal
# sees its latest line.
image::watch() {
  local cmk_log cmk_ticker='' cmk_status=0
  log::info "$1" building
  log::command "${@:2}"
  if [[ ${quiet-} == 0 ]]; then
    process::guard "${@:2}" </dev/null >&2 || cmk_status=$?
  else
    temp::private cmk_log
    if [[ -t 2 && ${quiet-} != 1 && ${TERM-} != dumb ]]; then
      image::tick "$cmk_log/output" &
      cmk_ticker=$!
    fi
    process::guard "${@:2}" </dev/null >"$cmk_log/output" 2>&1 || cmk_status=$?
    [[ -z $cmk_ticker ]] || { kill "$cmk_ticker" && wait "$cmk_ticker"; } || true
  fi
  ((cmk_status)) || return 0
  engine::diagnose
  [[ -z ${cmk_log-} ]] || cat "$cmk_log/output" >&2
  cmk::fail "could not build $1"
}

# Wrapping is off while it draws, so that a long line stays on one row.
image::tick() {
  trap 'printf "\r\033[K" >&2; exit' TERM
  while sleep 0.2 && kill -0 $$ 2>/dev/null; do
    printf '\r\033[?7l  %s\033[K\033[?7h' "$(tail -n 3 "$1" | tr -d '\r\033' | awk 'NF { line = $0 } END { print line }')" >&2
  done
}

image::is_cached() {
  local cmk_dockerfile cmk_answer=yes cmk_seen=''
  engine::require
  image::write_define "${1#Dockerfile.}"
  image::check "${tag:-compose.mk:${1#Dockerfile.}}"
  [[ $cmk_answer == yes ]] || engine::diagnose
  echo "$cmk_answer"
}

image::check() {
  local cmk_digest
  cmk_seen+=" $1 "
  image::digest "$(<"$cmk_dockerfile")" image::check_base
  image::is_current "$1" "$cmk_digest" || cmk_answer=no
}

image::check_base() {
  [[ $cmk_seen == *" $1 "* ]] || ! image::write_define "${1#*:}" 2>/dev/null || image::check "$1"
}

# image::build_file PATH IMAGE: always asks docker, since files that it copies may have changed.
image::build_file() {
  local cmk_digest cmk_building=" $2" cmk_dockerfile cmk_context
  [[ -n $2 ]] || cmk::fail "the image of $1 needs a name" 'set tag'
  image::locate "$1"
  image::digest "$(<"$cmk_dockerfile")" image::ensure_base
  image::build "$2" "$cmk_context" -f "$cmk_dockerfile" --label "cmk.source=$cmk_digest"
}

# image::locate PATH: sets `cmk_dockerfile` and `cmk_context`, for a Dockerfile or a folder that holds one.
image::locate() {
  cmk_dockerfile=$1 cmk_context=.
  [[ ! -d $1 ]] || cmk_dockerfile=$1/Dockerfile cmk_context=$1
  [[ -f $cmk_dockerfile ]] || cmk::fail "there is no file $cmk_dockerfile"
  engine::require
}

image::build_url() {
  assert::env url tag
  engine::require
  image::build "$tag" "$url"
}

image::build_github() {
  assert::env user repo tag
  local url=https://github.com/$user/$repo.git#$tag tag=compose.mk:$user-$repo-${tag//\//-}
  image::build_url
}

# image::remove IMAGE...: one that is not there is not an error.
image::remove() {
  local image
  engine::require
  for image; do
    [[ -n $image ]] || cmk::fail 'no image is named' 'set img'
    if image::exists "$image"; then engine::docker rmi -f "$image" >&2; else engine::diagnose; fi
  done
}

image::entrypoint() {
  local words
  assert::env img
  image::ensure "$img"
  words=$(engine::docker image inspect --format '{{json .Config.Entrypoint}}' -- "$img")
  [[ $words != null ]] || words='[]'
  printf '%s\n' "$words"
}

# image::list_tags REPOSITORY
image::list_tags() {
  [[ -n ${1-} ]] || cmk::fail 'no repository is named'
  (engine::docker images --format '{{.Tag}}' -- "$1") | sed '/^<none>$/d' | LC_ALL=C sort -u
}

image::list_own() {
  image::list_tags compose.mk
  [[ ${CMK_EXTRA_REPO:-compose.mk} == compose.mk ]] || image::list_tags "$CMK_EXTRA_REPO"
}

image::remove_inline() {
  local name names
  names=$(image::list_tags compose.mk)
  for name in $names; do image::remove "compose.mk:$name"; done
}
