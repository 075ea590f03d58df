# Reading variables and the arguments of a $(call) without side effects or warnings.

# (NAME)
cmk.defined = $(filter-out undefined,$(origin $1))

# (NAME): a makefile's variable expanded, and one from the environment as it is.
cmk.setting = $(if $(filter environment undefined,$(origin $1)),$(value $1),$($1))

# All arguments of the current $(call), with the commas that make split them at.  $(call f,a, b,c)  →  `a, b,c`
cmk.args = $(value 1)$(if $(cmk.args.last),$(cmk.args.after_first))
# foreach puts a space between its results, and the mark turns just that space into a comma.
cmk.args.after_first = $(subst $(cmk.space)<cmk.^>,$(cmk.comma), $(foreach n,$(wordlist 2,$(cmk.args.last),1 $(cmk.numbers)),<cmk.^>$($n)))
# The number of the last argument that is not empty, if that is 2 or more.
cmk.args.last = $(lastword $(foreach n,$(cmk.args.numbers),$(if $(value $n),$n)))
cmk.args.numbers = $(if $(filter automatic,$(origin 10)),$(cmk.numbers),2 3 4 5 6 7 8 9)

# 2 to 99.
cmk.numbers = 2 3 4 5 6 7 8 9 $(foreach tens,1 2 3 4 5 6 7 8 9,$(addprefix $(tens),0 1 2 3 4 5 6 7 8 9))
