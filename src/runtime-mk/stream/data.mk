stream.jb: .macro
	@# Writes a JSON object from the `jb` arguments on stdin: `echo k=v n:number=1 | ${stream.jb}`.
	$(cmk.run) json::object_from_words

stream.json.append stream.json.object.append: .macro
	@# Sets `key` to the string `val` in the JSON object on stdin.
	$(cmk.run) data::set_member

stream.json.array.append: .macro
	@# Appends the string `val` to the JSON array on stdin.
	$(cmk.run) data::append_item

stream.yaml.to.json: .macro
	@# Converts YAML to JSON, a line for each document. Needs yq: the Go one or the Python one.
	$(cmk.run) data::from_yaml

stream.nushell stream.nushell/%: .macro
	@# Runs stdin through a nushell pipeline: `cmd`, or `stream.nushell/from_json,to_yaml`.
	@# In the argument, `_` stands for a space and `,` for a pipe.
	$(cmk.run) data::nushell $(cmk.arg)

stream.parse stream.parse.patterns stream.nushell.parse: .macro
	@# Parses the lines that match `pattern`, such as `{name} = {value}`, into JSON. Needs nushell.
	$(cmk.run) data::parse_lines

stream.parse.cols stream.parse.columns stream.nushell.parse_cols: .macro
	@# Parses a table with a heading, such as `df` prints, into JSON. Needs nushell.
	$(cmk.run) data::parse_columns
