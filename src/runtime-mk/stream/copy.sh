# tee opens its file anew, which would truncate a log, so that file is a pipe.
stream::peek() {
  { tee /dev/fd/3 3>&1 >&4 | stream::as_log; } 4>&1
}

# Like any log it never fails, and it reads to the end so that the writer does not either.
stream::as_log() {
  if [[ ${quiet-} == 1 ]] || ! { stream::edit 's/^/  /' | stream::dim; } >&2; then cat >/dev/null; fi
}
