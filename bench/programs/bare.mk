hello:
	@echo hello

item/%:
	@echo $*
