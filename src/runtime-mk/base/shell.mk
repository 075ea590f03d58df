# The ways from make into the shell code. Each is followed by a function's name and its arguments.

cmk.path := $(call cmk.word,$(if $(filter /%,$(firstword $(CMK_SRC))),,$(CURDIR)/)$(CMK_SRC))

# For a target's recipe: the function takes over the recipe's shell.
cmk.run = $(cmk.share)$(if $(cmk.shell.is_bash),.,exec $(cmk.bash)) $(cmk.path) --run
# For a macro: a plain command, good after VAR=x, in pipes and in backticks. `FUNCTION/ARG` passes ARG.
cmk.call = $(cmk.share)$(cmk.tool)
# The same, for a function that runs no target.
cmk.tool = $(cmk.bash) $(cmk.path) --run
# For a macro that sets variables in the caller's shell.
cmk.here = $(if $(filter sh dash ash zsh,$(notdir $(firstword $(SHELL)))),$(error $(cmk.needs_bash))). $(cmk.path) --here
cmk.needs_bash = decorators, and macros that set shell variables, need bash, but SHELL is $(SHELL)

# Exported on first use only, since finding the `-f` files can take a process.
cmk.share = $(eval export CMK_MAKE := $$(call cmk.word,$$(MAKE)) $$(MAKE_FLAGS) $$(makefile_list))
export CMK_WORKDIR := $(CURDIR)
