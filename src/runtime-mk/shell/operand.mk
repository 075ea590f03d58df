# Ends a macro that has a pattern target, so that `$(call NAME, A, B)` is `${NAME}/A,B`. As for `log`, the
# arguments are double-quoted shell text. Inside another macro, `$0` and the arguments are that one's.
cmk.operand = $(if $(and $(filter $(cmk.operand.takers),$(value 0)),$(strip $(value 1))),/"$(cmk.operand.text)")
cmk.operand.text = $(subst $(cmk.comma) ,$(cmk.comma),$(strip $(cmk.args)))
cmk.operand.takers := flux.pipe.fork flux.stage.file flux.stage.stack io.preview.file io.selector io.stack io.stack.pop \
  io.env io.env.filter.prefix io.env.log io.env.pretty io.envp
