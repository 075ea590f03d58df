# Whether an inline image is current, with all its bases. It builds nothing.
#
# cmk_cached_seen    the images that have been looked at, between spaces
# cmk_cached_answer  `yes` or `no`

image::is_cached() {
  local dockerfile
  cmk_cached_seen='' cmk_cached_answer=yes
  engine::require
  image::write_define dockerfile "${1#Dockerfile.}"
  image::check "${tag:-compose.mk:${1#Dockerfile.}}" "$dockerfile"
  [[ $cmk_cached_answer == yes ]] || engine::diagnose
  echo "$cmk_cached_answer"
}

# image::check IMAGE DOCKERFILE
image::check() {
  local digest
  cmk_cached_seen+=" $1 "
  image::digest digest "$(<"$2")" image::check_base
  image::is_current "$1" "$digest" || cmk_cached_answer=no
}

image::check_base() {
  local dockerfile
  [[ $cmk_cached_seen == *" $1 "* ]] || ! image::write_define dockerfile "${1#*:}" 2>/dev/null || image::check "$1" "$dockerfile"
}
