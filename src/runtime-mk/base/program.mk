# Which files this program is made of, and how to run it again.

# MAKEFILE_LIST does not quote spaces, so the name at either end is a run of words that is a file.
cmk.if_file = $(if $(wildcard $(subst $(cmk.space),\ ,$(subst [,\[,$1))),$1)
cmk.last_file = $(if $1,$(or $(cmk.if_file),$(call cmk.last_file,$(wordlist 2,$(words $1),$1))))
cmk.first_file = $(if $2,$(or $(cmk.if_file),$(call cmk.first_file,$1 $(firstword $2),$(wordlist 2,$(words $2),$2))),$1)
cmk.files = $(filter-out $(MAKEFILES),$(subst $(cmk.space)$(CURDIR)/, , $(MAKEFILE_LIST)))
cmk.last_read = $(call cmk.last_file,$(cmk.files))

## The path of the runtime.
CMK_SRC := $(cmk.last_read)
CMK_BIN := $(CMK_SRC)

## The top makefile, relative to the working directory if it is inside. Exported.
export MAKEFILE := $(call cmk.first_file,$(firstword $(cmk.files)),$(wordlist 2,99,$(cmk.files)))

## The program's path as the user gave it. Exported.
export __file__ = $(or $(cmk.staged.file),$(cmk.launched_as),$(MAKEFILE))
cmk.launched_as = $(if $(findstring $(call cmk.after,./,$(value CMK_PROGRAM)),$(MAKEFILE_LIST)),$(value CMK_PROGRAM))

## The flags that `${make}` passes.
MAKE_FLAGS := -s --no-print-directory

## The `-f` options that make up this program.
makefile_list = $(or $(cmk.staged.options),$(if $(cmk.single_file),-f $(call cmk.word,$(MAKEFILE)),$(cmk.asked_options)))

# make does not tell `-f` files from included ones. Where it matters, its command line is read, once.
cmk.single_file = $(if $(subst $(MAKEFILE),,$(cmk.files)),$(cmk.only_includes_runtime),yes)
cmk.only_includes_runtime = $(if $(subst $(MAKEFILE) $(CMK_SRC),,$(cmk.files)),,$(findstring include,$(call cmk.read,$(MAKEFILE))))
cmk.asked_options = $(eval cmk.asked_options := $$(shell $$(cmk.tool) program::file_options $$$$PPID $$(call cmk.quote,$$(MAKEFILE))))$(cmk.asked_options)

## Runs this same program again: `${make} TARGET`. It also works after a `cd`.
make = $(cmk.without_jobserver)$(MAKE) $(MAKE_FLAGS) $${OLDPWD:+-C $(cmk.workdir)} $(makefile_list)
cmk.workdir := $(call cmk.word,$(CURDIR))
unexport OLDPWD

# make closes the jobserver's pipe for a line that does not spell out $(MAKE), and the child would warn.
cmk.jobserver_pipe = $(filter-out --jobserver-auth=fifo:%,$(filter --jobserver-auth=%,$(MAKEFLAGS)))
cmk.without_jobserver = $(if $(cmk.jobserver_pipe),env MAKEFLAGS="$${MAKEFLAGS/$(lastword $(cmk.jobserver_pipe))/}" )
