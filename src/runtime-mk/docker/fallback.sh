# shellcheck disable=SC2034
# Outside tools that the host lacks.

# fallback::choose TOOL: sets `cmk_image`, `cmk_variable`, which overrides it, and `cmk_package` if it has to be built.
fallback::choose() {
  cmk_image='' cmk_package=''
  case $1 in
    yq) cmk_variable=IMG_YQ cmk_image=mikefarah/yq:4.44.3 ;;
    glow) cmk_variable=IMG_GLOW cmk_image=charmcli/glow:v1.5.1 ;;
    jq) cmk_variable=IMG_JQ cmk_package=jq ;;
    chafa) cmk_variable=IMG_CHAFA cmk_package=chafa ;;
    figlet) cmk_variable=IMG_FIGLET cmk_package=figlet ;;
    gum) cmk_variable=IMG_GUM cmk_package=gum ;;
    nu) cmk_variable=IMG_NUSHELL cmk_package=nushell ;;
    pygmentize) cmk_variable=IMG_PYGMENTIZE cmk_package=py3-pygments ;;
    *) return 1 ;;
  esac
  [[ -z $cmk_package ]] || cmk_image=compose.mk:tool.$1
  [[ -z ${!cmk_variable-} ]] || cmk_image=${!cmk_variable} cmk_package=''
}

# fallback::obtain TOOL: fails, quietly, if its image is not to be had.
fallback::obtain() {
  local cmk_image cmk_variable cmk_package
  fallback::choose "$1" && hash docker 2>/dev/null || return
  ! image::exists "$cmk_image" || return 0
  engine::find_socket
  docker version </dev/null >/dev/null 2>&1 || return
  [[ ! -t 2 ]] || log::info "$1" "is not on PATH; getting $cmk_image"
  if [[ -n $cmk_package ]]; then
    printf 'FROM alpine:%s\nRUN apk add --no-cache %s\n' "$(image::alpine_version)" "$cmk_package" | docker build -t "$cmk_image" -
  elif [[ $cmk_image == compose.mk:* ]]; then
    (image::ensure "$cmk_image")
  else
    docker pull "$cmk_image" </dev/null
  fi >/dev/null 2>&1
}

# fallback::run TOOL ARG...: as the caller, and untouched by the options meant for the program's own containers.
fallback::run() {
  local cmk_image cmk_variable cmk_package cmk_argument cmk_ensured
  local entrypoint=$1 env='' user=host tty='' socket=0 net='' hostname='' docker_args='-e HOME=/tmp'
  fallback::choose "$1" || assert::tool "$1"
  fallback::obtain "$1" || cmk::fail "$1 is not on PATH, and Docker cannot provide the image $cmk_image" \
    "install $1, or set $cmk_variable to an image that has it"
  # An image that is made for the tool may keep it off PATH.
  [[ $(docker image inspect --format '{{json .Config.Entrypoint}}' "$cmk_image" </dev/null) != *"/$1\"]" ]] || entrypoint=none
  cmk_ensured=$cmk_image
  docker::select "$cmk_image"
  for cmk_argument in "${@:2}"; do
    [[ $cmk_argument == /dev/* || ! -f $cmk_argument ]] || container::lend_if_far "$cmk_argument"
  done
  container::run "${@:2}"
}
