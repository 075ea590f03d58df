# (TOOL): the tool itself where it is on PATH, which spares a shell.
cmk.outside_tool = $(if $(wildcard $(addsuffix /$1,$(subst :, ,$(value PATH)))),$1,$(cmk.tool) tool::run $1)

## Runs jq, from the host or else from an image, which `IMG_JQ` overrides.
jq = $(call cmk.outside_tool,jq)
jq.run = $(jq)

## Runs yq, from the host or else from an image, which `IMG_YQ` overrides.
yq = $(call cmk.outside_tool,yq)
yq.run = $(yq)

jq:
	@# Runs jq on stdin, with the rest of the command line as its arguments: `jq .name`.
	@# make reads options before it runs anything, so put `--` before those that are jq's.
	$(cmk.cli.rest) tool::filter jq

yq yq.run:
	@# `jq`, for YAML.
	$(cmk.cli.rest) tool::filter yq

cmk.settings += IMG_JQ IMG_YQ IMG_GLOW IMG_CHAFA IMG_PYGMENTIZE IMG_FIGLET IMG_GUM IMG_NUSHELL
