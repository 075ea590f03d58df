# The names of a compose file's services. Compose is asked once; after that, make checks a kept answer by content.
#
# The cache is text that is only ever compared. It lists the names, and the files and variables that can
# change them, as `cmk:SORT:VALUE`; then comes what those held. compose.scan.awk writes the same form.

# (SORT, SOURCE)
cmk.names_in = $(call cmk.names.check,$1,$2,$(call cmk.lines,$(call cmk.answer.recall,$(cmk.names.key))))
cmk.names.key = $(call cmk.answer.name,compose,$1.$2.names)
# (TEXT): a word for each line.
cmk.lines = $(strip $(subst $(cmk.tab),<cmk.t>,$(subst $(cmk.space),<cmk.s>,$1)))

# From here on, $3 is the cache.
cmk.names.check = $(if $(cmk.names.stale),$(cmk.names.ask),$(call cmk.names.listed,name,$3))
cmk.names.listed = $(patsubst cmk:$1:%,%,$(filter cmk:$1:%,$2))
cmk.names.stale = $(or $(if $3,,missing),$(cmk.names.unsafe),$(cmk.names.outgrown),$(subst <cmk.^>$(strip $(cmk.names.expected))<cmk.^>,,<cmk.^>$3<cmk.^>))
cmk.names.unsafe = $(strip $(foreach text,$(subst $(cmk.space),,$(call cmk.names.listed,name,$3)),$(foreach c,$(cmk.special) : = % / $(cmk.comma),$(findstring $c,$(text)))))
# Names that were read without Compose hold until there is one to ask.
cmk.names.outgrown = $(and $(filter cmk:guessed:,$3),$(filter docker,$(call cmk.outside_tool,docker)),$(cmk.names.plugin))
cmk.names.plugin = $(wildcard $(addsuffix /cli-plugins/docker-compose,$(or $(value DOCKER_CONFIG),~/.docker) $(foreach lib,lib libexec,/usr/$(lib)/docker /usr/local/$(lib)/docker)))

cmk.names.expected = $(filter cmk:%,$3) $(cmk.names.source) $(cmk.names.files) $(cmk.names.env_files) $(cmk.names.values) end
cmk.names.source = $(call cmk.lines,$(if $(filter def,$1),$(call cmk.text,$2),$(call cmk.read,$(if $(filter files,$1),$(call cmk.unpack,$(firstword $(subst :, ,$(call cmk.pack,$2)))),$2))))
cmk.names.files = $(foreach path,$(call cmk.names.listed,file,$3),next $(cmk.names.read))
cmk.names.read = $(call cmk.lines,$(call cmk.read,$(call cmk.unpack,$(path))))
# Only the lines that matter are kept, since the others may be secrets.
cmk.names.env_files = $(foreach path,$(call cmk.names.listed,env,$3),next $(foreach line,$(cmk.names.read),$(if $(cmk.names.matters),$(line))))
cmk.names.matters = $(strip $(foreach name,$(call cmk.names.listed,variable,$3),$(findstring $(name),$(line))))
cmk.names.values = $(foreach name,$(call cmk.names.listed,variable,$3),$(call cmk.lines,$(name)=$(cmk.names.value)))
cmk.names.value = $(if $(filter PWD,$(name)),$(CURDIR),$(call cmk.setting,$(name)))

# Before make 4.4, $(shell) does not get the variables that the program exports. Expanding one may have effects,
# so those that cannot change a name are passed only if the file is not valid without them.
cmk.names.ask = $(call cmk.answer.take,$(call cmk.names.retry,$1,$2,$(shell $(call cmk.names.survey,$1,$2,variables))))
cmk.names.retry = $(if $(filter 0,$(.SHELLSTATUS)),$3,$(call cmk.names.answer,$(shell $(call cmk.names.survey,$1,$2,mentioned))))
cmk.names.survey = $(call cmk.names.command,$1,$2,survey,$(call cmk.names.answer,$(shell $(call cmk.names.command,$1,$2,variables $3,))))
cmk.names.command = $(if $(filter def,$1),$(call cmk.names.feed,$2,$(shell mktemp $(cmk.names.template)))) $(cmk.names.assignments) $(cmk.answer.tool) names::$3 $1 $(call cmk.quote,$2) $(call cmk.quote,$(cmk.names.key))
# (DEFINE, FILE): puts the text on stdin. A command line has room for 128 KiB only, and make 4.4 cannot write to a
# path with a space.
cmk.names.feed = $(file >$2,$(call cmk.text.lines,$1))exec <$(call cmk.quote,$2) && rm -f $(call cmk.quote,$2) &&
cmk.names.template = $(call cmk.quote,$(if $(and $(filter 1,$(words $(value TMPDIR))),$(wildcard $(value TMPDIR)/.)),$(value TMPDIR),/tmp)/.tmp.cmk.XXXXXX)
cmk.names.assignments = $(foreach name,$4,$(if $(call cmk.defined,$(name)),$(name)=$(call cmk.quote,$(cmk.names.value))))
cmk.names.answer = $(if $(filter 0,$(.SHELLSTATUS)),$1,$(error $1))
