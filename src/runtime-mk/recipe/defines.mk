# The exact text of a define. Where make would alter a block's body, the compiler has put `$(cmk.nothing)`.

# (NAME): the text, without and with its last newline. cmk.keep_text saves it before NAME gets another meaning.
cmk.text = $(subst $$(cmk.nothing),,$(cmk.text.raw))
cmk.text.lines = $(if $(cmk.text.raw),$(cmk.text)$(cmk.newline))
cmk.text.raw = $(if $(call cmk.defined,cmk.text.of.$1),$(cmk.text.of.$1),$(if $(cmk.defined),$(value $1),$(error there is no define named '$1')))
cmk.keep_text = $(eval cmk.text.of.$$1 := $$(cmk.text.raw))

#: DEFINE
mk.def.read/%: .macro
	@# Prints a define exactly as it was written.
	$(cmk.run) define::print $(cmk.arg)

# A command line has room for 128 KiB only, and $(info) for what fits on make's stack.
cmk.def.write/%:
	@# Writes a define to descriptor 9, apart from whatever the program prints while it loads.
	$(if $(call cmk.text.raw,$(cmk.stem)),$(file >>/dev/fd/9,$(call cmk.text.lines,$(cmk.stem))))

#: DEFINE/TEXT
mk.def.to.file/%:
	@# Writes a define to a file: `mk.def.to.file/NAME[/PATH]`. The path defaults to the name.
	$(cmk.run) define::to_file $(cmk.arg)

## `${mk.def.to.file}/NAME[/PATH]` or `$(call mk.def.to.file, NAME, PATH)` writes a define to a file.
mk.def.to.file = $(cmk.call) define::to_file$(if $(filter mk.def.to.file,$(value 0)),/$(strip $1)$(if $(value 2),/$(strip $2)))

#: DEFINE/PATTERN
io.with.file/%:
	@# Runs `TARGET/FILE` with a define in a temporary file: `io.with.file/NAME/TARGET`.
	$(cmk.run) define::with_file $(cmk.arg)

## `$(call bind.def.to.env, NAME, VARIABLE)` exports a define's exact text.
bind.def.to.env = export $(strip $2)=$(call cmk.quote,$(call cmk.text,$(strip $1)))
