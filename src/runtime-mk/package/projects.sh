# The files of sub-projects. Their compiled programs are a part of this one, and what those read has to be asked.

contents::add_projects() {
  local folders folder paths path
  projects::list folders
  for folder in "${folders[@]}"; do
    paths=$(projects::ask "$folder" cmk.project.sources)
    contents::add_folder "$folder"
    while IFS= read -r path; do
      [[ $path == /* ]] || path=$folder/$path
      if [[ $path == */ ]]; then contents::add_folder "$path"; else contents::add "$path"; fi
    done <<<"$paths"
  done
}

# In a sub-project: prints the paths for contents::add_projects.
contents::list_sources() {
  local database units path
  contents::only_list
  database=$(reflect::database)
  units=$(reflect::fact units "$database")
  while IFS= read -r path; do
    path=${path#"$units/ "}
    if contents::is_env_file "$path"; then contents::mention_env_file "$path"; elif [[ -f $path ]]; then contents::add "$path"; fi
  done <<<"$(reflect::makefiles "$database")"
  contents::add_imports "$database"
}
