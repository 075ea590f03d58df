# make passes SIGTERM to a recipe's shell alone, which leaves the rest of `a | b` running. This passes it on.

# container::follow_recipes CLIENT_PID
container::follow_recipes() {
  local shell shells=()
  container::waiting_recipes shells
  while ((${#shells[@]})) && sleep 0.3 && kill -0 "$1"; do
    for shell in "${shells[@]}"; do process::alive "$shell" || { kill $$ && return; }; done
  done
}

# container::waiting_recipes ARRAY: adds the ids of the recipes' shells above this one that can end first only by a
# signal. The search stops at whatever may have left this one running on purpose: a `&`, a process substitution, the
# runtime or another program.
container::waiting_recipes() {
  local pid=$PPID below='' parent name line
  local shell='^[^ ]*sh( -[^ ]+| pipefail)* -[a-z]*c (.*)' detaches='[^&<>|]&([^&>]|$)|[<>]\('
  while ((pid > 1)) && process::look_up parent name "$pid"; do
    if [[ $name == *make ]]; then
      [[ -z $below ]] || cmk::append "$1" "$below"
      below=''
    else
      process::command_line line "$pid"
      [[ $line =~ $shell ]] || return 0
      line=${BASH_REMATCH[2]} below=$pid
      [[ ! $line =~ $detaches && ${line%% --here *} != '. '*' --run '* ]] || return 0
    fi
    pid=$parent
  done
}
