## Writes a JSON object on one line, with no outside tool: `${jb} name=text n:number=1`.
## `k=v` is a string. A type goes after a colon: `number`, `bool`, `auto`, `json`, `raw`, or, with no value,
## `true`, `false` and `null`. `k:string[,]=a,b` is an array. `k@VAR` and `@VAR` read the environment.
jb = $(cmk.tool) json::object
json.from = $(jb)

## Writes a JSON array: `${jb.array} text :number=1 @VAR`.
jb.array = $(cmk.tool) json::array

## Logs `jb` arguments as JSON, a member a line or all on one: `$(call log.json, k=v)`.
log.json = CMK_SHELL_quiet=$${quiet-} $(cmk.tool) json::log pretty $(cmk.args)
log.json.min = CMK_SHELL_quiet=$${quiet-} $(cmk.tool) json::log compact $(cmk.args)

jb jb.pipe:
	@# Writes a JSON object from the rest of the command line, or else from the words of stdin: `jb name=text`.
	$(cmk.cli.rest) json::object_from_either
