# make passes SIGTERM to a recipe's shell alone, which leaves the rest of `a | b` running. This passes it on.

# container::follow_recipes CLIENT_PID
container::follow_recipes() {
  local shell shells
  shells=$(container::waiting_recipes)
  while [[ -n $shells ]] && sleep 0.3 && kill -0 "$1"; do
    for shell in $shells; do process::alive "$shell" || { kill $$ && return; }; done
  done
}

# Prints the ids of the recipes' shells above this one that can end first only by a signal. The search stops at
# whatever may have left this one running on purpose: a `&`, a process substitution, the runtime or another program.
container::waiting_recipes() {
  local pid parent name parents=() names=() line
  local shell='^[^ ]*sh( -[^ ]+| pipefail)* -[a-z]*c (.*)' detaches='[^&<>|]&([^&>]|$)|[<>]\('
  while read -r pid parent name; do parents[pid]=$parent names[pid]=$name; done < <(process::table)
  for ((pid = PPID; pid > 1; pid = parents[pid])); do
    [[ ${names[pid]-} != *make ]] || continue
    [[ $(process::arguments "$pid" | tr '\0' ' ') =~ $shell ]] || return 0
    line=${BASH_REMATCH[2]}
    [[ ! $line =~ $detaches && ${line%% --here *} != '. '*' --run '* ]] || return 0
    [[ ${names[parents[pid]]-} != *make ]] || echo "$pid"
  done
}
