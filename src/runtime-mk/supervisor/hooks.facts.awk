# Reads make's database. Prints the names of the hooks and of the program's own `help`, and `parallel`,
# `keep-going` and `no-hooks` where they hold.

/^# Files/ { files = 1 }
!files && /^CMK_DISABLE_HOOKS :?= 1$/ { print "no-hooks" }
!files && /^MAKEFLAGS :?= / && $3 ~ /^[a-zA-Z]*k/ { print "keep-going" }
!files && /^MAKEFLAGS :?= / && / -j([ 02-9]|1[0-9]|$)| --shuffle/ { print "parallel" }
files && previous != "# Not a target:" && match($0, /^([^#\t:][^:]*\.(pre|post)|help):/) { print substr($0, 1, RLENGTH - 1) }
{ previous = $0 }
