# The command line of this make. The supervisor tells its own make. Any other has to ask the system, since make
# keeps no trace of a `--`, and that takes a process: so it asks only if the program wants to know.

cmk.cli.words := $(value CMK_CLI_WORDS)
cmk.cli.line := $(if $(cmk.cli.words),$(value MAKE_CLI),$(MAKE) -f $(MAKEFILE) $(value MAKECMDGOALS))
cmk.cli.extra := $(value MAKE_CLI_EXTRA)
cmk.cli.last_goal :=
unexport CMK_CLI_WORDS

## The command line of this make, and what follows `--` on it. Exported, and never expanded.
## A nested make with no `--` of its own has the `MAKE_CLI_EXTRA` of the one above.
export MAKE_CLI = $(cmk.cli.learn_if_wanted)$(cmk.cli.line)
export MAKE_CLI_EXTRA = $(cmk.cli.learn_if_wanted)$(cmk.cli.extra)

## What follows `--` on the supervisor's command line, as quoted shell words. Exported, and never expanded.
export CMK_ARGS := $(value CMK_ARGS)

## The command line after the current target.
mk.cli.continuation = $(cmk.cli.learn)$(call cmk.unpack,$(call cmk.cli.after,<cmk.s>$(call cmk.pack,$@)<cmk.s>,$(call cmk.pack,$(cmk.cli.line) )))

# (MARK, PACKED TEXT): what follows the first mark, less the space at the end.
cmk.cli.after = $(patsubst %<cmk.s>,%,$(if $(findstring $1,$2),$(call cmk.after,$(firstword $(subst $1, ,$2))$1,$2)))

cmk.cli.learn_if_wanted = $(if $(cmk.cli.words),,$(if $(call cmk.outline.has,command-line),$(cmk.cli.learn)))
cmk.cli.learn = $(if $(cmk.cli.words),,$(eval cmk.cli.words := '')$(strip $(call cmk.cli.take,$(shell $(cmk.tool) cli::describe $$PPID))))

# (FIELDS): as cli::describe prints them.
cmk.cli.take = $(foreach cmk.field,$1,$(eval cmk.cli.$(cmk.cli.field_name) := $$(call cmk.unpack,$$(call cmk.after,$(cmk.cli.field_name)=,$$(cmk.field)))))
cmk.cli.field_name = $(firstword $(subst =, ,$(cmk.field)))

# For mk.yield in the target just before a `--`: make would go on to take the arguments for goals.
cmk.cli.drop_extra = $(if $(word 2,$(value MAKECMDGOALS) $(value MAKEOVERRIDES)),$(cmk.cli.learn))$(if $(cmk.cli.is_last_goal),$(if $(cmk.drop_goals),))
cmk.cli.is_last_goal = $(and $(cmk.cli.last_goal),$(call cmk.same,$(value @),$(cmk.cli.last_goal)))

# In place of $(cmk.run), for a target whose function takes the rest of the command line.
cmk.cli.rest = $(if $(filter $(subst %,\%,$@),$(value MAKECMDGOALS)),$(cmk.cli.rest_of_goal),$(cmk.run))
cmk.cli.rest_of_goal = $(cmk.cli.learn)$(cmk.run) cli::with_rest $(cmk.drop_goals) $(call cmk.quote,$@) $(call cmk.quote,$(cmk.cli.words))
