help:
	@# Shows the program's targets with the first line of each doc, then its services and the runtime's namespaces.
	@# A target's doc is the `@#` lines that open its recipe. `help NAME` is `help/NAME`.
	$(cmk.run) $(if $(cmk.help.topics),$(cmk.help.on_topics),help::overview $(call cmk.quote,$(__file__)))

help/% mk.help.target/%:
	@# Shows the whole doc of a target or macro, or else of all that start with a prefix: `help/NAME`.
	$(cmk.run) help::topic $(cmk.arg)

help.local:
	@# Shows the program's own targets with the first line of each doc.
	$(cmk.run) help::own list

help.local.all:
	@# Shows the whole doc of each of the program's own targets.
	$(cmk.run) help::own docs

help.local/% help.local.filter/%:
	@# Shows the whole doc of the program's own targets that start with a prefix: `help.local/PREFIX`.
	$(cmk.run) help::own docs $(cmk.arg)

# The goals after a leading `help`.
cmk.help.goals = $(filter-out $(cmk.carried.patterns),$(MAKECMDGOALS))
cmk.help.topics = $(if $(filter help,$(firstword $(cmk.help.goals))),$(wordlist 2,$(words $(cmk.help.goals)),$(cmk.help.goals)))
cmk.help.on_topics = help::topics $(cmk.help.disarm) $(foreach topic,$(cmk.help.topics),$(call cmk.quote,$(topic)))

# make cannot be told to drop a goal, so from here on it can make any name, and its recipes do nothing.
# That does not reach a target with a SHELL of its own.
cmk.help.disarm = $(eval $(cmk.help.idle))$(if $(findstring :SHELL,$(subst $(cmk.space),,$(cmk.outline.text))),armed,disarmed)
define cmk.help.idle
cmk.claim := .cmk.always
cmk.key :=
override SHELL = $$(if $$(filter help,$$@),$(SHELL),true)
endef
