# Turns make's built-in rules off, once the program's own are known. The flag -r would reach other projects' makes.

## 1 keeps make's built-in rules, such as the one that compiles `x.c` to `x.o`.
CMK_BUILTIN_RULES ?= 0

cmk.builtin.turn_off = $(if $(filter 1,$(CMK_BUILTIN_RULES)),,$(eval $(value cmk.builtin.cancel_patterns))$(cmk.builtin.cancel_suffix_rules))

# A pattern rule with no recipe cancels the rule that it repeats, whoever wrote that.
define cmk.builtin.cancel_patterns
%:: %,v
%:: RCS/%,v
%:: RCS/%
%:: s.%
%:: SCCS/s.%
%.c: %.w %.ch
%.tex: %.w %.ch
$(if $(filter $(cmk.rparen),$(cmk.builtin.archives_or_copies)),,$(eval (%): %))
$(if $(filter .out,$(cmk.builtin.archives_or_copies)),,$(eval %.out: %))
endef
cmk.builtin.archives_or_copies = $(if $(call cmk.scan.holds,%.out)$(call cmk.scan.holds,(%)),$(cmk.outline.inferred),$(cmk.told.inferred))

# Emptying the list of suffixes is quickest, but the program's own suffix rules and its `$*` rest on that list.
cmk.builtin.cancel_suffix_rules = $(if $(call cmk.outline.has,suffixes),$(call cmk.builtin.cancel_except,$(cmk.outline.inferred)),$(eval .SUFFIXES:))

# (OWN RULES)
cmk.builtin.cancel_except = $(eval $(foreach cmk.rule,$(filter-out $(cmk.builtin.spared),$(cmk.builtin.suffix_rules)),$(cmk.builtin.as_pattern)$(cmk.newline)))
# A computed name may be any that starts like it:  `.c.$(O)`  →  `.c.%`
cmk.builtin.spared = $(foreach cmk.rule,$1,$(firstword $(subst $$,% ,$(cmk.rule))))
# `.c.o`  →  `%.o: %.c`,  `.sh`  →  `%: %.sh`
cmk.builtin.as_pattern = $(if $(basename $(cmk.rule)),%$(suffix $(cmk.rule)): %$(basename $(cmk.rule)),%: %$(cmk.rule))

cmk.builtin.suffix_rules := .o .s .S .c .cc .C .cpp .f .m .p .F .r .mod .sh .def.sym \
  .s.o .S.o .c.o .cc.o .C.o .cpp.o .f.o .m.o .p.o .F.o .r.o .mod.o .c.ln .y.ln .l.ln .y.c .l.c .ym.m .lm.m .F.f .r.f .l.r .S.s \
  .texinfo.info .texi.info .txinfo.info .tex.dvi .texinfo.dvi .texi.dvi .txinfo.dvi .w.c .web.p .w.tex .web.tex
