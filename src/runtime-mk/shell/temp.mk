## Sets `tmpf` to a new file under the working directory, removed when that shell exits. `suffix` ends its name.
io.mktemp = $(cmk.here) temp::export file tmpf

## `io.mktemp` for a folder, in `tmpd`.
io.mktempd = $(cmk.here) temp::export folder tmpd

## `$(call _io.mktemp, var=NAME)` is `io.mktemp` for a variable of your choice.
_io.mktemp = $(cmk.here) temp::export file $(call cmk.kwarg,$1,var,tmpf)
