# Reading a workflow's arguments and options. Mistakes are reported before anything runs.

# flux::split SEPARATOR TEXT: sets the array `parts`, leaving out empty ones.
flux::split() {
  local rest=$2$1
  parts=()
  while [[ -n $rest ]]; do
    [[ $rest == "$1"* ]] || parts+=("${rest%%"$1"*}")
    rest=${rest#*"$1"}
  done
}

# flux::goals SEPARATOR TEXT: the same, for a list of at least one target.
flux::goals() {
  local goal
  flux::split "$@"
  for goal in "${parts[@]:-}"; do program::check_goal "$goal"; done
}

# flux::unpack USAGE TEXT NAME...: sets a variable for each argument. USAGE, such as `flux.retry/N/T`,
# shows the separator. The last argument takes the rest.
flux::unpack() {
  local cmk_separator=, cmk_rest=$2 cmk_name
  [[ $1 != */*/* ]] || cmk_separator=/
  for cmk_name in "${@:3:$#-3}"; do
    [[ $cmk_rest == [^"$cmk_separator"]*"$cmk_separator"?* ]] || cmk::fail "${1%%/*}/$2 lacks an argument" "write $1"
    cmk::assign "$cmk_name" %s "${cmk_rest%%"$cmk_separator"*}"
    cmk_rest=${cmk_rest#*"$cmk_separator"}
  done
  cmk::assign "${!#}" %s "$cmk_rest"
}

# flux::own OPTION...: keeps options from the targets that this workflow runs, where a nested workflow or
# a container would take them for its own. Those from make's command line travel in MAKEFLAGS too.
flux::own() {
  local option assignment
  for option; do
    export -n "${option?}"
    assignment='^(([^\]|\\.)*) '$option':*=([^ \]|\\.)*(.*)$'
    while [[ ${MAKEFLAGS-} =~ $assignment ]]; do MAKEFLAGS=${BASH_REMATCH[1]}${BASH_REMATCH[4]}; done
  done
}

# flux::require OPTION USAGE: owns an option that must be set.
flux::require() {
  [[ -n ${!1-} ]] || cmk::fail "the variable '$1' is not set" "write $2"
  flux::own "$1"
}

# flux::check_count WHAT TEXT LEAST
flux::check_count() {
  [[ $2 =~ ^(0|[1-9][0-9]{0,15})$ && $2 -ge $3 ]] || cmk::fail "$1 must be a whole number from $3 up, not '$2'"
}

# flux::check_seconds WHAT TEXT
flux::check_seconds() {
  [[ $2 =~ ^[0-9]*\.?[0-9]+$ ]] || cmk::fail "$1 must be a number of seconds, not '$2'"
}

# flux::own_interval DEFAULT
flux::own_interval() {
  flux::own interval
  flux::check_seconds interval "${interval:=$1}"
}

# flux::own_jobs DEFAULT
flux::own_jobs() {
  flux::own jobs
  flux::check_count jobs "${jobs:=$1}" 1
}
