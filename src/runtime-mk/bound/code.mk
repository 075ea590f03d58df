# Code objects: a define as a target and a macro.

#: takes::code def=DEFINE bind=PATTERN img=IMAGE local_img=DOCKERFILE
## `$(call compose.import.code, def=D [namespace=N] [bind=TARGET] [env='A B'])` makes `N`, by default `D`, a
## target and a macro. They run `TARGET/FILE`, or `N.interpreter/FILE`, with the define in the file.
compose.import.code = $(call cmk.code.import.one,$(cmk.args))

#: takes::code def=DEFINE bind=PATTERN img=IMAGE local_img=DOCKERFILE
## `compose.import.code` with an interpreter: `bind=TARGET`, or `img=` or `local_img=` with `entrypoint=`.
polyglot.import = $(compose.import.code)

#: takes::code bind=PATTERN img=IMAGE local_img=DOCKERFILE
## `$(call polyglots.import, pattern=REGEX ...)` is `polyglot.import` for each define whose name ends in a match.
polyglots.import = $(call cmk.code.import.many,$(cmk.args))

#: TEXT IMAGE takes::code img=IMAGE local_img=DOCKERFILE
## What `⟦ NAME … ⟧ with IMAGE, INTERPRETER as container` becomes.
polyglot.__import__.container = $(call cmk.code.import.one,def=$(strip $1) $(if $(cmk.code.has_keywords),$(call cmk.after,$1$(cmk.comma),$(cmk.args)),img=$(strip $2) entrypoint=$(cmk.code.interpreter) $4))

#: TEXT PATTERN
## What `⟦ NAME … ⟧ with TARGET as target` becomes.
polyglot.__import__.target = $(call cmk.code.import.one,def=$(strip $1) bind=$(strip $2))

# Either part of a with-clause may use shell variables, as in `$${IMAGE:=alpine}, $${PYTHON} -u`.
cmk.code.has_keywords = $(findstring =,$(firstword $(subst $$, ,x$(strip $2))))
cmk.code.interpreter = $(if $(findstring $$,$3),"$(strip $3)",$(call cmk.quote,$(strip $3)))

cmk.code.import.one = $(call cmk.code.import,$1,$(call cmk.kwarg.required,$1,def))
cmk.code.import.many = $(foreach def,$(call cmk.defines.matching,$(call cmk.kwarg.required,$1,pattern)),$(call cmk.code.import,$(cmk.without_pattern) def=$(def),$(def)))
# (KEYWORDS, DEFINE)
cmk.code.import = $(foreach name,$(call cmk.kwarg,$1,namespace,$2),$(call cmk.keep_text,$2)$(eval $$(name) = $$(make) $(name))$(call cmk.scaffold,code,$(name),$1))
cmk.code.define = $(call cmk.quote,$(call cmk.kwarg,$(cmk.context),def,))
cmk.without_pattern = $(foreach word,$(filter-out pattern=%,$(cmk.words)),$(call cmk.quote,$(call cmk.unpack,$(word))))

# make has no regular expressions, so grep is asked once, and its answer is kept beside the question.
cmk.defines.matching = $(call cmk.defines.recall,$1 $(cmk.defines),$(call cmk.answer.name,compose,defines.$1.match),$1)
cmk.defines.recall = $(call cmk.defines.check,$1,$2,$3,$(strip $(call cmk.answer.recall,$2)))
cmk.defines.check = $(filter $(if $(call cmk.starts,$(strip $1) :,$4),$(call cmk.after,$(strip $1) :,$4),$(cmk.defines.ask)),$(cmk.defines))
cmk.defines.ask = $(call cmk.answer.take,$(shell $(cmk.answer.tool) code::matching $(call cmk.quote,$2) $(call cmk.quote,$3) $(foreach name,$(cmk.defines),$(call cmk.quote,$(name)))))
cmk.defines = $(sort $(filter $(cmk.outline.defines),$(filter-out cmk.%,$(.VARIABLES))))

<code>:
	@# A block of text or code.
	@# As a target it runs in what it is bound to, or else through the rule `NAME.interpreter/%`.
	$(cmk.run) bound::call code $(call cmk.quote,$(cmk.owner)) $(call cmk.keywords,$(cmk.context))

<code>.preview:
	@# Shows the code on stderr.
	$(cmk.run) define::with_file $(cmk.code.define)/io.preview.file

<code>.to.file <code>.to.file/%:
	@# Writes the code to a file, by default one of its own name, whose path it then prints: `to.file[/PATH]`.
	$(cmk.run) $(if $(cmk.stem),define::write $(cmk.code.define) $(cmk.arg),code::to_file $(cmk.code.define) $(call cmk.quote,$(cmk.owner)))

#: PATTERN
<code>.with.file/%:
	@# Runs `TARGET/FILE` with the code in a temporary file: `with.file/TARGET`.
	$(cmk.run) define::with_file $(cmk.code.define)/$(cmk.arg)
