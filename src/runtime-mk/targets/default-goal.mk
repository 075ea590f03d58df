# The default goal is .DEFAULT_GOAL if the program sets it, else __main__, else the first rule, else help.
# make has put the first rule into that variable by now, so only the outline tells who set it.

cmk.goal.choose_default = $(if $(value MAKECMDGOALS),,$(eval .DEFAULT_GOAL := $$(cmk.goal.default)))
cmk.goal.default = $(or $(cmk.goal.chosen),$(cmk.goal.main),$(.DEFAULT_GOAL),help)
cmk.goal.main = $(if $(or $(call cmk.outline.has,main),$(call cmk.find,__main__)),__main__)

# What an interpreter's own file chose is no choice of the program's.
cmk.goal.chosen = $(if $(if $(cmk.told.library),$(filter default-goal,$(cmk.told.traits)),$(call cmk.outline.has,default-goal)),$(.DEFAULT_GOAL))
cmk.told.library :=
