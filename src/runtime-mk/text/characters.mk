# Characters that make would act on, and a way to carry any text through its functions.

cmk.nothing :=
cmk.space := $(cmk.nothing) $(cmk.nothing)
cmk.tab := $(cmk.nothing)	$(cmk.nothing)
cmk.comma := ,
cmk.hash := \#
cmk.lparen := (
cmk.rparen := )
define cmk.newline


endef
cmk.continued := \$(cmk.newline)

# make's functions split at white space, so text is packed into one word for them:  "a b⏎c"  →  a<cmk.s>b<cmk.n>c
cmk.pack = $(subst $(cmk.newline),<cmk.n>,$(subst $(cmk.tab),<cmk.t>,$(subst $(cmk.space),<cmk.s>,$1)))
cmk.unpack = $(subst <cmk.n>,$(cmk.newline),$(subst <cmk.t>,$(cmk.tab),$(subst <cmk.s>,$(cmk.space),$1)))
