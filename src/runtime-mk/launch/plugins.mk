# Adding files and aliases to the program while it loads.

## The folder that `mk.import.plugin` looks in.
CMK_PLUGINS_DIR ?= .cmk

## `$(call mk.import.plugin, FILE)` includes a file from `CMK_PLUGINS_DIR`. A missing one is an error.
mk.import.plugin = $(call cmk.plugin,$(CMK_PLUGINS_DIR)/$(strip $1))

## `$(call mk.import.plugin.maybe, FILE)` includes a file from `CMK_PLUGINS_DIR`, if it is there.
mk.import.plugin.maybe = $(if $(call cmk.if_file,$(CMK_PLUGINS_DIR)/$(strip $1)),$(mk.import.plugin))

## `$(call mk.import.plugins, A B)` includes several files from `CMK_PLUGINS_DIR`.
mk.import.plugins = $(strip $(foreach cmk.name,$1,$(call mk.import.plugin,$(cmk.name))))

## `$(call mk.import.files, A B)` includes several files by their paths.
mk.import.files = $(strip $(foreach cmk.name,$1,$(call cmk.plugin,$(cmk.name))))

# (PATH): includes it once.
cmk.plugin = $(if $(cmk.if_file),$(if $(filter $(cmk.pack),$(cmk.plugins)),,$(cmk.plugin.new)),$(error cannot include '$1': there is no such file))
cmk.plugin.new = $(eval cmk.plugins += $$(cmk.pack))$(eval include $$(subst $$(cmk.space),\ ,$$(cmk.plugin.path)))
cmk.plugins :=

# A CMK file has two answers: a copy of its source, which tells whether it has changed, and its Makefile.
cmk.plugin.path = $(if $(filter %.cmk,$(lastword $1)),$(or $(cmk.plugin.cached),$(cmk.plugin.compile),$(error cannot include '$1')),$1)
cmk.plugin.key = $(call cmk.answer.name,include,$(cmk.pack:./%=%))
cmk.plugin.cached = $(and $(cmk.plugin.unchanged),$(call cmk.answer.recall,$(cmk.plugin.key).mk),.cmk/cache/$(cmk.plugin.key).mk)
cmk.plugin.unchanged = $(call cmk.agreed,$(call cmk.plugin.trim,$(call cmk.read,$1)<cmk.end>),$(call cmk.plugin.trim,$(cmk.plugin.source)))
cmk.plugin.trim = $(subst $(cmk.newline)<cmk.end>,<cmk.end>,$1)
# What a plugin includes may have changed, so such a one is compiled whenever there is a compiler.
cmk.plugin.source = $(subst <cmk.includes>,$(filter cmk,$(call cmk.outside_tool,cmk)),$(call cmk.answer.recall,$(cmk.plugin.key)))
cmk.plugin.compile = $(call cmk.answer.take,$(shell $(cmk.answer.tool) plugin::compile $(cmk.quote) $(call cmk.quote,$(cmk.plugin.key))))

mk.include/%:
	@# Includes a file for the other targets on the command line: `mk.include/FILE TARGET`.
	$(call cmk.check_is_goal,mk.include)

mk.let/%:
	@# Adds an alias for the other targets on the command line: `mk.let/NEW:OLD NEW`.
	@# `NEW/ARG` then runs `OLD/ARG`.
	$(call cmk.check_is_goal,mk.let)

# Both take effect before the first target runs (see targets/loaded.mk), so neither can be a prerequisite.
cmk.check_is_goal = $(if $(findstring $@,$(MAKECMDGOALS)),,$(error $1 works only on the command line))
cmk.on_read += $(foreach cmk.wish,$(filter mk.include/% mk.let/%,$(value MAKECMDGOALS)),$(call cmk.carry,$(cmk.wish))$(cmk.grant))
cmk.grant = $(if $(filter mk.let/%,$(cmk.wish)),$(call cmk.let,$(subst :, ,$(cmk.wish:mk.let/%=%))),$(call cmk.plugin,$(cmk.wish:mk.include/%=%)))
cmk.let = $(if $(filter 2,$(words $1)),$(eval $(value cmk.alias)),$(error cannot read $(cmk.wish): write mk.let/NEW:OLD))
define cmk.alias
cmk.alias.$(firstword $1) := $(lastword $1)
.PHONY: $(firstword $1)
$(firstword $1): $(lastword $1) ;
$(firstword $1)/%: .cmk.always ; $(cmk.run) program::target $(call cmk.quote,$(cmk.alias.$(patsubst %/$*,%,$@))/$*)
endef
