# The targets of sub-projects, among the program's own.

# Adds their entries to those on stdin, in place of each `DIR/%`. A rule of the program's wins.
reflect::with_projects() {
  local folders folder
  projects::list folders
  if ((${#folders[@]} == 0)); then
    cat
    return
  fi
  {
    cat
    for folder in "${folders[@]}"; do
      printf '\037%s\n' "$folder"
      [[ ! -d $folder ]] || projects::ask "$folder" cmk.project.entries || exit
    done
  } | reflect::prefix | LC_ALL=C sort
}

reflect::tell_rule() {
  ! reflect::can_make "$1" || echo yes
}
