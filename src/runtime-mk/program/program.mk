# Which files this program is made of, and how to run it again.

## The top makefile, relative to the working directory if it is inside. Exported.
export MAKEFILE := $(cmk.first_read)

## The program's path as the user gave it. Exported.
export __file__ = $(or $(cmk.staged.file),$(cmk.launched_as),$(MAKEFILE))
cmk.launched_as = $(if $(findstring $(call cmk.after,./,$(value CMK_PROGRAM)),$(MAKEFILE_LIST)),$(value CMK_PROGRAM))

## 1 inside a container that the runtime started, else 0. `CMK_DIND=1` makes a container act as a host again.
export CMK_DIND ?= 0
export CMK_INTERNAL := $(if $(filter 1,$(CMK_DIND)),0,$(or $(if $(call cmk.defined,CMK_INTERNAL),$(CMK_INTERNAL)),0))

## The flags that `${make}` passes.
MAKE_FLAGS := -s --no-print-directory

## The `-f` options that make up this program.
makefile_list = $(or $(cmk.staged.options),$(if $(cmk.single_file),-f $(call cmk.word,$(MAKEFILE)),$(cmk.asked_options)))

# make does not tell `-f` files from included ones. Where it matters, its command line is read, once.
cmk.single_file = $(if $(subst $(MAKEFILE),,$(cmk.files)),$(cmk.only_includes_runtime),yes)
cmk.only_includes_runtime = $(if $(subst $(MAKEFILE) $(CMK_SRC),,$(cmk.files)),,$(findstring include,$(call cmk.read,$(MAKEFILE))))
cmk.asked_options = $(eval cmk.asked_options := $$(shell $$(cmk.tool) program::file_options $$$$PPID $$(call cmk.quote,$$(MAKEFILE))))$(cmk.asked_options)

# (GOAL): repeats it in every nested make, which is how those learn of a goal that changes the program.
cmk.carry = $(eval cmk.carried += $$(cmk.word))$(if $(findstring cmk.carried,$(value makefile_list)),,$(eval makefile_list += $$(cmk.carried)))
cmk.carried :=
cmk.carried.patterns := mk.include/% mk.let/% mk.set/%

## Runs this same program again: `${make} TARGET`. It also works after a `cd`.
make = $(cmk.without_jobserver)$(cmk.journal.make)$(MAKE) $(MAKE_FLAGS) $${OLDPWD:+-C $(cmk.workdir)} $(makefile_list)
cmk.workdir = $(call cmk.word,$(CURDIR))
unexport OLDPWD

# make closes the jobserver's pipe for a line that does not spell out $(MAKE), and the child would warn.
cmk.jobserver_pipe = $(filter-out --jobserver-auth=fifo:%,$(filter --jobserver-auth=%,$(MAKEFLAGS)))
cmk.without_jobserver = $(if $(cmk.jobserver_pipe),env MAKEFLAGS="$${MAKEFLAGS/$(lastword $(cmk.jobserver_pipe))/}" )

# Like cmk.tool, for a function that runs targets. In a target's recipe, cmk.run takes over the recipe's shell.
cmk.call = $(cmk.share)$(cmk.tool)
cmk.run = $(cmk.share)$(if $(cmk.shell.is_bash),.,exec $(cmk.bash)) $(cmk.path) --run
# cmk.call, for a shell that is not a child of this make.
cmk.call_later = $(cmk.share)$(foreach cmk.name,$(cmk.shared),$(cmk.name)=$(call cmk.quote,$($(cmk.name)))) $(cmk.tool)
cmk.shared := CMK_MAKE CMK_WORKDIR

# What program.sh needs. It is exported on first use only, since finding the `-f` files can take a process.
cmk.share = $(eval export CMK_MAKE := $$(call cmk.word,$$(MAKE)) $$(MAKE_FLAGS) $$(makefile_list))
export CMK_WORKDIR := $(CURDIR)

# The makefiles, if any may lie outside the working directory, so that a container can be given them.
export CMK_FAR_FILES = $(if $(findstring $(cmk.space)/,$(subst $(cmk.space)../, /, $(MAKEFILE_LIST))),$(wordlist 1,200,$(MAKEFILE_LIST)))
