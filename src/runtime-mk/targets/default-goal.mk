# The default goal is .DEFAULT_GOAL if the program sets it, else __main__, else the first rule, else help.
# make has put the first rule into that variable by now, so the outline's (LINES) tell who set it.

cmk.choose_default_goal = $(if $(value MAKECMDGOALS),,$(eval .DEFAULT_GOAL := $$(cmk.default_goal)))
cmk.default_goal = $(or $(if $(cmk.sets_default_goal),$(.DEFAULT_GOAL)),$(cmk.main),$(.DEFAULT_GOAL),help)
cmk.sets_default_goal = $(filter .DEFAULT_GOAL%,$(call cmk.unpack,$(filter-out cmk.%,$1)))
cmk.main = $(if $(filter __main__,$(cmk.outline.targets))$(call cmk.find,__main__),__main__)
