# Outside tools that the host lacks.

# fallback::source TOOL: prints the variable that overrides its image, and then that image or else an Alpine package.
fallback::source() {
  case $1 in
    yq) echo IMG_YQ mikefarah/yq:4.44.3 ;;
    glow) echo IMG_GLOW charmcli/glow:v1.5.1 ;;
    jq) echo IMG_JQ jq ;;
    chafa) echo IMG_CHAFA chafa ;;
    figlet) echo IMG_FIGLET figlet ;;
    gum) echo IMG_GUM gum ;;
    nu) echo IMG_NUSHELL nushell ;;
    pygmentize) echo IMG_PYGMENTIZE py3-pygments ;;
    *) return 1 ;;
  esac
}

# fallback::image TOOL: prints the name of its image.
fallback::image() {
  local source variable
  source=$(fallback::source "$1") || return
  variable=${source% *} source=${source#* }
  [[ $source == *:* ]] || source=compose.mk:tool.$1
  printf '%s\n' "${!variable:-$source}"
}

# fallback::obtain TOOL: fails, quietly, if its image is not to be had.
fallback::obtain() {
  local image source
  image=$(fallback::image "$1") && hash docker 2>/dev/null || return
  ! image::exists "$image" || return 0
  engine::locate
  docker version </dev/null >/dev/null 2>&1 || return
  [[ ! -t 2 ]] || log::info "$1" "is not on PATH; getting $image"
  source=$(fallback::source "$1")
  case $image in
    compose.mk:tool."$1") printf 'FROM alpine:%s\nRUN apk add --no-cache %s\n' "$(image::alpine_version)" "${source#* }" | docker build -t "$image" - ;;
    compose.mk:*) (image::ensure "$image") ;;
    *) docker pull "$image" </dev/null ;;
  esac >/dev/null 2>&1
}

# fallback::run TOOL ARG...: as the caller, and untouched by the options meant for the program's own containers.
fallback::run() {
  local image source argument box=("entrypoint=$1" bring=/workspace folder=/workspace start=/workspace user=host socket=0 set=HOME=/tmp)
  source=$(fallback::source "$1") || assert::tool "$1"
  image=$(fallback::image "$1")
  fallback::obtain "$1" || cmk::fail "$1 is not on PATH, and Docker cannot provide the image $image" \
    "install $1, or set ${source% *} to an image that has it"
  # An image that is made for the tool may keep it off PATH.
  [[ $(docker image inspect --format '{{json .Config.Entrypoint}}' "$image" </dev/null) != *"/$1\"]" ]] || box+=(entrypoint=none)
  for argument in "${@:2}"; do [[ $argument == /dev/* || ! -f $argument ]] || box+=("lend=$argument"); done
  container::run "image=$image" "${box[@]}" -- "${@:2}"
}
