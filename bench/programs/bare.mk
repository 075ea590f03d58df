hello:
	@echo hello
