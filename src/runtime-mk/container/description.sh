# A description says which container to run, and how. It is a list of KEY=VALUE words, in which a later word wins
# unless its key repeats (+). The keys that are marked * are the user's keywords of the same name.
#
# Where, one of:
#   image=NAME       a new container of this image
#   service=NAME     a new container of this service; with `running=1`, the one that runs already
#   container=NAME   this running container, which messages call `title=TEXT` if there is one
# For a service:
#   compose=WORD +   the Compose command, up to its verb
#   project=NAME     its Compose project
#   made_of=IMAGE    its image, with `platform=OS/ARCH` if it names one, and `pull=never` if it is not to be pulled
#   revision=TEXT    something that changes when its configuration does
#   own_socket=1     it mounts the Docker socket itself
#   shares=NAME +    a network or volume that Compose makes on first use
#   beside=NAME +    the container of a dependency that keeps running
#   awaits=1         it has a dependency that runs to its end each time
#   alone=1          without its dependencies
# As whom:
#   user *           a name or ids, or `host` for the caller
#   homed=1          its configuration sets HOME
# Which mounts:
#   folder=PATH      where the container has the current folder
#   bring=PATH       mounts the current folder there
#   mount=FROM:TO +  a further path of the engine's host. TO holds no colon. `show=` is the same, read-only.
#   lend=PATH +      a file of ours, read-only, where the same path finds it; skipped if `folder` covers it
#   socket *         1 mounts the Docker socket and 0 withholds it. By default an image gets it and a service does not.
#   toolbox=TEXT     mounts the toolbox. equip.sh sets it, to what the image lacks.
#   found=ID OS/ARCH the image, as equip.sh found it
# Which variables:
#   env * +          names, whose values come from our environment and so show in no command line
#   set=NAME=VALUE + one that is no secret
# Which command:
#   entrypoint *     words that replace the container's own, unless it is `none`
#   through=WORDS    an entrypoint that gets all the rest as its arguments, or `none` for the container's own
#   cmd *            shell text for the first arguments; container::run's own follow them
#   script=PATH      a file of ours, whose path inside comes after those
#   argument=WORD +  what follows that path
#   start=PATH       the folder to start in
#   needs=NAME +     `sh`, `bash` or `make`, if the command runs it. An entrypoint of `sh` or `bash` goes without saying.
# How it runs:
#   name=NAME        by default, a unique one
#   label=KEY=TEXT +
#   detach=1         in the background
#   warm *           1 keeps the container for later runs. The command has to be `bash -c SCRIPT`.
#   tty *            0 for no terminal, 1 for one even under `make -j`
#   interrupts=1     its first process acts on Ctrl-C
#   end=WORD +       in a container that lives on: the command that ends what this run started
#   ports *          1 publishes its own, and a list publishes those
#   net *, hostname *, docker_args *
#
# cmk_description  the words of the one that container::run was given
# cmk_described    with `_KEY` after it, an array of that key's values. A run looks up a hundred.

description::open() {
  # shellcheck disable=SC2034 # The list of names must not be empty.
  cmk_description=() cmk_described=''
  unset "${!cmk_described@}"
  description::add "$@"
}

description::add() {
  local cmk_word
  cmk_description+=("$@")
  for cmk_word; do eval "cmk_described_${cmk_word%%=*}+=(\"\${cmk_word#*=}\")"; done
}

# description::value VARIABLE KEY: fails if it is empty.
description::value() {
  eval "$1=\${cmk_described_$2+\${cmk_described_$2[\${#cmk_described_$2[@]}-1]}}"
  [[ -n ${!1} ]]
}

# description::values ARRAY KEY
description::values() {
  eval "$1=(\"\${cmk_described_$2[@]}\")"
}

# description::except ARRAY KEYS: its words, less those with these keys.
description::except() {
  local cmk_word
  cmk::fill "$1"
  for cmk_word in "${cmk_description[@]}"; do [[ " $2 " == *" ${cmk_word%%=*} "* ]] || cmk::append "$1" "$cmk_word"; done
}

# description::has KEY [VALUE]
description::has() {
  local cmk_found
  description::value cmk_found "$1" && [[ $cmk_found == "${2:-$cmk_found}" ]]
}

# description::image VARIABLE: of an image or a service.
description::image() {
  description::value "$1" image || description::value "$1" made_of
}

# Whether the container is made for this run.
description::is_new() {
  ! description::has container && ! description::has running
}
