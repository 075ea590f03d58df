# What looks like a secret. A guess that keeps the usual ones out of logs, and no guarantee.
#
# cmk_secret_word   what secrets are called
# cmk_secret_value  how they look

# Both are extended regular expressions that ignore case.
secret::patterns() {
  local long='passw(or)?d|passphrase|secret|token|credential|authorization|(api|access|private|ssh)key|_pwd'
  local short='keys?|pass|auth|cert'
  local assignment="($long|(^|[^a-z])($short))([-_][a-z0-9_-]*)?\"? ?[=:]"
  local issued='(^|[^a-z0-9])(gh[opsu]_|github_pat_|glpat-|xox[abp]-|sk-|akia|eyj|bearer )[a-z0-9_-]{16}'
  cmk_secret_word="$long|(^|[^a-z])($short)([^a-z]|\$)"
  cmk_secret_value="$assignment|$issued|://[^/ ]*:[^/ ]*@|private key-----"
}

secret::drop_lines() {
  input::text secret::filter
}

secret::filter() {
  local begin='-----BEGIN.*PRIVATE KEY'
  secret::patterns
  filter::edit "/$begin.*-----END/d;/$begin/,/-----END/d" |
    { filter::live grep -aivE "$cmk_secret_word|$cmk_secret_value" || (($? == 1)); }
}

# secret::is_variable NAME VALUE
secret::is_variable() {
  local status=0
  secret::patterns
  shopt -s nocasematch
  [[ $1 =~ $cmk_secret_word || $2 =~ $cmk_secret_value ]] || status=1
  shopt -u nocasematch
  return "$status"
}
