# tee opens its file anew, which would truncate a log, so that file is a pipe.
stream::peek() {
  { tee /dev/fd/3 3>&1 >&4 | stream::as_log; } 4>&1
}

# Like any log it never fails, and it reads to the end so that the writer does not either.
stream::as_log() {
  if [[ ${quiet-} == 1 ]] || ! stream::style_log >&2; then cat >/dev/null; fi
}

# sed holds a line in memory, and binary data may be all one line. busybox folds no wider than this.
stream::style_log() {
  filter::live fold -b -w 10000 | filter::edit 's/^/  /' | stream::dim
}
