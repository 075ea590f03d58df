# Making git work in a container that has the current folder.

container::equip_git() {
  local top=$PWD below='' folder
  description::value folder folder || return 0
  while [[ ! -e $top/.git ]]; do
    [[ -n $top ]] || return 0
    below=/${top##*/}$below top=${top%/*}
  done
  # git distrusts a checkout that another user owns. It takes this setting from here since 2.38.
  container::default "GIT_CONFIG_PARAMETERS='safe.directory=*'"
  [[ $folder == *"$below" && $top != *:* ]] && ! engine::is_nested || return 0
  if [[ -z $below ]] || ! description::has bring "$folder"; then
    container::follow_git_link mount "$top" "${folder%"$below"}"
  elif [[ $folder == "$PWD" ]]; then
    # The rest of the checkout is not there, and a commit would record it as deleted.
    description::add "show=$top/.git:$top/.git" set=GIT_DISCOVERY_ACROSS_FILESYSTEM=1
    container::follow_git_link show "$top" "$top"
  fi
}

# container::follow_git_link mount|show TOP TOP_INSIDE: in a linked worktree or a submodule, .git is a file that
# names a folder elsewhere.
container::follow_git_link() {
  local link here inside common
  [[ -f $2/.git ]] && read -r link <"$2/.git" && [[ $link == 'gitdir: '* && $link != *:*:* ]] || return 0
  here=${link#gitdir: } inside=${link#gitdir: }
  [[ $here == /* ]] || here=$2/$here inside=$3/$inside
  [[ ! -f $here/commondir ]] || { read -r common <"$here/commondir" && here+=/$common inside+=/$common; }
  [[ -f $here/HEAD && -d $here/objects ]] || return 0
  words::clean_path here "$here"
  words::clean_path inside "$inside"
  description::add "$1=$here:$inside"
  [[ $2 == "$3" || -n ${common-} ]] || container::hide_git_worktree "$here/config" "$inside/config"
}

# container::hide_git_worktree CONFIG CONFIG_INSIDE: a submodule's settings lead back to its folder by the host's path.
container::hide_git_worktree() {
  local cache copy setting='^[[:space:]]*worktree[[:space:]]*='
  grep -qs "$setting" "$1" || return 0
  temp::cache cache
  [[ $cache == /* ]] || cache=$PWD/$cache
  copy=$(grep -v "$setting" "$1")
  answers::write "$cache/git/config" "$copy"
  description::add "show=$cache/git/config:$2"
}
