# Works out the outline of plain Makefiles from their text. Each question first looks for a telltale with
# findstring, which is cheap. No step gives `filter` a whole file, since that takes stack for every word.

# The text of the plain Makefiles, with a newline in front. It is read once more when the program is complete.
cmk.scan.text = $(if $(cmk.told.top),,$(call cmk.scan.read,$(MAKEFILE)))$(foreach cmk.file,$(cmk.scan.included),$(cmk.scan.read_included))
cmk.scan.read_included = $(if $(wildcard $(cmk.file)/.),,$(call cmk.scan.read,$(cmk.file)))
cmk.scan.read = $(cmk.newline)$(call cmk.scan.without_runtime,$(call cmk.read,$1))$(cmk.newline)
cmk.scan.settle = $(eval cmk.scan.text := $$(cmk.scan.text))

# The compiler sets this when the top makefile is its work.
cmk.told.top :=

# What C compilers and their kin write can run to megabytes, and says nothing of interest.
cmk.scan.dependency_files := %.d %.dd %.dep %.deps %.depend %.depends %.P %.Po %.Plo %.cmd %depend.make
cmk.scan.included = $(filter-out $(MAKEFILE) $(CMK_SRC) $(cmk.staged.names) $(cmk.scan.dependency_files),$(cmk.files))

# (TEXT): of a file that starts with the runtime, only what follows it.
cmk.scan.without_runtime = $(if $(findstring $(cmk.scan.mark),$1),$(if $(findstring $(cmk.scan.mark)$(cmk.newline),$1),$(cmk.scan.after_mark)),$1)
cmk.scan.after_mark = $(call cmk.unpack,$(lastword $(subst $(call cmk.pack,$(cmk.scan.mark)), ,$(cmk.pack))))
cmk.scan.mark := $(cmk.newline)$(cmk.hash) End of compose.mk.

# The logical lines, less recipes and comments, each packed into a word. One that a recipe may follow ends in `;`.
#   "a: b⏎⇥cc b⏎X = 1"  →  a:<cmk.s>b;  X<cmk.s>=<cmk.s>1
cmk.scan.lines = $(call cmk.scan.drop_others,$(call cmk.scan.split,$(call cmk.scan.join,$(cmk.scan.text))))
cmk.scan.join = $(subst <cmk.n><cmk.n>,<cmk.n>,$(call cmk.pack,$(subst $(cmk.continued), ,$1)))
cmk.scan.split = $(subst <cmk.n>, ,$(call cmk.scan.mark_before,if,$(call cmk.scan.mark_before,$(cmk.hash),$(call cmk.scan.mark_before,<cmk.t>,$1))))
cmk.scan.mark_before = $(subst <cmk.n>$1,;<cmk.n>$1,$2)
cmk.scan.drop_others = $(patsubst <cmk.t>%,,$(patsubst $(cmk.hash)%,,$1))

# (TEXT): whether it occurs at all; the lines that hold it; the targets of those lines.
cmk.scan.holds = $(findstring $1,$(cmk.scan.text))
cmk.scan.lines_with = $(if $(cmk.scan.holds),$(foreach cmk.line,$(cmk.scan.lines),$(if $(findstring $1,$(cmk.line)),$(cmk.line))))
cmk.scan.targets_with = $(foreach cmk.line,$(cmk.scan.lines_with),$(cmk.scan.targets))

# The words of cmk.line before its colon, and after it.
cmk.scan.targets = $(if $(findstring :,$(cmk.line)),$(call cmk.unpack,$(firstword $(subst :, ,$(cmk.line)))))
cmk.scan.prerequisites = $(call cmk.unpack,$(word 2,$(subst :, ,$(subst ;, ,$(cmk.line)))))

cmk.scan.phony = $(foreach cmk.line,$(filter .PHONY%,$(call cmk.scan.lines_with,.PHONY)),$(cmk.scan.prerequisites))
cmk.scan.recipes = $(if $(cmk.scan.text),$(foreach cmk.line,$(cmk.scan.lines),$(if $(findstring ;,$(cmk.line)),$(cmk.scan.targets))))
cmk.scan.defines = $(foreach cmk.line,$(filter define<cmk.s>%,$(call cmk.scan.lines_with,define)),$(word 2,$(call cmk.unpack,$(subst ;, ,$(cmk.line)))))

cmk.scan.inferred = $(cmk.scan.suffix_rules) $(foreach cmk.line,$(call cmk.scan.lines_with,%),$(cmk.scan.pattern_rule))
cmk.scan.pattern_rule = $(foreach cmk.target,$(cmk.scan.targets),$(call cmk.scan.as_suffix_rule,$(cmk.target),$(firstword $(cmk.scan.prerequisites))))
# (TARGET, SOURCE): `obj/%.o`, `src/%.c`  →  `.c.o`
cmk.scan.as_suffix_rule = $(and $(findstring %,$1),$(findstring %,$2),$(word 2,$(subst %, ,-$2))$(word 2,$(subst %, ,-$1)))
cmk.scan.suffix_rules = $(if $(cmk.scan.has_dotted_rule),$(foreach cmk.target,$(filter .%,$(call cmk.scan.targets_with,:)),$(cmk.scan.if_suffix_rule)))
cmk.scan.has_dotted_rule = $(findstring $(cmk.newline).,$(subst .PHONY,,$(subst $(cmk.space),,$(cmk.scan.text))))
cmk.scan.if_suffix_rule = $(if $(filter $(SUFFIXES),$(suffix $(cmk.target)))$(findstring $$,$(cmk.target)),$(cmk.target))

# The traits.
# It assigns to .DEFAULT_GOAL.
cmk.scan.trait.default-goal = $(filter .DEFAULT_GOAL%,$(call cmk.unpack,$(call cmk.scan.lines_with,.DEFAULT_GOAL)))
# It has a rule for __main__.
cmk.scan.trait.main = $(filter __main__,$(call cmk.scan.targets_with,__main__))
# It has a rule that matches any name.
cmk.scan.trait.catch-all = $(call cmk.scan.holds,$(cmk.newline)%:)$(call cmk.scan.holds,$(cmk.newline)% :)
# It may need the list of suffixes: it adds to it, has a suffix rule, or uses `$*`.
cmk.scan.trait.suffixes = $(or $(call cmk.scan.holds,$$*),$(call cmk.scan.holds,$$$(cmk.lparen)*),$(call cmk.scan.holds,$${*),$(call cmk.scan.holds,.SUFFIXES),$(cmk.scan.suffix_rules))
# It gives some target a SHELL of its own.
cmk.scan.trait.target-shell = $(findstring :SHELL,$(subst $(cmk.space),,$(cmk.scan.text)))
# It reads its command line.
cmk.scan.trait.command-line = $(call cmk.scan.holds,MAKE_CLI)
# It runs each recipe in one shell.
cmk.scan.trait.one-shell = $(call cmk.scan.holds,$(cmk.newline).ONESHELL)
