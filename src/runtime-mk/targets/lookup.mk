# Finds the recipe for a name. The build turns each documented rule into a variable, `cmk.target.NAME`.
# A rule for imported names, such as `<service>.build`, starts with the kind of thing that it is for.

# (KIND, NAME, CONTEXT): gives NAME the targets of that kind. A later one wins over an earlier.
cmk.scaffold = $(eval cmk.providers := $$2.$1 $$(cmk.providers))$(cmk.keep_context)
cmk.keep_context = $(eval cmk.context.$$2.$1 := $$3)

# A provider is `NAME.KIND`. The runtime's own targets are those of `.`, with neither.
cmk.providers :=
cmk.kind = $(patsubst .%,<%>,$(filter-out .,$(suffix $(cmk.provider))))

# What a recipe may use: the name that was asked for; the text of `%`, bare and quoted for the shell;
# and the name and context of its scaffold.
cmk.goal = $@$(if $%,($%))
cmk.stem = $(call cmk.after,$(subst /%,/,$(cmk.key)),$(call cmk.generic,$(cmk.goal)))
cmk.arg = $(call cmk.quote,$(cmk.stem))
cmk.owner = $(basename $(cmk.provider))
cmk.context = $(cmk.context.$(cmk.provider))

# (NAME): its provider, if it has one.
cmk.find = $(firstword $(foreach cmk.provider,$(cmk.candidates) .,$(if $(cmk.provides),$(cmk.provider))))
cmk.candidates = $(filter .% $(firstword $(subst ., ,$(subst /, ,$(subst %, ,$1))))%,$(cmk.providers))
cmk.provides = $(and $(findstring <cmk.^>$(cmk.owner),<cmk.^>$1),$(call cmk.match,$(cmk.generic)))
# (NAME): as the table has it, `<service>.logs/5` for `web.logs/5`.
cmk.generic = $(cmk.kind)$(call cmk.after,$(cmk.owner),$1)
# (GENERIC NAME): its key in the table, `<service>.logs/%`.
cmk.match = $(if $(call cmk.defined,cmk.target.$1),$1,$(foreach head,$(firstword $(subst /, ,$1)),$(cmk.match.pattern)))
cmk.match.pattern = $(and $(call cmk.defined,cmk.target.$(head)/%),$(call cmk.starts,$(head)/,$1),$(call cmk.after,$(head)/,$1),$(head)/%)
cmk.key = $(call cmk.match,$(call cmk.generic,$(cmk.goal)))

cmk.recipe = $(foreach cmk.provider,$(call cmk.find,$(cmk.goal)),$(cmk.target.$(cmk.key)))$(eval cmk.served := $$@)

# Every name that has a provider. Patterns end in `/%`.
cmk.names = $(call cmk.names.from,$(patsubst cmk.target.%,%,$(filter cmk.target.%,$(.VARIABLES))))
cmk.names.from = $(foreach cmk.provider,$(cmk.providers),$(subst $(cmk.kind),$(cmk.owner),$(filter $(cmk.kind)%,$1))) $(filter-out <%,$1)
