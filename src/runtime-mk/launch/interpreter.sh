# Running a program on top of an interpreter: the runtime, a fork of it, or a library that includes it.

# interpreter::compile INTERPRETER FILE [ARG]...
interpreter::compile() {
  (($# > 1)) || cmk::fail 'mk.interpret! needs a program' 'write mk.interpret! FILE'
  launch::need_compiler "$2"
  unset CMK_INTERPRETER
  exec cmk exec --interpreter="$1" "${@:2}"
}

# interpreter::read INTERPRETER FILE [ARG]...
interpreter::read() {
  [[ -f ${2-} ]] || cmk::fail "mk.interpret needs a makefile, and '${2-}' is not one"
  export CMK_INTERPRETER=$1
  supervisor::run "$2" probe -f "$1" -f "$2" -- "${@:3}"
}

# interpreter::from_recipe compile|read ARG...
interpreter::from_recipe() {
  cli::start_afresh
  if [[ $1 == compile ]]; then interpreter::compile "${@:2}"; else interpreter::read "${@:2}"; fi
}
