# Calling the compiler, which the runtime otherwise does without.

launch::is_cmk() {
  local first shebang='^#!.*([ /]cmk( |$)|mk\.interpret!)'
  read -r first <"$1" || true
  [[ $1 == *.cmk || $first =~ $shebang ]]
}

launch::need_compiler() {
  cmk::has cmk || cmk::fail "$1 is written in CMK, and cmk is not on PATH" \
    'install it from its repository: npm install --global PATH_OR_GIT_URL'
}

# launch::compile RUNTIME FILE
launch::compile() {
  launch::need_compiler "${2/#-/the input}"
  cmk transpile --runtime "$1" -- "$2"
}
