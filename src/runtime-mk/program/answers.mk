# Answers that cost a process: service names, matching defines, compiled plugins. answers.sh writes them.
#
# Anything under .cmk/cache may have come with a clone, so an answer there counts only if the user's own cache has
# the same text for this project. A container cannot see that cache. It is told which answers the host has checked.

cmk.user_cache = $(if $(call cmk.starts,/,$(value XDG_CACHE_HOME)),$(value XDG_CACHE_HOME),$(value HOME)/.cache)/cmk
# The project's path is spelled without what would stop $(wildcard) or $(file).
export CMK_ANSWERS := $(cmk.user_cache)/answers$(subst \,%5C,$(subst $(cmk.space),%20,$(subst %,%25,$(CURDIR))))/.cmk
export CMK_VOUCHED :=

# (FOLDER, TEXT): the name of an answer, such as `compose/lib+box.yml.names`.
cmk.answer.name = $1/$(subst [,+,$(subst *,+,$(subst ?,+,$(subst \,+,$(subst /,+,$(subst $(cmk.space),+,$2))))))

# (NAME): its text, or nothing.
cmk.answer.recall = $(call cmk.answer.vouch,$1,$(if $(cmk.answer.lent),$(cmk.answer.shared),$(cmk.answer.checked)))
cmk.answer.lent = $(and $(call cmk.starts,:$(CURDIR):,$(value CMK_HOST_VOUCHES)),$(findstring $(cmk.space)$1 ,$(value CMK_HOST_VOUCHES) ))
cmk.answer.checked = $(if $(call cmk.if_file,$(CMK_ANSWERS)/$1),$(call cmk.agreed,$(call cmk.read,$(CMK_ANSWERS)/$1),$(cmk.answer.shared)))
# Neither a link nor a folder is read.
cmk.answer.shared = $(if $(call cmk.agreed,$(realpath .cmk/cache/$1),$(CURDIR)/.cmk/cache/$1),$(if $(wildcard .cmk/cache/$1/.),,$(file <.cmk/cache/$1)))
# (TEXT, TEXT): that text, if they are the same.
cmk.agreed = $(and $(findstring $1,$2),$(findstring $2,$1))
# (NAMES, TEXT): the text. If there is any, containers will be told of those answers.
cmk.answer.vouch = $(if $2,$(eval CMK_VOUCHED := $$(sort $$(CMK_VOUCHED) $$1)))$2

# Followed by a function that may keep an answer. Before make 4.4, $(shell) gets no exported variable.
cmk.answer.tool = CMK_ANSWERS=$(call cmk.quote,$(CMK_ANSWERS)) CMK_INTERNAL=$(CMK_INTERNAL) $(cmk.tool)
# (OUTPUT): what that function printed, less the marks of answers::share.
cmk.answer.take = $(call cmk.answer.vouch,$(patsubst cmk:shared:%,%,$(filter cmk:shared:%,$1)),$(filter-out cmk:shared:%,$1))
