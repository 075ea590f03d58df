help:
	@# Shows the program's targets with the first line of each doc, then its services and the runtime's namespaces.
	@# A doc is the `@#` lines that open the recipe, else `## text` after the prerequisites, else the comment above.
	@# It leaves out `self.*` and `_*`. `help NAME` is `help/NAME`.
	$(cmk.run) $(if $(cmk.help.topics),$(cmk.help.on_topics),help::overview $(call cmk.quote,$(__file__)))

help/% mk.help.target/%:
	@# Shows the whole doc of a target or macro, or else of all that start with a prefix: `help/NAME`.
	$(cmk.run) help::topic $(cmk.arg)

help.local mk.list:
	@# Shows the program's own targets, with the first line of each doc and where each runs.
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
cmk.help.on_topics = help::topics $(cmk.drop_goals) $(foreach topic,$(cmk.help.topics),$(call cmk.quote,$(topic)))
