# How recipes run. Built-in rules are cancelled one by one, since -r would reach other projects' makes.

SHELL := bash
MAKEFLAGS += --no-print-directory
.SILENT:
.SUFFIXES:
%:: %,v
%:: RCS/%,v
%:: RCS/%
%:: s.%
%:: SCCS/s.%
(%): %
%.out: %
%.c: %.w %.ch
%.tex: %.w %.ch

cmk.tracing := $(filter 1,$(value TRACE) $(value trace))
ifdef cmk.tracing
.SHELLFLAGS := -xc
endif
