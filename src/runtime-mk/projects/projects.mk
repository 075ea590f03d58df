# Sub-projects. The compiler tells what it knows of each (src/transpile/lower/projects.ts):
#   cmk.told.project.DIR          staged or embedded, a colon, and whether it may have hooks
#   cmk.told.project.targets.DIR  the targets that are written in it
#   cmk.told.project.closed.DIR   yes, if it has no others but the runtime's
#   cmk.told.project.files.DIR    for an embedded one: a script that writes its compiled files

#: TEXT
## `$(call project.import, DIR ...)` makes `DIR/T` run the target `T` of `DIR/main.cmk`, in that folder.
## `projects/T` runs it in each that has it.
project.import = $(strip $(foreach cmk.name,$(patsubst ./%,%,$(patsubst %/,%,$(subst $(cmk.comma), ,$(cmk.args)))),$(eval $(value cmk.project.register))))

# Only a program that imports one reads the macros below. A name is DIR's if the compiler saw it there. If it may be one
# that only make can tell, and is no file, the sub-project is asked.
cmk.projects :=
unexport CMK_PROJECTS
define cmk.project.register
cmk.projects := $(filter-out $(cmk.name),$(cmk.projects)) $(cmk.name)
cmk.providers := $(cmk.name).project $(filter-out projects.projects,$(cmk.providers)) projects.projects
cmk.accepts.$(cmk.name).project = $(call cmk.project.has,$(cmk.owner),$(call cmk.after,$(cmk.owner)/,$1))
cmk.accepts.projects.projects = $(call cmk.projects.goals,$(call cmk.after,projects/,$1))
export CMK_PROJECTS := $(foreach cmk.dir,$(cmk.projects),$(cmk.dir):$(value cmk.told.project.$(cmk.dir)))
export CMK_PROJECTS_STAGED := $(cmk.staged.folder)
cmk.shared := $(sort $(cmk.shared) CMK_PROJECTS CMK_PROJECTS_STAGED)
cmk.projects.goals = $(strip $(foreach cmk.dir,$(cmk.projects),$(if $(filter $(cmk.dir)/$1,$(cmk.outline.recipes))$(call cmk.project.has,$(cmk.dir),$1),$(cmk.dir)/$1)))
cmk.project.has = $(or $(filter $(value cmk.told.project.targets.$1),$2),$(if $(cmk.project.may_have),$(cmk.project.answer)))
cmk.project.may_have = $(if $(wildcard $1/$2)$(value CMK_PROJECTS_ASKED),,$(if $(value cmk.told.project.closed.$1),$(call cmk.project.is_runtimes,$2),yes))
cmk.project.answer = $(if $(call cmk.defined,cmk.project.answer.$1/$2),,$(eval cmk.project.answer.$$1/$$2 := $$(cmk.project.ask)))$(cmk.project.answer.$1/$2)
cmk.project.ask = $(shell $(cmk.call_later) projects::has $(cmk.quote) $(call cmk.quote,$2))
cmk.project.is_runtimes = $(foreach cmk.root,$(cmk.root_of),$(if $(cmk.table.has_root),$(cmk.key_of)))
endef

<project>/%:
	@# Runs a target of the sub-project, in its folder: `DIR/TARGET`.
	$(cmk.run) projects::run $(call cmk.quote,$(cmk.owner)) $(cmk.arg)

<projects>/%:
	@# Runs a target in each sub-project that has it, side by side under `-j`: `projects/TARGET`.
	$(cmk.run) program::target $(foreach cmk.name,$(call cmk.projects.goals,$(cmk.stem)),$(call cmk.quote,$(cmk.name)))

cmk.project.plan/%:
	@# Under -n, writes the plan for `DIR:TARGET` to descriptor 9.
	+$(cmk.run) projects::plan $(cmk.arg) >&9
