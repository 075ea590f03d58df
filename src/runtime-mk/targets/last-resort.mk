# One rule serves all of the runtime's targets and all imported ones. It comes after the program's rules
# and matches anything, so any rule of the program's wins; its phony prerequisite outdates a file of the name.

define cmk.last_resort
.SECONDEXPANSION:
.PHONY: .cmk.always
%:: $$(cmk.claim) ; $(cmk.recipe)
endef
cmk.claim = $(if $(call cmk.find,$(cmk.goal)),.cmk.always,$(cmk.unclaimed).cmk.never)

# make does not get that far for a name that the program declares phony, nor past a catch-all rule of the
# program's own. Those names get a rule each. (LINES) are the outline's.
cmk.spell_out = $(foreach name,$(cmk.unreachable),$(eval $$(name): .cmk.always ; $$(cmk.recipe)))
cmk.unreachable = $(if $(cmk.at_risk),$(sort $(filter-out $(subst %,\%,$(cmk.outline.with_recipe)),$(cmk.at_risk))))
cmk.at_risk = $(if $(filter \%:% \%<cmk.s>:%,$1),$(cmk.names),$(strip $(foreach name,$(cmk.outline.phony),$(if $(call cmk.find,$(name)),$(name)))))

# `include compose.mk` is harmless once the runtime is loaded, even where there is no such file.
cmk.excuse_include = $(if $(filter compose.mk,$(cmk.files)),,$(eval compose.mk: ;))
