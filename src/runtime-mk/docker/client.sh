# The `docker` on PATH, which may be Docker's own, a snap of it, or Podman. Telling them apart starts no process.

# Sets `client` to its path, or to nothing.
engine::find_client() {
  local rest=$PATH:
  while [[ -n $rest ]]; do
    client=${rest%%:*} rest=${rest#*:}
    client=${client:-.}/docker
    [[ ! -f $client || ! -x $client ]] || return 0
  done
  client=''
}

engine::is_snap() {
  local client
  engine::find_client
  [[ $client == */snap/bin/docker || $client -ef /usr/bin/snap ]]
}

# engine::scratch VARIABLE: temp::private, where the client can read it.
engine::scratch() {
  engine::in_sight temp::private "$1"
}

# engine::in_sight FUNCTION ARG...: calls it with a TMPDIR that Docker can see. A snap has a /tmp of its own,
# and may not read the hidden folders of a home.
engine::in_sight() {
  if engine::is_snap && mkdir -p "${HOME:-/dev/null}/snap/docker/common" 2>/dev/null; then
    TMPDIR=$HOME/snap/docker/common "$@"
  else
    "$@"
  fi
}
