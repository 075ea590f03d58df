#: PATTERN
flux.each/%: .macro
	@# Runs `T/WORD` for each word of stdin, stopping at a failure: `flux.each/T`.
	@# `jobs=N` runs N at a time. The targets get no stdin.
	$(cmk.run) each::word $(cmk.arg)

#: PATTERN
flux.each.json/%:
	@# `flux.each` for the elements of a JSON array on stdin, or a series of values: `flux.each.json/T`.
	@# A string is passed as its text, anything else as compact JSON.
	$(cmk.run) each::json $(cmk.arg)

#: PATTERN,TEXT
flux.map/% flux.for.each/%:
	@# Runs `T/X`, then `T/Y`, stopping at a failure: `flux.map/T,X,Y`.
	@# `jobs=N` runs N at a time.
	$(cmk.run) each::listed $(cmk.arg)

#: PATTERN,TARGET
flux.starmap/%:
	@# Runs `T/WORD` for each word that a target prints, stopping at a failure: `flux.starmap/T,LIST_TARGET`.
	@# `jobs=N` runs N at a time. If `LIST_TARGET` fails, none runs.
	$(cmk.run) each::printed $(cmk.arg)

#: TEXT
flux.star/% flux.match/%:
	@# Runs each of the program's targets that starts with a prefix, sorted: `flux.star/PREFIX`.
	@# Pattern targets are left out. It stops at a failure, and no match is an error.
	$(cmk.run) each::match $(cmk.arg)
