# stage::on COMMAND STAGE: runs the command on the stage's file.
stage::on() {
  stage::check "$2"
  "$1" ".flux.stage.$2"
}

# For the macros, which default to the current stage.
stage::print_stack() { stage::on stack::print "${1:-${FLUX_STAGE-}}"; }
stage::print_file() { stage::on echo "${1:-${FLUX_STAGE-}}"; }

stage::check() {
  [[ -n $1 ]] || cmk::fail 'no stage has been entered' 'run flux.stage.enter/S first, or name the stage with /S'
  [[ $1 != */* ]] || cmk::fail "'$1' cannot name a stage: it holds a slash"
}

stage::enter() {
  local json
  stage::check "$1"
  export FLUX_STAGE=$1
  process::guard stage::banner "$1" </dev/null >&2
  json::quote json "$(date)"
  stage::on stack::push "$1" <<<"{\"stage.entered\":$json}"
}

# In a subshell, so that the stage's targets keep their own `label`.
stage::banner() (
  program::own label
  label=$1 program::target "${banner_target:-io.draw.banner}"
)

stage::wrap() {
  local name goals usage='stage=S target=A,B make flux.stage.wrap'
  if [[ -n $1 ]]; then
    words::unpack flux.stage.wrap/S/A,B "$1" name goals
  else
    program::require stage "$usage"
    program::require target "$usage"
    name=${stage-} goals=${target-} && goals=${goals//[[:space:]]/,}
  fi
  stage::enter "$name"
  flux::and , "$goals"
  stage::on stack::take "$name"
}

# stage::clean STAGE: all of them if it is empty.
stage::clean() {
  local file files=(.flux.stage.?*)
  [[ -z $1 ]] || { stage::check "$1" && files=(".flux.stage.$1"); }
  for file in "${files[@]}"; do [[ ! -f $file ]] || claim::remove "$file" true; done
}
