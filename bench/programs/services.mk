include compose.mk
$(call compose.import, file=services.yml)

hello:
	@echo hello
