# Splits a fork into the files runtime, payload, services and guest, in the folder ENVIRON["parts"].

BEGIN { part = "runtime" }

!part { part = $0 == "define PAYLOAD" ? "payload" : $0 == "define SERVICES" ? "services" : "guest" }

{ print >(ENVIRON["parts"] "/" part) }

part == "runtime" && $0 == "# End of compose.mk." || part == "payload" && $0 == "endef" { part = "" }
part == "services" && previous == "endef" { part = "" }

{ previous = $0 }
