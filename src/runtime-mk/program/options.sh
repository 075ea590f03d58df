# Options, such as `jobs`, that are meant for one target and not for those that it runs.

# program::own OPTION...: keeps options from the targets that run from here, where a nested workflow or
# a container would take them for its own. Those from make's command line travel in MAKEFLAGS too.
program::own() {
  local option assignment
  for option; do
    export -n "${option?}"
    assignment='^(([^\]|\\.)*) '$option':*=([^ \]|\\.)*(.*)$'
    while [[ ${MAKEFLAGS-} =~ $assignment ]]; do MAKEFLAGS=${BASH_REMATCH[1]}${BASH_REMATCH[4]}; done
  done
}

# program::require OPTION USAGE: owns an option that must be set.
program::require() {
  [[ -n ${!1-} ]] || cmk::fail "the variable '$1' is not set" "write $2"
  program::own "$1"
}
