# Reading a workflow's arguments and options. Mistakes are reported before anything runs.

# flux::goals ARRAY SEPARATOR TEXT: a list of at least one target.
flux::goals() {
  local cmk_goal cmk_goals
  words::split cmk_goals "$2" "$3"
  for cmk_goal in "${cmk_goals[@]:-}"; do program::check_goal "$cmk_goal"; done
  cmk::fill "$1" "${cmk_goals[@]}"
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
  program::own interval
  flux::check_seconds interval "${interval:=$1}"
}

# flux::own_jobs DEFAULT
flux::own_jobs() {
  program::own jobs
  flux::check_count jobs "${jobs:=$1}" 1
}
