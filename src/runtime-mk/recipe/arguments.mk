# Binding a target's arguments to shell variables.

# (SEPARATOR): the parts of `$*`, packed, each behind a `:` so that an empty one is still a word.
cmk.parts = :$(subst $(call cmk.pack,$1), :,$(call cmk.pack,$*))
cmk.part = $(call cmk.unpack,$(call cmk.after,:,$(word $1,$(call cmk.parts,$2))))

## `$(call mk.unpack.arg, N[, DEFAULT])` is the Nth comma-separated part of `$*`.
mk.unpack.arg = $(or $(call cmk.part,$(strip $1),$(cmk.comma)),$(strip $(value 2)))

## `$(call mk.unpack.args, a b)` sets shell variables from the comma-separated parts of `$*`.
mk.unpack.args = $(cmk.here) args::from_list $(call cmk.quote,$*) $(subst $(cmk.comma), ,$(cmk.args))

## Exports `_1st` to `_5th`, `_head` and `_tail` from `$*`, split on the argument or on commas.
bind.args.from_params = $(cmk.here) args::from_params $(call cmk.quote,$*) $(call cmk.quote,$(or $(strip $(value 1)),$(cmk.comma)))
bind.posargs = $(bind.args.from_params)

## Exports the names in `a b=default` from the JSON object on stdin. A missing one with no default is an error.
bind.args.from_json = $(cmk.here) args::from_json $(cmk.args.names)

## Exports the names in `a b=default` from the environment. A missing one with no default is an error.
bind.args.from_env = $(cmk.here) args::from_env $(cmk.args.names)

cmk.args.names = $(foreach word,$(call cmk.words,$(cmk.args)),$(call cmk.quote,$(call cmk.unpack,$(word))))
