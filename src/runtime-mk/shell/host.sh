# What this machine has.

# cmk::has PROGRAM: whether it is on PATH.
cmk::has() {
  type -P -- "$1" >/dev/null
}

# Prints a digest of stdin: SHA-256, wherever there is a tool for it.
cmk::digest() {
  local sum
  sum=$(sha256sum 2>/dev/null || shasum -a 256 2>/dev/null || cksum)
  sum=${sum%%  *}
  echo "${sum// /-}"
}
