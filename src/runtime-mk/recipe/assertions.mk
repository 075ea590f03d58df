mk.assert.env/% mk.assert.env_var/%:
	@# Fails unless each of these variables is set and not empty: `mk.assert.env/A,B`.
	$(cmk.run) assert::env $(cmk.arg)

## `$(call mk.assert.env, A B)` fails unless each of these variables is set and not empty.
mk.assert.env = $(cmk.here) assert::env $(cmk.args)
mk.assert.env_var = $(mk.assert.env)

mk.require.tool/%:
	@# Fails unless the tool is on PATH.
	$(cmk.run) assert::tool $(cmk.arg)

## `$(call require.tool, TOOL[, MESSAGE])` fails unless the tool is on PATH.
require.tool = $(cmk.tool) assert::tool "$(strip $1)" "$(strip $(call cmk.after,$1$(cmk.comma),$(if $(value 2),$(cmk.args))))"

mk.require.dir/% io.mkdir/%:
	@# Makes a folder, with its parents, unless it exists.
	mkdir -p -- $(cmk.arg)
