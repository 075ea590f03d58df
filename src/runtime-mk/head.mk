# The first lines that make reads: what every module may use while loading.

ifneq ($(filter 3.% 4.0% 4.1,$(MAKE_VERSION)),)
$(error compose.mk needs GNU Make 4.2 or later, and this is $(MAKE_VERSION). On macOS: brew install make, then use gmake)
endif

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

# make's functions split at whitespace. These carry text through them as one word.
cmk.pack = $(subst $(cmk.newline),<cmk.n>,$(subst $(cmk.tab),<cmk.t>,$(subst $(cmk.space),<cmk.s>,$1)))
cmk.unpack = $(subst <cmk.n>,$(cmk.newline),$(subst <cmk.t>,$(cmk.tab),$(subst <cmk.s>,$(cmk.space),$1)))

# (PREFIX, TEXT), exact for any text, unlike filter and patsubst.
cmk.starts = $(findstring <cmk.^>$1,<cmk.^>$2)
cmk.after = $(subst <cmk.^>,,$(subst <cmk.^>$1,,<cmk.^>$2))

# (TEXT, TEXT)
cmk.same = $(findstring <cmk.^>$1<cmk.^>,<cmk.^>$2<cmk.^>)

cmk.defined = $(filter-out undefined,$(origin $1))

# (NAME): a makefile's variable expanded, and one from the environment as it is.
cmk.setting = $(if $(filter environment undefined,$(origin $1)),$(value $1),$($1))

# (TEXT): one shell word. It holds no newline, which would end the recipe line, and no backtick.
cmk.quote = '$(subst `,'$$'\x60'',$(subst $(cmk.newline),'$$'\n'',$(subst ','\'',$1)))'
# The same, bare if it can be, so that it still works inside the caller's own quotes.
cmk.word = $(if $(strip $(word 2,x$1x) $(foreach c,$(cmk.special),$(findstring $c,$1))),$(cmk.quote),$1)
cmk.special := ' " ` \ $$ & | ; < > ( ) [ ] { } * ? ! ~ $(cmk.hash)

# (PATH): the file's text. From make 4.4 on, $(file) takes a path only up to its first space.
cmk.read = $(if $(and $(word 2,$1),$(filter notintermediate,$(.FEATURES))),$(cmk.read.slowly),$(file <$1))
cmk.read.slowly = $(call cmk.unpack,$(shell awk '{ printf "%s%s", (NR > 1 ? "<cmk.n>" : ""), $$0 }' 2>/dev/null <$(cmk.quote)))

# All arguments of the current $(call), with the commas between them.
cmk.args = $(value 1)$(if $(cmk.args.last),$(subst $(cmk.space)<cmk.^>,$(cmk.comma), $(foreach n,$(cmk.args.rest),<cmk.^>$($n))))
cmk.args.rest = $(wordlist 2,$(cmk.args.last),1 $(cmk.numbers))
cmk.args.last = $(lastword $(foreach n,$(if $(filter automatic,$(origin 10)),$(cmk.numbers),2 3 4 5 6 7 8 9),$(if $(value $n),$n)))
cmk.digits := 0 1 2 3 4 5 6 7 8 9
cmk.numbers = $(wordlist 3,10,$(cmk.digits)) $(foreach tens,$(wordlist 2,10,$(cmk.digits)),$(addprefix $(tens),$(cmk.digits)))

# Modules add to this what must wait for the whole program. targets/loaded.mk expands it.
cmk.on_loaded =

# The runtime's macros with plain names, such as `log` and `bold`, that the program or the environment has
# already. The build lists the names, and tail.mk gives these back.
cmk.taken := $(filter $(cmk.plain_names),$(.VARIABLES))
define cmk.taken.note
cmk.taken.value.$(cmk.name) := $(value $(cmk.name))
cmk.taken.sort.$(cmk.name) := $(firstword $(origin $(cmk.name))).$(flavor $(cmk.name))
endef
$(foreach cmk.name,$(cmk.taken),$(eval $(value cmk.taken.note)))
