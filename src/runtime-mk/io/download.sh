# Runs in the recipe's own shell. The body goes through stdout, since curl may run in an image.
io::download() {
  [[ -n ${url-} ]] || { log::error "there is nothing to download: the variable 'url' is empty" && return 1; }
  temp::export file tmpf || return
  (tool::run curl -fsSL --url "$url") </dev/null >"${tmpf:?}" || { log::error "cannot download $url" && return 1; }
}
