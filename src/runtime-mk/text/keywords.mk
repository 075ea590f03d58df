# Keyword arguments, `k=v k2='a b' k3="c"`, read by make alone so that loading starts no process.

# (TEXT): its words, unquoted and packed.
cmk.words = $(if $(findstring ',$1)$(findstring ",$1),$(call cmk.words.scan,$(subst $(cmk.tab), ,$(subst $(cmk.newline), ,$1))),$1)
cmk.words.scan = $(subst <cmk.gap>, ,$(subst $(cmk.space),,$(foreach token,$(cmk.words.tokens),$(cmk.words.token))))$(cmk.words.check)
cmk.words.tokens = $(subst ", " ,$(subst ', ' ,$(subst $(cmk.space), <cmk.s> ,$1)))
cmk.words.token = $(if $(cmk.words.quote),$(cmk.words.quoted),$(cmk.words.unquoted))
cmk.words.quoted = $(if $(filter $(cmk.words.quote),$(token)),$(eval cmk.words.quote :=),$(token))
cmk.words.unquoted = $(if $(filter ' ",$(token)),$(eval cmk.words.quote := $$(token)),$(subst <cmk.s>,<cmk.gap>,$(token)))
cmk.words.check = $(if $(cmk.words.quote),$(error a $(cmk.words.quote) quote is not closed in: $(strip $1)))
cmk.words.quote :=

# (TEXT, KEY, DEFAULT), and the same without a default.
cmk.kwarg = $(if $(cmk.kwarg.word),$(call cmk.unpack,$(call cmk.after,$2=,$(cmk.kwarg.word))),$3)
cmk.kwarg.required = $(if $(cmk.kwarg.word),$(cmk.kwarg),$(error the keyword argument '$2' is missing from: $(strip $1)))
cmk.kwarg.word = $(lastword $(filter $2=%,$(cmk.words)))
cmk.kwarg.as_called = $(call cmk.kwarg$(if $(filter automatic,$(origin 3)),,.required),$1,$(strip $2),$(strip $(value 3)))

## `$(call mk.unpack.kwargs, TEXT, KEY[, DEFAULT])` sets `kwargs_KEY` from `k=v k2='a b'`, while loading.
## A missing key with no default is an error.
mk.unpack.kwargs = $(eval kwargs_$(strip $2) := $$(cmk.kwarg.as_called))

## The same in a recipe, where it sets the shell variable `KEY`.
_mk.unpack.kwargs = export $(strip $2)=$(call cmk.quote,$(cmk.kwarg.as_called))
