# For a target that takes the rest of the command line. make cannot be told to drop a goal, so from here on
# it can make any name, and every other recipe does nothing.

# That does not reach a target with a SHELL of its own, so this gives `dropped` or else `unsure`.
cmk.drop_goals = $(eval $(cmk.drop_goals.now))$(if $(call cmk.outline.has,target-shell),unsure,dropped)
define cmk.drop_goals.now
cmk.last_goal := $$@
cmk.resort.claim := .cmk.always
cmk.recipe = $$(if $$(call cmk.same,$$@,$$(cmk.last_goal)),,true)
override SHELL = $$(if $$(call cmk.same,$$@,$$(cmk.last_goal)),$(SHELL),true)
endef
