# Finds the recipe for a name.
#
# The build turns each documented rule into a variable, `cmk.target.KEY`. The key of `flux.and/%` is just that. A rule
# for imported names starts with the kind of thing that it is for, as in `<service>.logs/%`.
#
# A provider is something that has such targets, written OWNER.KIND: `web.service`. The runtime itself is `.`.
# Take the name `web.logs/5`. Its provider is `web.service`, its generic name `<service>.logs/5`, its key
# `<service>.logs/%` and its stem `5`.

# (KIND, OWNER, CONTEXT): gives OWNER the targets of that kind. A later one wins over an earlier.
cmk.scaffold = $(eval cmk.providers := $$2.$1 $$(cmk.providers))$(eval cmk.context.$$2.$1 := $$3)
cmk.providers :=

# (NAME): its provider, if it has one.
cmk.find = $(firstword $(foreach cmk.provider,$(cmk.find.candidates),$(if $(cmk.find.provides),$(cmk.provider))))
# Most names are files, and end here: nothing starts with their first segment.
cmk.find.candidates = $(foreach cmk.root,$(or $(cmk.root_of),.),$(filter .% $(cmk.root)%,$(cmk.providers)) $(if $(cmk.table.has_root),.))
cmk.find.provides = $(and $(call cmk.starts,$(cmk.owner),$1),$(call cmk.key_of,$(cmk.generic)),$(cmk.find.accepts))
# A provider may decide name by name, with a macro `cmk.accepts.PROVIDER`.
cmk.find.accepts = $(if $(value cmk.accepts.$(cmk.provider)),$(cmk.accepts.$(cmk.provider)),yes)

# (NAME): its first segment.  `flux.and/a,b`  →  `flux`
cmk.root_of = $(firstword $(subst ., ,$(subst /, ,$(subst %, ,$1))))

# The parts of cmk.provider.
cmk.owner = $(basename $(cmk.provider))
cmk.kind = $(patsubst .%,<%>,$(filter-out .,$(suffix $(cmk.provider))))
cmk.context = $(cmk.context.$(cmk.provider))

# (NAME): with cmk.provider's kind in place of its owner.
cmk.generic = $(cmk.kind)$(call cmk.after,$(cmk.owner),$1)

# (GENERIC NAME): its key, if the table has it as it is or as a pattern. A pattern needs a stem.
cmk.key_of = $(call cmk.table.open,$(cmk.root_of))$(if $(call cmk.defined,cmk.target.$1),$1,$(cmk.key_of.pattern))
cmk.key_of.pattern = $(foreach head,$(firstword $(subst /, ,$1)),$(and $(cmk.key_of.has_pattern),$(cmk.key_of.has_stem),$(head)/%))
cmk.key_of.has_pattern = $(call cmk.defined,cmk.target.$(head)/%)
cmk.key_of.has_stem = $(and $(call cmk.starts,$(head)/,$1),$(call cmk.after,$(head)/,$1))

# The recipe of the current target. In it, cmk.goal is the name that was asked for, and cmk.stem is the text of `%`,
# which cmk.arg quotes for the shell.
cmk.recipe = $(foreach cmk.provider,$(call cmk.find,$(cmk.goal)),$(cmk.target.$(cmk.key)))$(cmk.shell.claim_turn)
cmk.goal = $@$(if $%,($%))
cmk.key = $(call cmk.key_of,$(call cmk.generic,$(cmk.goal)))
cmk.stem = $(call cmk.after,$(subst /%,/,$(cmk.key)),$(call cmk.generic,$(cmk.goal)))
cmk.arg = $(call cmk.quote,$(cmk.stem))
