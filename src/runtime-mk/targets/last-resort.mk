# One rule serves all of the runtime's targets and all imported ones. It comes after the program's rules
# and matches anything, so any rule of the program's wins; its phony prerequisite outdates a file of the name.

define cmk.resort.rule
.SECONDEXPANSION:
.PHONY: .cmk.always
%:: $$(cmk.resort.claim) ; $(cmk.recipe)
endef
cmk.resort.add = $(cmk.resort.spell_out)$(cmk.resort.spell_out_makefiles)$(cmk.resort.excuse_include)$(eval $(value cmk.resort.rule))

# The rule applies only if its prerequisite can be made. make asks about each makefile on every run.
cmk.resort.claim = $(if $(call cmk.same,$@,$(CMK_SRC)),.cmk.never,$(if $(call cmk.find,$(cmk.goal)),.cmk.always,$(cmk.on_unclaimed).cmk.never))
# Modules add to this, to explain a name that nothing provides.
cmk.on_unclaimed =

# make does not get that far for a name that the program declares phony, nor past a catch-all rule of the
# program's own. Those names get a rule each.
cmk.resort.spell_out = $(foreach cmk.name,$(call cmk.resort.without_recipe,$(filter-out $(MAKEFILE),$(cmk.resort.out_of_reach))),$(eval $$(cmk.name): .cmk.always ; $$(cmk.recipe)))
cmk.resort.out_of_reach = $(if $(call cmk.outline.has,catch-all),$(cmk.names),$(call cmk.resort.provided,$(cmk.outline.phony)))

# make would run the target `box` to bring a makefile named `box` up to date, and so would every make below it.
# It leaves out a `::` rule with no prerequisite.
cmk.resort.spell_out_makefiles = $(foreach cmk.name,$(call cmk.resort.without_recipe,$(call cmk.resort.provided,$(MAKEFILE) $(cmk.scan.included))),$(eval $$(cmk.name):: ; $$(cmk.recipe)))

# (NAMES): those that the runtime or an import provides; those for which the program has no recipe.
cmk.resort.provided = $(strip $(foreach cmk.name,$1,$(if $(call cmk.find,$(cmk.name)),$(cmk.name))))
cmk.resort.without_recipe = $(if $1,$(sort $(filter-out $(subst %,\%,$(cmk.outline.recipes)),$1)))

# `include compose.mk` is harmless once the runtime is loaded, even where there is no such file.
cmk.resort.excuse_include = $(if $(filter compose.mk,$(cmk.files)),,$(eval compose.mk: ;))
