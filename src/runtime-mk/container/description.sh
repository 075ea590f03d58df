# A description says which container to run, and how. It is a list of KEY=VALUE words, in which a later word wins
# unless its key repeats (+). The keys that are marked * are the user's options of the same name.
#
# Where, one of:
#   image=NAME       a new container of this image
#   service=NAME     a new container of this service; with `running=1`, the one that runs already
#   container=NAME   this running container
#   compose=WORD +   for a service: the Compose command, up to its verb
#   alone=1          for a service: without those that it depends on
# As whom:
#   user *           a name or ids, or `host` for the caller
# Which mounts:
#   folder=PATH      where the container has the current folder. An image gets it mounted there.
#   mount=FROM:TO +  a further path of the engine's host. TO holds no colon.
#   lend=PATH +      a file of ours, read-only, where the same path finds it; skipped if `folder` covers it
#   socket *         0 withholds the Docker socket; anything else mounts it in an image
# Which variables:
#   env * +          names, whose values come from our environment and so show in no command line
#   set=NAME=VALUE + one that is no secret
# Which command:
#   entrypoint *     words that replace the container's own, unless it is `none`
#   cmd *            shell text for the first arguments; container::run's own follow them
#   script=PATH      a file of ours, whose path inside is the last argument
#   start=PATH       the folder to start in
# How it runs:
#   name=NAME        by default, a unique one
#   detach=1         in the background
#   tty *            0 for no terminal, 1 for one even under `make -j`
#   interrupts=1     its first process acts on Ctrl-C
#   end=WORD +       in a container that lives on: the command that ends what this run started
#   net *, hostname *, docker_args *   for an image
#
# cmk_description  the one that container::run was given

description::open() {
  cmk_description=("$@")
}

# description::value VARIABLE KEY: fails if it is empty.
description::value() {
  keywords::value "$1" "$2" "${cmk_description[@]}"
}

# description::values ARRAY KEY
description::values() {
  keywords::values "$1" "$2" "${cmk_description[@]}"
}

# description::has KEY [VALUE]
description::has() {
  local cmk_found
  description::value cmk_found "$1" && [[ $cmk_found == "${2:-$cmk_found}" ]]
}

# Whether the container is made for this run, and removed after it.
description::is_new() {
  ! description::has container && ! description::has running
}
