# Writes the input as the define ENVIRON["name"], guarded where make would alter it. See recipe/defines.mk.

BEGIN { GUARD = "$(cmk.nothing)"; print "define " ENVIRON["name"] }

{
  gsub(/\$\(cmk\.nothing\)/, "$(cmk." GUARD "nothing)")
  print (/^[ \t\r\f\v]*(define|endef)/ || NR == 1 && $0 == "" ? GUARD : "") $0 (/[\\\r]$/ ? GUARD : "")
}

END { print "endef" }
